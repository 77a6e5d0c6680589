## A section of a result page, with the shares AVERTED in a sweep: as curves
## where its INPUTS allow, which then have a HEADING of their own, and
## otherwise, as for a fit's draws, as a histogram.  A share of -Inf cannot be
## drawn.

function [section, heading] = sweep (averted, setting, inputs, heading)
  most_curves = 6;
  m = setting.model;
  key = cell (0, 2);
  for run = __sirs.model.runs (setting)
    calendar = __sirs.words.campaigns (run, m);
    if (! isempty (calendar))
      key(end+1,:) = {[run.label ": campaigns " calendar], {}};
    endif
  endfor
  n_returns = nnz (averted == -Inf);
  if (n_returns > 0)
    key(end+1,:) = {sprintf("Not drawn: %d in which the disease comes back",
                            n_returns), {}};
    averted(averted == -Inf) = NaN;
  endif
  counts = arrayfun (@(input) numel (input.values), inputs);
  [counts, order] = sort (counts, "descend");
  is_table = (any (numel (counts) == [1, 2]) && prod (counts) == numel (averted)
              && all (counts(2:end) <= most_curves)
              && ! any (arrayfun (@(input) any (isinf (input.values(:))),
                                  inputs)));
  if (is_table)
    key_rows = sum (counts(2:end));
    draw = @(ax) draw_curves (ax, averted, m, inputs(order), key);
    what = merge (isempty (setting.current), "What vaccination averts",
                  "What the new plan averts beside today's programme");
    heading = [what __sirs.words.window(setting) ", by ", ...
               plain(inputs(order(1)).name) "."];
  else
    key_rows = 2;
    draw = @(ax) draw_histogram (ax, averted(! isnan (averted)), m, key);
  endif
  section = __sirs.draw.section ([70, 570], 230, rows (key) + key_rows, draw);
endfunction

function name = plain (name)
  name = strrep (name, "_", " ");
endfunction

function label = axis_label (name)
  units = {"supply",                   " (doses per person per year)"
           "interval|peak_date",       " (years)"
           "omega|gamma|^mu$|imports", " (per year)"};
  is_it = ! cellfun ("isempty", regexp (name, units(:,1)));
  label = [plain(name), units{is_it,2}];
endfunction

function draw_curves (ax, averted, m, inputs, key)
  most_markers = 30;
  x = inputs(1).values + zeros (size (averted));
  curve = ones (size (averted));
  if (numel (inputs) > 1)
    curve .*= reshape (1:numel (inputs(2).values), size (inputs(2).values));
  endif
  for n = 1:max (curve(:))
    points = sortrows ([x(curve == n)(:), 100 * averted(curve == n)(:)]);
    colour = __sirs.draw.palette (n);
    style = {"color", colour, "linewidth", 1.5};
    line (ax, points(:,1), points(:,2), style{:}, "tag", "averted");
    if (rows (points) <= most_markers)
      __sirs.draw.markers (ax, points(:,1), points(:,2),
                           {"color", colour, "marker", "o", "markersize", 4, ...
                            "markerfacecolor", colour});
    endif
    if (numel (inputs) > 1)
      key(end+1,:) = {sprintf("%s = %.4g", plain (inputs(2).name),
                              inputs(2).values(n)), style};
    endif
  endfor
  __sirs.draw.share_axis (ax, "y", averted, m);
  xlabel (ax, axis_label (inputs(1).name));
  __sirs.draw.panel_key (ax, key, @__sirs.draw.key_text);
endfunction

function draw_histogram (ax, averted, m, calendar)
  percent = 100 * averted(:);
  n_bins = min (max (sqrt (numel (percent)), 10), 40);
  span = max (max (percent) - min (percent), 1);
  width = __sirs.draw.round_step (span / n_bins);
  ## The last bin holds 100 too, so that none lies beyond it.
  bin = min (floor (percent / width), ceil (100 / width) - 1);
  counts = accumarray (bin - min (bin) + 1, 1);
  lefts = width * (min (bin):max (bin))';
  top = 1.1 * max (counts);
  __sirs.draw.boxes (ax, lefts + width * [0.04, 0.96], counts .* [0, 1],
                     0.5 + 0.5 * __sirs.draw.palette (1));
  limits = 100 * __sirs.model.middle_range (averted(:));
  key = {"Median", {"color", "k", "linewidth", 1.5}
         "The middle 95%", {"color", "k", "linewidth", 1, "linestyle", "--"}};
  line (ax, limits([2, 2]), [0, top], key{1,2}{:}, "tag", "median");
  line (ax, limits([1, 1, 1, 3, 3]), [0, top, NaN, 0, top], key{2,2}{:});
  step = max (__sirs.draw.round_step (top / 8), 1);
  set (ax, "xlim", [lefts(1) - width, lefts(end) + 2 * width], "ylim", [0, top],
       "ytick", 0:step:top);
  xlabel (ax, __sirs.draw.share_label (m));
  ylabel (ax, "Scenarios");
  __sirs.draw.panel_key (ax, [calendar; key], @__sirs.draw.key_text);
endfunction
