## The result of sirs_compare, from what the gateway gives: the shares AVERTED
## and the IMPACT per person per year, with the plans changing fastest, and the
## SETTINGS of the plans.

function result = comparison (averted, impact, settings)
  setting = settings{1};
  n_plans = numel (settings);
  years = merge (isinf (setting.years), 1, setting.years);
  people = setting.model.population;
  if (isempty (people))
    people = 1;
  endif
  plans = totals (impact, n_plans, years * people);
  ## Each plan's rows repeat the baseline.
  baseline = totals (impact.baseline, n_plans, years * people, 1);

  result.names = cellfun (@(plan) plan.name, settings, "UniformOutput", false);
  result.averted = by_plan (averted, n_plans);
  for name = {"burden", "infections", "doses"}
    result.(name{1}) = plans.(name{1});
  endfor
  result.baseline = baseline;
  result.groups = plans.groups;
  result.groups.averted = __sirs.model.share_averted (plans.groups.burden,
                                                      baseline.groups.burden);
  result.doses_per_averted = by_plan (impact.doses_per_averted, n_plans);
  result.chance_best = chance_best (__sirs.model.standing (result));
  result.weekly = plans.weekly;
  n_weeks = rows (plans.weekly);
  result.weeks = setting.start + years * (0:n_weeks - 1)' / n_weeks;
endfunction

## A row a scenario, a column a plan, and a page for each column of VALUES.
function values = by_plan (values, n_plans, kept = 1:n_plans)
  values = reshape (values, n_plans, rows (values) / n_plans, columns (values));
  values = permute (values(kept, :, :), [2 1 3]);
endfunction

function run = totals (amounts, n_plans, person_years, varargin)
  arranged = @(values) by_plan (values, n_plans, varargin{:});
  for name = {"burden", "infections", "doses"}
    run.(name{1}) = sum (person_years) * arranged (amounts.(name{1}));
    groups.(name{1}) = arranged (person_years(:)' .* amounts.groups.(name{1}));
  endfor
  run.groups = groups;
  run.weekly = permute (run.burden .* arranged (amounts.share_by_week),
                        [3 2 1]);
endfunction

## Plans that tie share a scenario.  One that holds a NaN is left out.
function chance = chance_best (averted)
  ## Plans that differ only by the simulator's error, such as two dates where
  ## there are no seasons, come this close.
  tie = 2e-5;
  averted = averted(! any (isnan (averted), 2), :);
  is_best = averted >= max (averted, [], 2) - tie;
  chance = sum (is_best ./ sum (is_best, 2), 1) / rows (averted);
endfunction
