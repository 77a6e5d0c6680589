## The time from which to draw these RUNS, so that no wave is cut in two: the
## start of the SETTING's window, or else their trough.

function from = first_day (runs, setting)
  from = setting.start;
  if (isinf (setting.years))
    from = __sirs.model.trough ({runs.result});
  endif
endfunction
