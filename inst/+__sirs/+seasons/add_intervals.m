## FIT as the gateway gives it, with what its draws show: the intervals, the
## band of the wave, the share of each optimum, and what the data do not pin
## down.

function fit = add_intervals (fit)
  ## An interval pins nothing down if it spans more than a quarter of a year, or
  ## these factors.
  widest = struct ("R0", 2, "seasonality", 3, "imports", 10);
  widest_peak = 0.25;
  fit.ci = struct ();
  fit.unidentifiable = cell (1, 0);
  for name = fit.parameters
    ci = fit.ci.(name{1}) = ends (fit.draws.(name{1})(:));
    if (strcmp (name{1}, "peak_date"))
      is_loose = diff (ci) > widest_peak;
    else
      is_loose = ci(2) > widest.(name{1}) * ci(1);
    endif
    if (is_loose)
      fit.unidentifiable(end+1) = name;
    endif
  endfor
  fit.ci.infections = ends (fit.drawn.infections);
  fit.n_draws = numel (fit.drawn.infections);
  fit.band = ends (fit.drawn.shares);
  is_from = fit.drawn.optimum == 1:numel (fit.optima.overlap);
  fit.optima.share = sum (is_from, 1)' / nnz (is_from);
  fit = rmfield (fit, "drawn");
endfunction

function limits = ends (values)
  limits = __sirs.model.middle_range (values);
  limits = limits(:, [1, 3]);
endfunction
