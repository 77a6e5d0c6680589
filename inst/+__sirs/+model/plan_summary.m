## The numbers that the table, the file and the picture of a comparison show, so
## that all three agree.  Each amount has a row a plan, the columns [low,
## median, high] over the scenarios of the RESULT, and a page for everyone and
## then one for each group.

function summary = plan_summary (result)
  pages = @(run, name) cat (3, run.(name), run.groups.(name));
  burden = pages (result, "burden");
  baseline = pages (result.baseline, "burden");
  extra = __sirs.model.extra_doses (pages (result, "doses"),
                                    pages (result.baseline, "doses"));
  summary.baseline_burden = falling (baseline + 0 * burden);
  summary.burden = falling (burden);
  summary.cases_averted = rising (baseline - burden);
  summary.share_averted = rising (pages (result, "averted"));
  summary.extra_doses = rising (extra);
  summary.doses_per_averted = falling (result.doses_per_averted);
  ## Without extra doses, only the scenarios that gain have this number, and
  ## their range would hide those in which the plan does harm.
  summary.doses_per_averted(! (summary.extra_doses(:,2,1) > 0),:) = NaN;
endfunction

function limits = rising (values)
  limits = __sirs.model.middle_range (values);
  limits = permute (reshape (limits, columns (values), [], 3), [1, 3, 2]);
endfunction

## A limit can lie between two scenarios.  For an amount that falls as more is
## averted, this takes the same one as "rising" does for the cases averted.
function limits = falling (values)
  limits = -rising (-values)(:,[3, 2, 1],:);
endfunction
