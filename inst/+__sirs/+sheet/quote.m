## A text or a number, or a list of them, as a message shows it: with texts in
## quotes, and short.

function text = quote (texts)
  most_listed = 20;
  if (! iscell (texts))
    texts = {texts};
  endif
  shown = cellfun (@quote_one, texts(1:min (end, most_listed)),
                   "UniformOutput", false);
  text = strjoin (shown(:)', ", ");
  if (numel (texts) > most_listed)
    text = sprintf ("%s and %d more", text, numel (texts) - most_listed);
  endif
endfunction

function text = quote_one (text)
  most_bytes = 70;
  if (! ischar (text))
    text = sprintf ("%.15g", text);
    return;
  elseif (numel (text) > most_bytes)
    ## Cut between characters, so that the message stays valid UTF-8.
    starts = find (bitand (uint8 (text(1:most_bytes)), 192) != 128);
    text = [text(1:starts(end)-1), "..."];
  endif
  text(uint8 (text) < 32) = " ";
  text = ["\"", text, "\""];
endfunction
