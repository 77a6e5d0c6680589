## True if the plan of these two RUNS is to carry on as before, so that there is
## nothing to compare: it is today's programme, or neither run has a dose.

function answer = is_unchanged (runs)
  [baseline, plan] = num2cell (runs){:};
  if (iscell (baseline.campaigns))
    programme = @(run) {run.campaigns, run.every, run.rollout, run.uptake};
    answer = isequal (programme (baseline), programme (plan));
  else
    answer = (! any (plan.result.doses > 0)
              && isequaln (baseline.result.burden, plan.result.burden));
  endif
endfunction
