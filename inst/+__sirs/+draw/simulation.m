## Draw prevalence, susceptibility and doses over time, the first and last also
## within each contact group of the model M, and mark the campaigns of its RUNS.
## Three panels take a whole figure, so a new one is opened if the current one
## is in use.

function simulation (sol, runs, m)
  series = {100 * sol.prevalence, 100 * sol.susceptibility, sol.doses};
  by_group = {100 * sol.groups.prevalence, [], sol.groups.doses};
  labels = {"Infectious (%)", "Susceptibility (%)", "Doses per person"};
  has_groups = columns (sol.groups.prevalence) > 1;
  __sirs.draw.blank_figure ();
  for n = 1:3
    ax = axs(n) = subplot (3, 1, n);
    set (ax, "box", "on");
    for g = 1:has_groups * columns (by_group{n})
      line (ax, sol.t, by_group{n}(:,g), "linewidth", 1.5,
            "color", colour_of (g, columns (by_group{n})),
            "tag", sprintf ("%s %d", strtok (labels{n}), g));
    endfor
    line (ax, sol.t, series{n}, "linewidth", 1.5 + has_groups,
          "color", merge (has_groups, "k", __sirs.draw.palette (n)));
    if (numel (sol.t) > 1)
      xlim (ax, sol.t([1 end]));
    endif
    ylim (ax, [0, merge(any (series{n}), ylim (ax)(2), 1)]);
    ylabel (ax, labels{n});
  endfor
  xlabel (ax, "Years");
  mark_campaigns (axs(3), runs, m, sol.t([1, end])');
  if (has_groups || ! isempty (m.names))
    draw_key (axs(1), __sirs.words.group_names (m));
  endif
endfunction

## The palette's first two colours mark the programmes.  More groups than it has
## others are usually ages, so they get a ramp, without its palest end.
function rgb = colour_of (g, n_groups)
  if (n_groups <= 4)
    rgb = __sirs.draw.palette (2 + g);
  else
    rgb = viridis (ceil (1.1 * n_groups))(g,:);
  endif
endfunction

## The panel grows by a lane for each calendar, and the runs are named above it.
function mark_campaigns (ax, runs, m, span)
  ## The panel is about this many points high.
  height = 70;
  lanes = __sirs.draw.dose_lanes (runs, m);
  if (isempty (lanes) || diff (span) == 0)
    return;
  endif
  top = ylim (ax)(2);
  set (ax, "ytick", 0:__sirs.draw.round_step (top / 3):top);
  __sirs.draw.campaigns (ax, lanes, span, height, 0);
  for n = unique ([lanes.number])
    label = merge (isempty (m.current), "Campaigns", runs(n).label);
    write_above (ax, 0.35 * (n - lanes(1).number), 1, label,
                 __sirs.draw.run_colour (n));
  endfor
endfunction

## Up to six NAMES, spread evenly over the groups, in two rows.
function draw_key (ax, names)
  [per_row, name_columns] = deal (3, 20);
  n_groups = numel (names);
  if (n_groups == 1)
    write_above (ax, 0, 1,
                 __sirs.words.shorten (names{1}, per_row * name_columns), "k");
    return;
  endif
  named = round (linspace (1, n_groups, min (n_groups, 2 * per_row)));
  names = __sirs.words.short_names (names, name_columns);
  n_rows = ceil (numel (named) / per_row);
  write_above (ax, 0, n_rows, "All", "k");
  for n = 1:numel (named)
    [column, row] = ind2sub ([per_row, n_rows], n);
    write_above (ax, 0.32 * column - 0.24, n_rows + 1 - row, names{named(n)},
                 colour_of (named(n), n_groups));
  endfor
endfunction

## Words in their own colours, above the panel: a legend would hide the curves.
function write_above (ax, x, row, words, colour)
  __sirs.draw.plain_text (ax, x, 0.94 + 0.17 * row, words, "color", colour,
                          "units", "normalized", "fontweight", "bold");
endfunction
