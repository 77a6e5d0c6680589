## Sections of a result page with the burden by week, in a panel for each plan
## of a RESULT.  Eight bands in one panel could not be told apart.  RUNS has a
## row for each plan, with the baseline and then the plan.

function sections = plan_weeks (result, setting, runs, titles, scale)
  n_plans = rows (runs);
  n_columns = [1, 2, 3, 2, 3, 3, 4, 4](n_plans);
  [left, right, gap] = deal (70, 665, 14);
  pitch = (right - left + gap) / n_columns;
  ## The result's weeks are a little over seven days long.
  per_week = scale.of_total * (7 / 365) / (scale.years / numel (result.weeks));
  weekly = per_week * [result.baseline.weekly, result.weekly];
  weekly = weekly(:,:,! any (isnan (result.averted), 2));
  [t, weekly, span] = from_trough (result.weeks, weekly, setting, scale.years);

  curves.t = t;
  curves.span = span;
  curves.mean = mean (weekly, 3);
  limits = __sirs.model.middle_range (permute (weekly, [3, 1, 2]));
  curves.band = reshape (limits(:,[1, 3]), [size(curves.mean), 2]);
  curves.has_bands = size (weekly, 3) > 1;
  curves.label = [__sirs.words.capital(__sirs.words.burden (setting.model)), ...
                  "s a week" scale.brief_per];
  whole_key = key_of (runs(1,1), curves.has_bands);
  for n = 1:n_plans
    lanes = __sirs.draw.dose_lanes (runs(n,:), setting.model);
    curves.lanes{n} = in_one_year (lanes, setting);
    ## A panel has room to write one date a year for everyone, and no more.
    for l = find (! [lanes.is_simple] & ([lanes.number] == 2 | n == 1))
      owner = merge (lanes(l).number == 1, "Today:", strtok (titles{n}));
      whole_key(end+1,:) = {[owner " " lanes(l).label], lanes(l).style};
    endfor
  endfor
  sections = [];
  for first = 1:n_columns:n_plans
    plans = first:min (first + n_columns - 1, n_plans);
    key = whole_key(1:end * (plans(end) == n_plans),:);
    panels = [left + pitch * (plans' - first), (pitch - gap) + 0 * plans'];
    draw = @(axs) draw_row (axs, plans, curves, titles, key);
    sections = [sections, ...
                __sirs.draw.section(panels, merge (n_plans > 3, 120, 165),
                                    merge (isempty (key), -2, rows (key)),
                                    draw)];
  endfor
endfunction

## The middles T of the weeks, with the ends of the SPAN added.  A long run's
## year is turned to begin in the month of its trough.
function [t, weekly, span] = from_trough (weeks, weekly, setting, years)
  t = weeks + years / numel (weeks) / 2;
  span = setting.start + [0, years];
  if (isinf (setting.years))
    year.t = [t - 1; t; t + 1];
    year.weekly = repmat (sum (weekly(:,:), 2), 3, 1);
    span = __sirs.model.trough ({year}) + [0, 1];
    [t, order] = sort (__sirs.model.next_after (span(1), t, 1));
    weekly = weekly(order,:,:);
  endif
  t = [span(1); t; span(2)];
  weekly = weekly([1, 1:end, end],:,:);
endfunction

function key = key_of (baseline, has_bands)
  remark = merge (has_bands, {": the mean, and dashes around the middle 95%"
                              ": the mean, and a band over the middle 95%"},
                  {""; ""});
  key = {[baseline.label remark{1}], curve_style(1)
         ["Each plan" remark{2}],    curve_style(2)
         "Campaigns, with a bar for any rollout", ...
         {"color", "k", "markerfacecolor", "k", "marker", "v", ...
          "markersize", 5, "linestyle", "none"}};
endfunction

function style = curve_style (n)
  style = {"color", __sirs.draw.run_colour(n), ...
           "linewidth", merge(n == 1, 2.2, 1.5)};
endfunction

function draw_row (axs, plans, curves, titles, key)
  for n = 1:numel (axs)
    ax = axs(n);
    draw_curves (ax, curves, 1 + plans(n));
    __sirs.draw.amount_axis (ax, "y", [curves.mean(:); curves.band(:)],
                             merge (n == 1, curves.label, ""));
    if (n > 1)
      set (ax, "yticklabel", {});
    endif
    unit = __sirs.draw.calendar_axis (ax, "x", curves.span);
    if (! isempty (key) && diff (curves.span) > 1 + 1e-9)
      xlabel (ax, unit);
    endif
    extent = __sirs.draw.panel_size (ax);
    __sirs.draw.campaigns (ax, curves.lanes{plans(n)}, curves.span, extent(2),
                           extent(1), max (cellfun ("numel", curves.lanes)));
    __sirs.draw.plain_title (ax, titles{plans(n)});
  endfor
  __sirs.draw.panel_key (axs(1), key, @__sirs.draw.key_text);
endfunction

function draw_curves (ax, curves, run)
  t = curves.t;
  if (curves.has_bands)
    __sirs.draw.band (ax, t, squeeze (curves.band(:,run,:)),
                      __sirs.draw.run_colour (2));
    line (ax, [t; NaN; t], [curves.band(:,1,1); NaN; curves.band(:,1,2)],
          "color", __sirs.draw.run_colour (1), "linestyle", "--");
  endif
  line (ax, t, curves.mean(:,1), curve_style (1){:}, "tag", "baseline");
  line (ax, t, curves.mean(:,run), curve_style (2){:},
        "tag", sprintf ("plan %d", run - 1));
endfunction

## The long run is drawn as its mean year, which has the dates of every year of
## a longer cycle.
function lanes = in_one_year (lanes, setting)
  for n = find (isinf (setting.years) & [lanes.every] > 1)
    lanes(n).campaigns = mod (lanes(n).campaigns, 1);
    lanes(n).every = 1;
  endfor
endfunction
