## The estimates of the entries AT and their limits, in percent and checked.

function [protection, ci, notes, cautions] = settle_estimates (sheet, at,
                                                               estimates,
                                                               is_percent)
  ## Rounding, or reading off a figure, can lift an estimate this far.
  most_percent = 100.5;
  lines = @(is_so) __sirs.sheet.list_lines (sheet, at.row(is_so));
  cautions = cell (0, 2);
  ratio = __sirs.effectiveness.find_ratio_label (sheet, at, estimates);
  if (! isempty (ratio))
    ratio = sprintf (["the table says %s, but a ratio is not protection; ", ...
                      "if the estimates are ratios, give 1 - ratio instead"],
                     __sirs.sheet.quote (ratio));
    cautions(end+1, :) = {"sirs:ratio", ratio};
  endif

  values = estimates.values;
  reason = "as \"percent\" says";
  if (isempty (is_percent))
    [is_percent, reason] = judge_scale (sheet, at, estimates,
                                        most_percent / 100, ratio);
  endif
  notes = {sprintf("Estimates are %s, %s.",
                   merge (is_percent, "in percent", "fractions"), reason)};
  is_small = values(:, 1) > 0 & max (values, [], 2) <= 1;
  if (is_percent && sheet.is_workbook && any (is_small) && ! all (is_small))
    text = sprintf (["the estimate on %s is at most 1%%, but a workbook ", ...
                     "stores the 60%% that it shows as 0.6; if that ", ...
                     "happened, give all of its cells the same format"],
                    lines (is_small));
    cautions(end+1, :) = {"sirs:mixed-scale", text};
  endif
  if (! is_percent)
    ## Through text, so that 0.57 gives 57 and not 56.99999999999999.
    values(:) = sscanf (sprintf ("%.15g ", 100 * values), "%f");
  endif
  protection = values(:, 1);
  ci = values(:, 2:3);
  bad = find (protection > most_percent | any (isinf (values), 2), 1);
  if (! isempty (bad))
    __sirs.sheet.refuse_cell (sheet, at.estimate(bad),
                              ["is %g%%, which no protection can be; mend ", ...
                               "it, or see \"protection\" and \"percent\""],
                              protection(bad));
  endif
  is_over = protection > 100;
  if (any (is_over))
    notes{end+1} = sprintf ("Just over 100%% is read as 100, on %s.",
                            lines (is_over));
    protection(is_over) = 100;
    ci(is_over & ci > 100) = 100;
  endif

  ## Such a row would get an infinite weight.
  has_no_width = (max (ci, [], 2) == min (ci, [], 2)
                  & (! any (isnan (ci), 2) | max (ci, [], 2) == protection));
  if (any (has_no_width))
    ci(has_no_width, :) = NaN;
    text = ["limits of zero width count as missing, on ", lines(has_no_width)];
    cautions(end+1, :) = {"sirs:skipped-rows", text};
  endif
  ## Limits taken from those of a ratio are often left in its order.
  is_reversed = ci(:, 1) > ci(:, 2);
  ci(is_reversed, :) = fliplr (ci(is_reversed, :));
  is_outside = protection < ci(:, 1) | protection > ci(:, 2);
  n_limits = sum (! isnan (ci), 2);
  bad = find (is_outside
              & (is_reversed | 2 * nnz (is_outside) > nnz (n_limits)),
              1);
  if (! isempty (bad))
    __sirs.sheet.propose (sheet, "ci", {{"none"}});
    __sirs.sheet.refuse_cell (sheet, at.estimate(bad),
                              ["lies outside its limits, %g%% and %g%%, ", ...
                               "so they may be another column's or in ", ...
                               "another unit; name the right ones as ", ...
                               "\"ci\", or give \"ci\", \"none\""],
                              values(bad, 2:3));
  endif
  if (! any (n_limits))
    ci = [];
    notes{end+1} = "No limits are read, so a fit weights the rows equally.";
    return;
  endif
  for remark = {is_reversed, "The upper limit came first on %s.";
                is_outside, "The estimate lies outside its limits on %s.";
                n_limits == 1, ...
                "One limit is missing on %s; a fit mirrors the other.";
                n_limits == 0, ...
                ["Both limits are missing on %s.  A fit skips such rows, ", ...
                 "or uses no limits if too few would be left."]}'
    if (any (remark{1}))
      notes{end+1} = sprintf (remark{2}, lines (remark{1}));
    endif
  endfor
endfunction

function [is_percent, reason] = judge_scale (sheet, at, estimates,
                                             most_fraction, ratio)
  ## As in the fit: noise can lift a fraction over 1, but not to this.
  least_percent = 2;
  values = estimates.values;
  roles = __sirs.effectiveness.classify (sheet.names);
  is_small = max (values, [], 2) <= 1 & values(:, 1) > 0;
  [top, doubtful] = max (values(:, 1));
  is_percent = true;
  if (any (estimates.has_percent))
    reason = "as the cells say";
    doubtful = find (is_small & ! estimates.has_percent, 1);
  elseif (any (roles.has_percent(sheet.columns.estimate)))
    reason = "as the header says";
    ## A workbook stores the 82% that it shows as 0.82.
    doubtful = doubtful(sheet.is_workbook && max (values(:)) <= most_fraction);
  elseif (max (values(:)) >= least_percent
          || (top < -least_percent && min (values(:)) > -100))
    reason = "since some values are 2 or more in size";
    doubtful = doubtful(top > 0 && top <= 1 && all (values(:, 1) >= 0)
                        && ! any (values(:, 2) <= values(:, 1)));
  else
    is_percent = false;
    reason = "since none is over 1";
    doubtful = doubtful(top > most_fraction || top < -1);
  endif
  if (! isempty (doubtful) && ! isempty (ratio))
    __sirs.errors.refuse ("%s", ratio);
  elseif (! isempty (doubtful))
    is_fraction = top <= most_fraction;
    __sirs.sheet.propose (sheet, "percent", {! is_fraction, is_fraction});
    __sirs.sheet.refuse_cell (sheet, at.estimate(doubtful),
                              ["could be a fraction or percent; name ", ...
                               "\"percent\" as true or false"]);
  endif
endfunction
