## Draw a series of cases in AX, under this LABEL.  Days without a count are
## grey, and the line breaks there.

function cases (ax, data, label)
  span = [data.dates(1), data.dates(end) + 1];
  __sirs.draw.amount_axis (ax, "y", data.cases, label);
  is_known = ! isnan (data.cases);
  [periods, counts] = deal (data.dates(is_known, :), data.cases(is_known));
  gaps = __sirs.cases.gaps ([span([1, 1]) - 1; periods; span([2, 2])]);
  if (! isempty (gaps))
    ## One patch for all, since a daily series may have thousands.
    height = get (ax, "ylim")([1, 1, 2, 2])';
    patch (ax, (gaps + [0, 1])(:, [1, 2, 2, 1])',
           repmat (height, 1, rows (gaps)), [0.88, 0.88, 0.88],
           "edgecolor", "none", "tag", "box");
  endif
  ## Each count is level over its period, and a NaN follows it before a gap.
  x = periods(:, [1, 2, 2]) + [0, 1, 1];
  y = counts(:, [1, 1, 1]);
  y(ismember (periods(:, 2) + 1, gaps(:, 1)), 3) = NaN;
  line (ax, x'(:), y'(:), "color", __sirs.draw.palette (1), "tag", "cases");
  mark_dates (ax, span);
endfunction

function mark_dates (ax, span)
  most_ticks = 7;
  [year, month] = datevec (span);
  n_months = 12 * diff (year) + diff (month);
  if (n_months < 3)
    ticks = span(1):ceil (diff (span) / (most_ticks - 1)):span(2) - 1;
    left_out = "";
  else
    strides = [1, 2, 3, 6, 12 * [1, 2, 5, 10, 20, 50, 100, 200, 500]];
    stride = strides(find (n_months ./ strides <= most_ticks
                           * (1 + (strides >= 12)), 1));
    months = 0:stride:12 * (year(2) + 1);
    ticks = datenum (floor (months / 12), mod (months, 12) + 1, 1);
    ticks = ticks(ticks >= span(1) & ticks <= span(2));
    ## A label leaves out the day, or all but the year.
    left_out = merge (stride < 12, '^1 ', '^.* ');
  endif
  labels = arrayfun (@__sirs.words.date, ticks, "UniformOutput", false);
  set (ax, "xlim", span, "xtick", ticks, "xticklabel",
       regexprep (labels, left_out, ""));
endfunction
