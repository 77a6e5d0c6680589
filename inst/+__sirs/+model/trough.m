## The first of the month on which a cell of RESULTS have the lowest burden.

function from = trough (results)
  firsts = __sirs.model.month_starts ();
  level = zeros (size (firsts));
  for run = results
    years = (0:max (floor (run{1}.t(end)), 1) - 1)';
    level += mean (__sirs.model.weekly_at (run{1}, firsts + years), 1);
  endfor
  ## Rounding must not choose a month where the burden is steady.
  from = firsts(find (level <= (1 + 1e-6) * min (level), 1));
endfunction
