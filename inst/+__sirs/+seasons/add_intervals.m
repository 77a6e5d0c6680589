## The FIT of the model M as the gateway gives it, with what its draws show: the
## intervals, the band of the wave, the share of each optimum and of uneven
## years, and what the data do not pin down.

function fit = add_intervals (m, fit)
  ## Years count as uneven if the roots of their shares vary by this much, as
  ## they do if large and small ones differ by a fifth.
  uneven = 0.05;
  [drawn, bounds] = deal (fit.drawn, fit.bounds);
  fit = rmfield (fit, {"drawn", "bounds"});
  fit.ci = struct ();
  for name = fit.parameters
    fit.ci.(name{1}) = ends (fit.draws.(name{1})(:));
  endfor
  is_loose = cellfun (@(name) pins_nothing (name, m, fit, bounds),
                      fit.parameters);
  fit.unidentifiable = fit.parameters(is_loose);
  fit.ci.infections = ends (drawn.infections);
  fit.n_draws = numel (drawn.infections);
  fit.band = ends (drawn.shares);
  is_from = drawn.optimum == 1:numel (fit.optima.overlap);
  fit.optima.share = sum (is_from, 1)' / nnz (is_from);
  fit.uneven = nnz (drawn.unevenness > uneven) / nnz (is_from);
endfunction

## An interval pins nothing down if it is wide, or if a bound cuts it short.
function answer = pins_nothing (name, m, fit, bounds)
  [ci, faint] = deal (fit.ci.(name), bounds.faint_seasons);
  switch (name)
    case "R0"
      answer = ci(2) > 2 * ci(1);
    case "seasonality"
      answer = ci(2) > 3 * ci(1) || ci(1) < faint || ci(2) == 1;
    case "peak_date"
      answer = diff (ci) > 1 / 4 || m.seasonality < faint;
    case "imports"
      answer = (ci(2) > 10 * ci(1) || ci(1) < 2 * bounds.least_imports
                || m.imports > 0.95 * bounds.most_imported * fit.infections);
  endswitch
endfunction

function limits = ends (values)
  limits = __sirs.model.middle_range (values);
  limits = limits(:, [1, 3]);
endfunction
