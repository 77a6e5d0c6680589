## That the numbers of a comparison in a SETTING are means over years that
## differ, as a cell of sentences.  It is empty if all years are alike.  The
## IMPACT has a row for each of the N_PLANS in each scenario.

function sentences = uneven_years (impact, setting, n_plans)
  is_known = ! isnan (impact.burden);
  if (isfinite (setting.years))
    is_uneven = __sirs.model.has_several_starts (impact, setting);
  else
    periods = [impact.period, impact.baseline.period];
    is_uneven = any (periods != 0 & ! __sirs.model.divides (periods, 1), 2);
  endif
  count = @(is_so) nnz (any (reshape (is_so, n_plans, []), 1));
  n_uneven = count (is_uneven & is_known);
  which = merge (n_uneven == count (is_known), "The",
                 sprintf ("In %d of the scenarios, the", n_uneven));
  sentences = {};
  if (n_uneven > 0)
    sentences = {[which " waves differ from year to year, so these are ", ...
                  "means" merge(isinf (setting.years), "",
                                " over starting years") "."], ...
                 "Any one year can differ widely."};
  endif
endfunction
