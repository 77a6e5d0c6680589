## Fail unless WORDS hold each of the further phrases.

function says (words, varargin)
  for phrase = varargin
    assert (! isempty (strfind (words, phrase{1})), "no \"%s\" in: %s",
            phrase{1}, words);
  endfor
endfunction
