## Mark the axis WHICH of AX, "x" or "y", for a SPAN of years from 1 January: by
## week or by month if there is room, and otherwise by year.  Returns the unit,
## as a label.

function unit = calendar_axis (ax, which, span)
  ## The months from one tick to the next, by the years shown.
  strides = [1, 3, 3, 6, 6, 6];
  ## The points that the name of a month needs.
  month_points = 22;
  ## A shorter span holds too few months to mark.
  least_for_months = 0.2;
  years = round (1e9 * diff (span)) / 1e9;
  set (ax, [which "lim"], span);
  if (years > numel (strides))
    unit = "Years";
    return;
  elseif (years < least_for_months)
    ticks = span(1):merge (years > 0.08, 14, 7) / 365:span(2);
    labels = arrayfun (@__sirs.words.day, ticks, "UniformOutput", false);
    unit = "Date";
  else
    firsts = __sirs.model.month_starts ();
    ticks = firsts' + (floor (span(1)):floor (span(2)));
    shown = find (ticks >= span(1) - 1e-9 & ticks < span(2) - 1e-9);
    extent = __sirs.draw.panel_size (ax);
    room = extent(1 + (which == "y"));
    choices = [1, 2, 3, 6, 12, 24];
    least = max (strides(ceil (years)), 12 * years * month_points / room);
    shown = shown(1:choices(find (choices >= least, 1)):end);
    ticks = ticks(shown);
    months = __sirs.words.months ();
    labels = months(mod (shown - 1, 12) + 1);
    unit = merge (years <= 1, "Month",
                  sprintf ("Month, over %.3g years", years));
  endif
  set (ax, [which "tick"], ticks, [which "ticklabel"], labels);
endfunction
