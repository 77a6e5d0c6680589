## Draw in AX the burden by week in each of the RUNS of a SETTING, under the
## dates of their doses.  The key has a row for each run and each lane of doses.

function weeks (ax, runs, setting)
  m = setting.model;
  lanes = __sirs.draw.dose_lanes (runs, m);
  has_waves = any (cellfun (@(run) run.period != 0, {runs.result}));
  has_dates = (__sirs.model.is_anchored (setting) || ! isempty (lanes)
               || ! has_waves);
  span = [0, 0] + has_dates * __sirs.model.first_day (runs, setting);
  if (isfinite (setting.years))
    span(2) += setting.years;
  else
    span(2) += years_shown ({runs.result}, [lanes.every], span(1));
  endif

  ## A point a day, or two a week over many years: qt prints very short segments
  ## pale.  A run has no more than 20000.
  years = diff (span);
  n_steps = min (ceil (years - 1e-9) * merge (years < 4.5, 365, 104), 20000);
  t = linspace (span(1), span(2), n_steps + 1);
  scale = __sirs.words.scale (setting, runs(1).result.burden);
  for n = 1:numel (runs)
    weekly(n,:) = scale.people * __sirs.model.weekly_at (runs(n).result, t);
    ## The baseline still shows where a plan's curve lies on it.
    style = {"color", __sirs.draw.run_colour(n), ...
             "linewidth", merge(n == 1, 2.8, 1.8)};
    line (ax, t, weekly(n,:), style{:}, "tag", runs(n).label);
    key(n,:) = {[runs(n).label, remark(runs(n), setting)], style};
  endfor
  __sirs.draw.amount_axis (ax, "y", weekly,
                           [__sirs.words.capital(__sirs.words.burden (m)), ...
                            "s a week" scale.per]);
  set (ax, "xlim", span);
  unit = "Years";
  if (has_dates)
    unit = __sirs.draw.calendar_axis (ax, "x", span);
  endif
  xlabel (ax, unit);
  extent = __sirs.draw.panel_size (ax);
  key = [key; __sirs.draw.campaigns(ax, lanes, span, extent(2), extent(1))];
  [~, order] = sort ([1:numel(runs), lanes.number]);
  __sirs.draw.panel_key (ax, key(order,:), @__sirs.draw.key_text);
endfunction

## Whole years that hold whole cycles of all runs and of their campaigns, if
## there are so few.  A run that never repeats is shown as far as it is known,
## FROM on.
function years = years_shown (results, every, from)
  most_years = 12;
  periods = cellfun (@(run) run.period, results);
  if (any (isnan (periods)))
    known = min (cellfun (@(run) run.t(end), results(isnan (periods))));
    years = known - ceil (from);
  else
    periods = [1, every, periods(periods > 0)]';
    years = find (all (__sirs.model.divides (periods, 1:most_years), 1), 1);
    longest = max (periods);
    years = [years, ceil(max (longest, min (3 * longest, most_years)))](1);
  endif
endfunction

function text = remark (run, setting)
  ## A longer list of groups would not fit the key.
  most_columns = 80;
  parts = {};
  if (! isempty (__sirs.model.calendars (run, setting.model)))
    whom = __sirs.words.uptake (run.uptake, setting.model);
    if (__sirs.words.width (whom) > most_columns)
      whom = __sirs.words.uptake (run.uptake, setting.model, 0);
    endif
    parts = {["reaching " whom]};
  endif
  cycle = __sirs.words.cycle (run.result.period);
  if (run.result.highest == 0)
    parts{end+1} = "the disease dies out";
  elseif (isinf (setting.years) && ! isempty (cycle))
    parts{end+1} = ["the disease " cycle];
  elseif (__sirs.model.has_several_starts (run.result, setting))
    parts{end+1} = "the mean over starting years";
  endif
  text = merge (isempty (parts), "", [": " strjoin(parts, "; ")]);
endfunction
