## The decimal mark of the entries AT: "." or ",", or "" if nothing shows it.
## It matters only for numbers such as 1,095, which are refused without it.

function [mark, notes] = choose_decimal (sheet, at, mark)
  notes = {};
  if (! isempty (mark))
    return;
  endif
  ## An estimate is below 1000, so its mark is a decimal one.
  estimates = __sirs.sheet.plain (sheet.cells(at.estimate));
  shapes = __sirs.sheet.find_shapes (estimates);
  has_comma = any (__sirs.sheet.matches (shapes, '^(9+,9|-9+,99?(?!9))'));
  has_point = any (__sirs.sheet.matches (shapes, '^-?9*\.9'));
  mark = ".,"([has_point, has_comma] & has_point != has_comma);
  if (has_comma)
    notes = {"Commas within numbers are decimal marks."};
  endif

  ## A decimal comma makes 1.095 as doubtful as no mark makes 1,095.
  if (! strcmp (mark, "."))
    other = merge (isempty (mark), ",", ".");
    index = [at.time(:); at.limits(:, 1); at.estimate];
    cells = sheet.cells(index);
    marked = find (! cellfun ("isempty", strfind (cells, other)));
    number = ['[1-9]\d{0,2}[', other, ']\d{3}(?!\d)'];
    is_time = marked <= numel (at.time);
    text = __sirs.sheet.plain (cells(marked));
    is_doubtful = (is_time & __sirs.sheet.matches (text, ['(?<![\d.,(\[])', ...
                                                          number, '[^)]*$'])
                   | __sirs.sheet.matches (text, ['(^|[(\[])-', number]));
    if (any (is_doubtful))
      ## Three digits after a mark are more often thousands.
      __sirs.sheet.propose (sheet, "decimal", {merge(other == ",", ".", ",")});
      __sirs.sheet.refuse_cell (sheet, index(marked(find (is_doubtful, 1))),
                                ["could have a mark of thousands or of ", ...
                                 "decimals; name \"decimal\" as \".\" or ", ...
                                 "\",\""]);
    endif
  endif
endfunction
