## The DAY with this datenum, such as "1 Oct 2020".

function text = date (day)
  [year, month, day] = datevec (day);
  months = __sirs.words.months ();
  text = sprintf ("%d %s %d", day, months{month}, year);
endfunction
