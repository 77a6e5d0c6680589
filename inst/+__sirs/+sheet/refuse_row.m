## Refuse the first of these ROWS of the sheet, whose cells in the COLUMNS have
## this PROBLEM, and say how to leave the rows out.

function refuse_row (sheet, rows, columns, problem)
  most_listed = 10;
  rule = {"line", sheet.lines(rows(1:min (end, most_listed)))(:)'};
  __sirs.errors.refuse (["line %d, column %s: %s %s; mend it, or leave it ", ...
                         "out with \"exclude\", %s"], sheet.lines(rows(1)),
                        __sirs.sheet.name_columns (sheet, columns),
                        __sirs.sheet.quote (sheet.cells(rows(1), columns)),
                        problem, __sirs.sheet.as_code (rule));
endfunction
