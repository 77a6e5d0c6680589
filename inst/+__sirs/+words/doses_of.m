## When and to whom a RUN has campaigns in the model M, such as "gives doses on
## 1 Oct each year, to 70% of people".  What it shares with any run of TODAY is
## left unsaid.

function text = doses_of (run, m, today = [])
  if (isempty (__sirs.model.calendars (run, m)))
    text = "gives no doses";
    return;
  endif
  parts = {__sirs.words.campaigns(run, m), ...
           ["to " __sirs.words.uptake(run.uptake, m)]};
  if (! isempty (today))
    calendar = @(run) {run.campaigns, run.every, run.rollout};
    parts([isequal(calendar (run), calendar (today)), ...
           isequal(run.uptake, today.uptake)]) = [];
  endif
  text = merge (isempty (parts), "changes nothing",
                ["gives doses " strjoin(parts, ", ")]);
endfunction
