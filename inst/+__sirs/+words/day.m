## The day of the year on which a time in YEARS falls, such as "1 Oct".

function text = day (years)
  ## Any year of 365 days will do.
  date = datevec (datenum (2001, 1, 1 + mod (round (365 * years), 365)));
  months = __sirs.words.months ();
  text = sprintf ("%d %s", date(3), months{date(2)});
endfunction
