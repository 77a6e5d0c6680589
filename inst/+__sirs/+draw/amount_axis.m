## Fit the axis WHICH of AX, "x" or "y", to 0 and the finite VALUES, and give it
## a LABEL.  No tick is above MOST.  The axis runs on by the share SPARE,
## which along x is by default room for the bars' numbers.

function amount_axis (ax, which, values, label, most = Inf,
                      spare = merge (which == "x", 0.4, 0.1))
  is_x = which == "x";
  values = values(isfinite (values))(:);
  ends = [min([0; values]), max([0; values])];
  ends(2) += ! any (ends);
  ends += spare * diff (ends) * [-0.2 * (ends(1) < 0), 1];
  ## The least points from tick to tick that leave room for their labels.
  extent = __sirs.draw.panel_size (ax);
  n_steps = min (merge (is_x, extent(1) / 44, extent(2) / 22), 8);
  step = __sirs.draw.round_step (diff (ends) / n_steps);
  ticks = step * (ceil (ends(1) / step):floor (min (ends(2), most) / step)) + 0;
  set (ax, [which "lim"], ends, [which "tick"], ticks, [which "ticklabel"],
       labels_of (ticks), [which "grid"], "on", "gridcolor", [0.9, 0.9, 0.9],
       "gridalpha", 1, "layer", "bottom");
  feval ([which "label"], ax, label);
endfunction

## Six digits or more would crowd the axis, so they count thousands or millions.
function labels = labels_of (ticks)
  units = {1, ""; 1e3, "k"; 1e6, "M"};
  [unit, letter] = units{lookup ([0, 1e5, 1e6], max (abs (ticks))),:};
  label = @(tick) [__sirs.words.number(tick / unit), ...
                   merge(tick != 0, letter, "")];
  labels = arrayfun (label, ticks, "UniformOutput", false);
endfunction
