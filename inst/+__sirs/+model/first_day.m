## The time from which to draw these RUNS, so that no wave is cut in two: the
## start of the SETTING's window, or else the first of the month on which the
## burden is lowest.

function from = first_day (runs, setting)
  from = setting.start;
  if (isfinite (setting.years))
    return;
  endif
  firsts = __sirs.model.month_starts ();
  level = zeros (size (firsts));
  for run = {runs.result}
    years = (0:max (floor (run{1}.t(end)), 1) - 1)';
    level += mean (__sirs.model.weekly_at (run{1}, firsts + years), 1);
  endfor
  ## Rounding must not choose a month where the burden is steady.
  from = firsts(find (level <= (1 + 1e-6) * min (level), 1));
endfunction
