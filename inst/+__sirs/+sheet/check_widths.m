## Refuse any of the DATA_ROWS that is longer than the header.  A separator that
## should have been quoted moves every later cell.

function check_widths (sheet, data_rows)
  beyond = sheet.widths(1)+1:columns (sheet.cells);
  ## A reader may have added columns of its own, which the file's rows lack.
  is_long = any (! cellfun ("isempty", sheet.cells(data_rows, beyond))
                 & beyond <= sheet.widths(data_rows)(:), 2);
  if (any (sheet.widths(data_rows) == sheet.widths(1))
      && strcmp (sheet.separator, ","))
    is_long |= sheet.widths(data_rows) > sheet.widths(1);
  endif
  row = data_rows(find (is_long, 1));
  if (! isempty (row))
    __sirs.errors.refuse (["line %d has %d cells, and the header has %d; ", ...
                           "put quotes around any cell that holds the ", ...
                           "separator, or name the extra columns"],
                          sheet.lines(row), sheet.widths([row, 1]));
  endif
endfunction
