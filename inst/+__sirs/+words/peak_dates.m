## The DATES on which transmission peaks, in years, such as "1 Dec or 1 Jan".

function text = peak_dates (dates)
  most_listed = 3;
  days = unique (mod (round (365 * dates(! isnan (dates))(:)'), 365));
  days = from_widest_gap (days);
  names = @(days) arrayfun (@__sirs.words.day, days / 365,
                            "UniformOutput", false);
  if (numel (days) <= most_listed)
    text = strjoin (names (days), " or ");
  else
    text = sprintf ("dates from %s to %s", names (days([1, end])){:});
  endif
endfunction

## Sorted DAYS of the year, in the order that spans the shortest time, which may
## cross New Year.
function days = from_widest_gap (days)
  ## Months differ by up to this many days, and monthly dates start in January.
  month_slack = 3;
  [~, first] = max (diff ([days(end) - 365 - month_slack, days]));
  days = days([first:end, 1:first-1]);
endfunction
