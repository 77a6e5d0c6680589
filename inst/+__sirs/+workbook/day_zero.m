## The datenum of the day that a spreadsheet numbers 0.  Workbooks from old Macs
## count from 1904.

function day = day_zero (is_from_1904)
  day = datenum (merge (is_from_1904, [1904, 1, 1], [1899, 12, 30]));
endfunction
