## Whether a column holds single numbers, with or without limits beside them.

function answer = holds_numbers (sheet, column)
  cells = __sirs.sheet.sample (sheet, column);
  parsed = __sirs.effectiveness.parse_estimates (cells, "estimate");
  answer = ! all (isnan (parsed.values(:, 1)));
endfunction
