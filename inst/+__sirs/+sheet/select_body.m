## The rows of a sheet under its header that the options GIVEN keep, with the
## other outputs of __sirs.sheet.select_rows.

function [body, notes, named] = select_body (sheet, given)
  body = (2:rows (sheet.cells))';
  if (isempty (body))
    __sirs.errors.refuse ("no row is under the header on line %d",
                          sheet.lines(1));
  endif
  [is_kept, notes, named] = __sirs.sheet.select_rows (sheet, body, given);
  body = body(is_kept);
endfunction
