## These cells as they are compared with a name or value that the user gives:
## without regard to case, outer spaces or the kind of dash.

function cells = fold (cells)
  cells = __sirs.sheet.rewrite (strrep (cells, "\n", " "), @fold_lines);
endfunction

function text = fold_lines (text)
  text = __sirs.sheet.even_letters (__sirs.sheet.even_spaces (text));
  ## Turkish's dotted capital I, and Greek's final sigma
  text = __sirs.sheet.replace (text, {0x130, "i"; 0x3C2, "\xCF\x83"});
  text = lower_each (__sirs.sheet.squeeze_spaces (text));
endfunction

## Given a whole text, lower leaves all but ASCII alone if one letter in it
## would change its length in bytes.  So each letter is lowered by itself.
function text = lower_each (text)
  warning ("off", "Octave:multi_byte_char_length", "local");
  ## A letter's number of bytes, and the range of the first of them
  for form = [2, 192, 223; 3, 224, 239]'
    at = find (uint8 (text) >= form(2) & uint8 (text) <= form(3))(:);
    if (! isempty (at))
      at = at + (0:form(1)-1);
      [letters, ~, letter_of] = unique (reshape (text(at), size (at)), "rows");
      lowered = cellfun (@lower, num2cell (letters, 2), "UniformOutput", false);
      fits = cellfun ("numel", lowered) == form(1);
      letters(fits, :) = vertcat (lowered{fits});
      text(at) = letters(letter_of, :);
    endif
  endfor
endfunction
