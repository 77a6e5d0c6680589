## The two programmes that a SETTING compares: the baseline, and then the plan.
## Each has a calendar (campaigns, dates, every and rollout), an uptake, the
## span of time in which it starts campaigns, the time from which no dose is
## given, a label, a phrase such as "with doses", and its result in any IMPACT.

function list = runs (setting, impact = struct ("baseline", []))
  plan = programme (setting, setting.model.uptake);
  if (isempty (setting.current))
    baseline = plan;
    baseline.campaigns = baseline.dates = [];
    words = {"Without doses", "without doses"; "With doses", "with doses"};
  else
    baseline = programme (setting.current, setting.model.current.uptake);
    words = {"Today's programme", "under today's programme"
             "New plan",          "under the new plan"};
  endif
  if (isfinite (setting.years))
    plan.in_force(1) = setting.start;
  endif
  list = [baseline, plan];
  [list.label] = words{:,1};
  [list.phrase] = words{:,2};
  [list.result] = deal (impact.baseline, impact);
endfunction

function run = programme (calendar, uptake)
  run = struct ("campaigns", {calendar.campaigns}, "dates", {calendar.dates},
                "every", calendar.every, "rollout", calendar.rollout,
                "uptake", uptake, "in_force", [-Inf, Inf], "stop", Inf);
  ## One value a group, and 0 for a group that has no date.
  if (numel (run.campaigns) > 1)
    run.uptake = uptake(:)' .* ! cellfun ("isempty", run.campaigns);
  endif
endfunction
