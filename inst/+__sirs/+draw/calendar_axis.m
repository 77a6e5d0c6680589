## Mark the axis WHICH of AX, "x" or "y", for so many YEARS from 1 January: by
## month if there is room, and otherwise by year.  Returns the unit, as a label.

function unit = calendar_axis (ax, which, years)
  months = __sirs.words.months ();
  firsts = cumsum ([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30]) / 365;
  strides = [1, 3, 3, 6, 6, 6];
  set (ax, [which "lim"], [0, years]);
  unit = "Years";
  if (years >= 1 && years <= numel (strides))
    n_years = ceil (years);
    shown = 1:strides(n_years):12;
    ticks = (firsts(shown)' + (0:n_years-1))(:)';
    labels = repmat (months(shown), 1, n_years);
    set (ax, [which "tick"], ticks(ticks < years),
         [which "ticklabel"], labels(ticks < years));
    unit = merge (years == 1, "Month",
                  sprintf ("Month, over %.3g years", years));
  endif
endfunction
