## Refuse the rows AT if two have the same one of the KEYS, which are WHAT, such
## as "dates".  The error names the columns among OTHERS that tell such rows
## apart, and proposes the first series as "where".

function refuse_repeats (sheet, at, keys, others, given, what)
  [~, first, key_of] = unique (keys(:), "first");
  twin = first(key_of)(:);
  repeat = find (twin != (1:numel (at))', 1);
  if (isempty (repeat))
    return;
  endif
  text = sprintf ("%s repeat, as on %s", what,
                  __sirs.sheet.list_lines (sheet, at(twin == twin(repeat))));
  labels = zeros (numel (at), numel (others));
  for n = 1:numel (others)
    [~, ~, labels(:, n)] = unique (sheet.cells(at, others(n)));
  endfor
  needed = telling_columns (labels, key_of(:));
  if (isempty (needed))
    line = min (sheet.lines(at(twin != (1:numel (at))')));
    __sirs.errors.refuse (["%s, and no column tells them apart; drop a ", ...
                           "row with \"exclude\", such as %s"], text,
                          __sirs.sheet.as_code ({"line", line}));
  endif
  added = [__sirs.sheet.key_of(sheet, others(needed));
           num2cell(sheet.cells(at(1), others(needed)))];
  where = [given.where, added];
  __sirs.sheet.propose (sheet, "where", {where});
  __sirs.errors.refuse (["%s; they differ in %s, so choose one series ", ...
                         "with \"where\", such as %s"], text,
                        __sirs.sheet.name_columns (sheet, others(needed)),
                        __sirs.sheet.as_code (where));
endfunction

## Few columns of LABELS that tell rows of the same key apart.  Those with the
## fewest values are tried first, since a column of rates tells all rows apart
## and labels no series.  A label has rows of several keys, on average.
function needed = telling_columns (labels, keys)
  [n_values, order] = sort (max (labels, [], 1));
  needed = [];
  for column = order(2 * n_values <= max (rows (labels), 4))
    [~, ~, finer] = unique ([keys, labels(:, column)], "rows");
    if (max (finer) > max (keys))
      [needed(end+1), keys] = deal (column, finer(:));
    endif
  endfor
  needed = sort (needed);
endfunction
