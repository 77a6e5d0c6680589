## Refuse a cell that does not hold WHAT its column should.  OPTION names
## another column.

function refuse_unreadable (sheet, index, what, option)
  month = ["(jan|feb|fev|mar|mrz|apr|avr|abr|may|mai|jun|jui|jul|aug|aou|", ...
           "ago|sep|oct|okt|nov|dec|dez|dic|ene)[a-z]*\\.?"];
  date = ['^(\d+[-./ ]+' month '|' month '[-./ ]+\d|\d+/\d+$|', ...
          '\d{1,4}([-./])\d\d?\g{-1}\d{1,4}($|[ t])|[34]\d{4}$)'];
  text = __sirs.sheet.plain (sheet.cells(index));
  if (regexp (text{1}, date, "once"))
    __sirs.sheet.refuse_cell (sheet, index,
                              ["is a date, which a spreadsheet may have ", ...
                               "made of a range such as 2-4; retype it as ", ...
                               "\"2 to 4\", or name other columns as \"%s\""],
                              option);
  endif
  __sirs.sheet.refuse_cell (sheet, index,
                            ["is not %s; mend it, leave its row out with ", ...
                             "\"exclude\", or name another column as \"%s\""],
                            what, option);
endfunction
