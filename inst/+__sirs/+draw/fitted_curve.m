## Draw the data of a fit in the current axes, with its curve and 95% band.
## Bins are drawn as they were cut, and rows before the onset are hollow.

function fitted_curve (m, fit)
  data = fit.data;
  is_kept = ! isnan (fit.fitted);
  to_percent = merge (data.percent, 1, 100);
  bins = max (data.t(is_kept, :), data.onset);
  middle = mean (bins, 2);
  observed = to_percent * data.protection(is_kept);
  bars = [bins, observed, observed];
  if (! isempty (data.ci))
    bars = [bars; middle, middle, to_percent * data.ci(is_kept, :)];
  endif

  latest = max (bins(:));
  t = linspace (data.onset, merge (latest > 0, 1.05 * latest, 1), 101)';
  years = (t - data.onset) / data.units_per_year;
  band = 100 * band_of (fit, years);
  curve = 100 * sirs_immunity (m, "times", years);

  ax = newplot ();
  shade = __sirs.draw.band (ax, t, band, __sirs.draw.palette (1));
  fitted = line (ax, t, curve, "color", __sirs.draw.palette (1),
                 "linewidth", 2);
  gaps = NaN (rows (bars), 1);
  line (ax, [bars(:, 1:2), gaps]'(:), [bars(:, 3:4), gaps]'(:), "color", "k");
  points = line (ax, middle, observed, "linestyle", "none", "marker", "o",
                 "color", "k", "markerfacecolor", "k", "markersize", 5);

  keys = [points, fitted, shade];
  labels = {"Data", "Fit", "95% band"};
  is_early = __sirs.model.is_before_onset (fit);
  early = to_percent * data.protection(is_early);
  if (any (is_early))
    keys(end+1) = line (ax, mean (data.t(is_early, :), 2), early,
                        "linestyle", "none", "marker", "o", "color", "k",
                        "markersize", 5);
    labels{end+1} = "Before the onset";
  endif

  lowest = 10 * floor (min ([0; bars(:, 3); early(isfinite (early))]) / 10);
  set (ax, "xlim", [0, t(end)], "ylim", [lowest, 100], "box", "on",
       "layer", "top");
  xlabel (ax, [upper(data.unit(1)), data.unit(2:end), " since the dose"]);
  ylabel (ax, "Protection (%)");
  legend (ax, keys, labels, "location",
          merge (curve(end) > 40, "southwest", "northeast"));
endfunction

## The middle 95% of the drawn curves at each time.  At most 1000 curves are
## used, which is enough for a picture.
function band = band_of (fit, years)
  curves = zeros (numel (years),
                  min (1000, numel (fit.draws.(fit.parameters{1}))));
  one = fit.draws;
  for n = 1:columns (curves)
    for name = fit.parameters
      one.(name{1}) = fit.draws.(name{1})(n);
    endfor
    curves(:, n) = sirs_immunity (one, "times", years);
  endfor
  band = quantile (curves, [0.025, 0.975], 2);
endfunction
