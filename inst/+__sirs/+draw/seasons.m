## Draw in AX each season of a FIT faintly, with their mean, and over them the
## wave of the model M and the band of its draws.

function seasons (ax, m, fit)
  seen = 100 * fit.seasons.shares;
  [start, n_bins] = deal (fit.seasons.start, rows (seen));
  t = start + ((1:n_bins)' - 0.5) / n_bins;
  blue = __sirs.draw.palette (1);
  __sirs.draw.band (ax, t, 100 * fit.band, blue);
  key = {"Each season", {"color", [0.7, 0.7, 0.7], "tag", "season"}
         "Their mean", {"color", "k", "linewidth", 1.5, "tag", "mean"}
         "The model, with 95% of its draws", {"color", blue, "linewidth", 2, ...
                                              "tag", "model"}
         "The peak of transmission", {"color", __sirs.draw.palette(2), ...
                                      "linestyle", "--", "tag", "peak"}};
  ## One line for all seasons, with a NaN between them.
  line (ax, repmat ([t; NaN], columns (seen), 1),
        [seen; NaN(1, columns (seen))](:), key{1, 2}{:});
  line (ax, t, mean (seen, 2), key{2, 2}{:});
  line (ax, t, 100 * fit.fitted, key{3, 2}{:});

  period = sprintf ("1/%d of a year", n_bins);
  if (any (n_bins == [12, 52]))
    period = merge (n_bins == 12, "month", "week");
  endif
  __sirs.draw.amount_axis (ax, "y", [seen(:); 100 * fit.band(:)],
                           ["Percent of a season's cases, by ", period]);
  line (ax, start + mod (m.peak_date - start, 1) * [1, 1], get (ax, "ylim"),
        key{4, 2}{:});
  xlabel (ax, __sirs.draw.calendar_axis (ax, "x", start + [0, 1]));
  ## The key's lines are no data, so they carry no tags.
  key(:, 2) = cellfun (@(style) style(1:end-2), key(:, 2),
                       "UniformOutput", false);
  __sirs.draw.panel_key (ax, key);
endfunction
