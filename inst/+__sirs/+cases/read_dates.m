## The dates of the rows AT, from the CHOSEN columns.  DATES has the fields of
## __sirs.cases.parse_dates, with a blank form for a row that has no date.

function dates = read_dates (sheet, at, chosen)
  cells = sheet.cells(at, chosen.date);
  if (strcmp (chosen.parts, "date"))
    dates = __sirs.cases.parse_dates (cells(:, 1));
    return;
  endif
  part = __sirs.cases.parse_parts (cells);
  values = reshape (part.value, size (cells));
  dates.parts = [values, NaN(numel (at), 3 - columns (values))];
  dates.form = repmat ({merge(columns (values) == 3, "day", chosen.parts)},
                       numel (at), 1);
  dates.form(any (isnan (values), 2) | values(:, 1) < 1000
             | values(:, 1) >= 3000) = {""};
endfunction
