## Whether a column holds single numbers, with or without limits beside them.

function answer = holds_numbers (sheet, column)
  parsed = __sirs.effectiveness.parse_estimates (__sirs.sheet.sample (sheet, column),
                                         "estimate");
  answer = ! all (isnan (parsed.values(:, 1)));
endfunction
