## The datenum of each row [year, month, day] of PARTS, or NaN if the calendar
## has no such day.  datenum would take 31 February as a day in March.

function days = to_datenums (parts)
  days = NaN (rows (parts), 1);
  [year, month, day] = deal (parts(:, 1), parts(:, 2), parts(:, 3));
  is_real = month >= 1 & month <= 12 & day >= 1;
  is_real(is_real) = day(is_real) <= eomday (year(is_real), month(is_real));
  days(is_real) = datenum (year(is_real), month(is_real), day(is_real));
endfunction
