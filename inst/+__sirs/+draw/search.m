## A section of a result page, with what the plans of a search avert beside its
## BEST.  Where dates matter, two campaigns make a map, and other plans are
## drawn against their dates.  Where only gaps do, plans are drawn against the
## longest.  The dates run from the start of a window, and otherwise from the
## trough of the baseline in the IMPACT.

function section = search (best, impact, setting)
  runs = __sirs.model.runs (setting, impact);
  ## A plan that lets the disease back has no share to draw.
  best.grid.averted(best.grid.averted == -Inf) = NaN;
  best.is_sweep = ! isscalar (best.averted);
  best.averted = __sirs.model.mean_averted (best);
  from = __sirs.model.first_day (runs(1), setting);
  if (__sirs.model.is_anchored (setting) && numel (best.campaigns) == 2
      && best.date_matters)
    section = __sirs.draw.section ([135, 390; 545, 12], 340, 1,
                                   @(axs) draw_map (axs, best, setting, from));
  else
    key_rows = (2 + (numel (best.campaigns) > 1) + ! isempty (setting.current)
                + best.is_sweep);
    draw = @(ax) draw_profile (ax, best, setting, from);
    section = __sirs.draw.section ([70, 570], 230, key_rows, draw);
  endif
endfunction

function key = mark_best (ax, x, y, best)
  style = {"color", "k", "marker", "o", "markersize", 8, ...
           "linestyle", "none", "markerfacecolor", __sirs.draw.palette(2)};
  __sirs.draw.markers (ax, x, y, [style, {"tag", "best"}]);
  key = {sprintf("%s, which averts %s%s",
                 merge (best.date_matters, "The best plan", "The plan given"),
                 __sirs.words.percent (best.averted),
                 merge (best.is_sweep, " on average", "")), style};
endfunction

function draw_profile (ax, best, setting, from)
  grid = best.grid;
  is_anchored = __sirs.model.is_anchored (setting);
  if (is_anchored)
    place = @(dates) __sirs.model.next_after (from, dates, setting.every);
  else
    place = @(dates) longest_gap (dates, setting.every);
  endif
  x = place (grid.campaigns);
  y = 100 * repmat (grid.averted, 1, columns (x));
  [places, ~, at] = unique (x(:));
  highest = accumarray (at(:), y(:), [], @max);

  colour = __sirs.draw.palette (1);
  [limits, band_key] = deal ([], cell (0, 2));
  if (best.is_sweep)
    limits = limits_of_highest (grid, at, y, highest);
    is_drawn = all (isfinite (limits), 2);
    __sirs.draw.band (ax, places(is_drawn), 100 * limits(is_drawn,:), colour);
    band_key = {"The middle 95% of the scenarios, whose mean is the line", ...
                {"color", 0.75 + 0.25 * colour, "linewidth", 4}};
  endif
  style = {"color", colour, "linewidth", 2};
  if (numel (best.campaigns) <= 1 + ! is_anchored)
    key = {merge(is_anchored, "Each date", "Each gap"), style};
  else
    dots = {"color", 0.55 + 0.45 * colour, "marker", "o", "markersize", 3, ...
            "linestyle", "none", "markerfacecolor", 0.55 + 0.45 * colour};
    __sirs.draw.markers (ax, x(:), y(:), dots);
    key = {["The most with this " merge(is_anchored, "date", "gap")], style
           merge(is_anchored, "A plan, at each of its dates", "A plan"), dots};
  endif
  noise = 200 * repmat (grid.error, columns (x), 1);
  if (any (noise))
    bars = {"color", [0.4, 0.4, 0.4], "linewidth", 0.5};
    line (ax, repmat (x(:)', 3, 1)(:), (y(:) + noise .* [-1, 1, NaN])'(:),
          bars{:});
    key{1,1} = [key{1,1} "; grey bars are two standard errors"];
  endif
  line (ax, places, highest, style{:}, "tag", "averted");
  chosen = place (best.campaigns);
  key = [mark_best(ax, chosen, 100 * best.averted + 0 * chosen, best)
         key(1,:); band_key; key(2:end,:)];

  __sirs.draw.share_axis (ax, "y", [grid.averted; best.averted; limits(:)],
                          setting.model);
  if (is_anchored)
    unit = __sirs.draw.calendar_axis (ax, "x", from + [0, setting.every]);
    xlabel (ax, ["Start of a campaign (" lower(unit) ")"]);
    key = [key; mark_today(ax, setting, from)];
  else
    set (ax, "xlim", [min([places; chosen]), max([places; chosen])]
                     + 0.5 * setting.every * [-1, 1]);
    xlabel (ax, "Longest gap between campaigns (months)");
  endif
  __sirs.draw.panel_key (ax, key, @__sirs.draw.key_text);
endfunction

## The middle 95% of the scenarios, for the plan of the GRID that averts most at
## each place.  AT numbers the place of each of the shares Y.
function limits = limits_of_highest (grid, at, y, highest)
  is_highest = y(:) == highest(at(:));
  plans = repmat ((1:rows (y))', columns (y), 1);
  limits = NaN (numel (highest), 3);
  limits(at(is_highest),:) = ...
    __sirs.model.middle_range (grid.by_scenario(plans(is_highest),:)');
  limits = limits(:,[1, 3]);
endfunction

## A line at each of today's dates.  Returns its row of the key, if there are
## any.
function key = mark_today (ax, setting, from)
  key = cell (0, 2);
  runs = __sirs.model.runs (setting);
  calendars = __sirs.model.calendars (runs(1), setting.model);
  if (! isempty (calendars))
    x = __sirs.model.next_after (from, unique ([calendars.campaigns]),
                                 runs(1).every);
    style = {"color", [0.4, 0.4, 0.4], "linewidth", 1, "linestyle", "--"};
    line (ax, [x; x; x](:), repmat ([get(ax, "ylim"), NaN], 1, numel (x))(:),
          style{:}, "tag", "today");
    key = {["Today's programme gives doses ", ...
            __sirs.words.campaigns(runs(1), setting.model)], style};
  endif
endfunction

## In months, for each row of DATES.  Rounding makes equal gaps equal.
function months = longest_gap (dates, every)
  gaps = diff ([dates, dates(:,1) + every], 1, 2);
  months = round (12e6 * max (gaps, [], 2)) / 1e6;
endfunction

## A cell for each pair of the grid's dates, in either order.
function draw_map (axs, best, setting, from)
  [ax, bar] = deal (axs(1), axs(2));
  place = @(from, dates) __sirs.model.next_after (from, dates, setting.every);
  [dates, ~, at] = unique (place (from, best.grid.campaigns(:)));
  n = numel (dates);
  map = accumarray (reshape (at, [], 2), 100 * best.grid.averted, [n, n], [],
                    NaN);
  map = max (map, map');
  ## At least a percentage point, so that small differences look small.
  ends = max (map(:)) - [max(max (map(:)) - min (map(:)), 1), 0];
  paint (ax, dates([1, end]), dates([1, end]), (map - ends(1)) / diff (ends));
  if (setting.every == 1)
    [x, y] = meshgrid (dates);
    digits = merge (diff (ends) < 10, "%.1f", "%.0f");
    for plan = find (! isnan (map))'
      text (ax, x(plan), y(plan), sprintf (digits, map(plan)), "fontsize", 8,
            "horizontalalignment", "center");
    endfor
  endif
  ## The last half cell of the cycle belongs to the first date.
  limits = dates(1) - (dates(2) - dates(1)) / 2 + [0, setting.every];
  chosen = sort (place (limits(1), best.campaigns));
  key = mark_best (ax, chosen(2), chosen(1), best);
  key{1} = [key{1} ".  Grey pairs were not tried", ...
            merge(any (isnan (best.grid.averted)), ", or fail.", ".")];
  unit = lower (__sirs.draw.calendar_axis (ax, "x", limits));
  __sirs.draw.calendar_axis (ax, "y", limits);
  xlabel (ax, ["Start of one campaign (" unit ")"]);
  ylabel (ax, "Start of the other");
  __sirs.draw.panel_key (ax, key);

  paint (bar, [0, 1], ends, linspace (0, 1, 128)' * [1, 1]);
  set (bar, "xlim", [0, 1], "ylim", ends, "xtick", [],
       "yaxislocation", "right");
  ylabel (bar, __sirs.draw.share_label (setting.model));
endfunction

function paint (ax, x, y, shades)
  image ("parent", ax, "xdata", x, "ydata", y,
         "cdata", __sirs.draw.heat_colours (shades), "userdata", shades);
  set (ax, "ydir", "normal");
endfunction
