## When transmission peaks in the model M, and prevalence in its IMPACT, as a
## cell of sentences.  It is empty without seasons.

function sentences = seasons (m, impact)
  sentences = {};
  if (! any (m.seasonality(:) > 0))
    return;
  endif
  sentences = {["Transmission peaks on " peaks_of(m.peak_date) "."]};
  with = highest_day (impact);
  without = highest_day (impact.baseline);
  if (! any (impact.doses > 0))
    parts = {without}(! isempty (without));
  else
    parts = {[with " with doses"], [without " without doses"]};
    parts = parts(! [isempty(with), isempty(without)]);
  endif
  if (! isempty (parts))
    sentences{2} = ["Prevalence peaks around " strjoin(parts, ", and ") "."];
  endif
endfunction

function text = peaks_of (dates)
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

## Empty for a sweep, and for a run that dies out, is steady or never repeats.
function text = highest_day (run)
  text = "";
  if (! isempty (run.t) && run.period > 0 && run.highest > 0)
    [~, at] = max (run.prevalence);
    text = __sirs.words.day (run.t(at));
  endif
endfunction
