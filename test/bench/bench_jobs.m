## What a planner runs.  Each answer is checked against a plain simulation.
##
## The last job shares a supply among 18 age groups of five years.  For real
## ones, set BENCH_CONTACTS and BENCH_AGES to CSV files with the matrix, and with
## the groups' sizes in the last column.  Otherwise they are made up.

function bench_jobs ()
  printf ("\nTime a planner's job\n");
  autumn = {"campaigns", 0.8, "rollout", 0.15};
  n = 200;
  time_draws ("a draw, exponential infection", 0.002, ordinary_draws (n),
              autumn);
  time_draws ("a draw, Weibull infection", 0.025,
              ordinary_draws (n, "weibull", [1.5, 3]), autumn);
  time_draws ("a draw, logistic infection", 0.025,
              ordinary_draws (n, "logistic", [3, 50]), autumn);
  time_draws ("a draw, 3 groups, steep curves", 0.06,
              sirs_model (like_omicron (), "efficacy", 0.6 + 0.3 * rand (n, 1)),
              autumn);
  time_search ("their best date", 1, like_omicron ());
  [groups, kind] = eighteen_groups ();
  time_search (["sharing among 18 " kind " groups"], 3, like_influenza (groups),
               "supply", 0.1);
  time_next_winter ();
endfunction

## A committee's question, with the uncertainty of the dose, R0 and infection.
function time_next_winter ()
  winter = {"start", "1 Aug", "years", 1};
  plans = {"Later", {"campaigns", "1 Nov"}; "Children", {"uptake", [0.5, 0, 0.7]}
           "Twice", {"campaigns", {"1 Oct", "1 Feb"}}};
  m = anchored_draws (1000);
  [seconds, result] = best_time (@() quietly (@sirs_compare, m, winter{:},
                                              "plans", plans));
  assert (result.averted(1,2),
          by_settled_simulation (one_draw (m, 1, 1000), plans{2,2}{:}), 1e-3);
  report_job ("1,000 draws of 3 plans, one winter", seconds, 30);
  m = anchored_draws (200);
  [seconds, best] = best_time (@() quietly (@sirs_best_campaigns, m, winter{:}));
  assert (best.averted(1),
          by_settled_simulation (one_draw (m, 1, 200), "campaigns",
                                 best.campaigns), 1e-3);
  report_job ("one best date for 200 of them", seconds, 15);
endfunction

function m = anchored_draws (n)
  between = @(low, high) low + (high - low) * rand (n, 1);
  m = sirs_model (like_omicron (), "R0", between (1.7, 2.3),
                  "efficacy", between (0.6, 0.8), "omega", between (2, 5),
                  "infection", struct ("omega", between (1.1, 1.6), "shape", 2.6),
                  "current", {"campaigns", "1 Oct", "rollout", 0.15, ...
                              "uptake", [0, 0, 0.7]},
                  "observed", [900, 2500, 11000]);
endfunction

## Over the year from 1 August.
function averted = by_settled_simulation (m, varargin)
  start = 212 / 365;
  burden = @(varargin) diff (sirs_simulate (m, "times", [0, start, start + 1],
                                            "initial", "settled",
                                            varargin{:}).burden(2:3));
  averted = 1 - burden (varargin{:}, "start", start) / burden ();
endfunction

## Each number is uniform over its range.
function m = ordinary_draws (n, waning = "exponential", shapes = [])
  draw = @(range) range(1) + diff (range) * rand (n, 1);
  infection = struct ("omega", draw ([0.5, 2]), "waning", waning);
  if (! isempty (shapes))
    infection.shape = draw (shapes);
  endif
  m = sirs_model ("infection", infection, "imports", 10 .^ draw ([-3, -2]));
  ranges = struct ("R0", [1.5, 3.5], "gamma", [40, 120], "omega", [0.7, 3],
                   "efficacy", [0.4, 0.9], "uptake", [0.3, 0.8],
                   "seasonality", [0.05, 0.3]);
  for [range, name] = ranges
    m.(name) = draw (range);
  endfor
endfunction

## The groups are Sweden's, as credited in doc/examples/children_or_over_65s.m,
## and the curves are near those of doc/decision.md.  Only the oldest are dosed.
function m = like_omicron ()
  m = planner_model ("population", [2064983, 5223036, 1529783],
                     "contacts", [10.2092,  5.5716, 0.5134
                                  2.2028, 10.1587, 1.1724
                                  0.6930,  4.0030, 1.7378],
                     "severity", [0.2, 1, 15] / 1000, "uptake", [0, 0, 0.7],
                     "waning", "weibull", "shape", 1.15, "omega", 4.7,
                     "infection", struct ("omega", 1.35, "shape", 2.6),
                     "severe", struct ("efficacy", 0.8, "omega", 1.9));
endfunction

function m = like_influenza (groups)
  per_thousand = interp1 ([0, 5, 20, 50, 65, 75, 90], [6, 1, 2, 5, 20, 60, 60],
                          0:5:85, "previous");
  m = planner_model (groups{:}, "severity", per_thousand / 1000, "R0", 1.8,
                     "gamma", 90, "peak_date", "15 Jan", "uptake", 0.75,
                     "efficacy", 0.55, "omega", 1,
                     "infection", struct ("omega", 0.25));
endfunction

function [groups, kind] = eighteen_groups ()
  if (isempty (getenv ("BENCH_CONTACTS")))
    [groups, kind] = deal (age_groups (18), "made-up");
  else
    groups = {"contacts", csvread(getenv ("BENCH_CONTACTS")), ...
              "population", csvread(getenv ("BENCH_AGES"))(:, end)};
    kind = "real";
  endif
endfunction

## The check takes the first draw whose two long runs repeat yearly.
function time_draws (job, aim, m, plan)
  [seconds, averted] = best_time (@() quietly (@sirs_impact, m, plan{:}));
  warning ("off", "sirs:irregular", "local");
  [~, impact] = sirs_impact (m, plan{:});
  n = find (impact.period == 1 & impact.baseline.period == 1, 1);
  assert (averted(n), by_simulation (one_draw (m, n, numel (averted)), plan{:}),
          3e-4);
  report_job (job, seconds / numel (averted), aim);
endfunction

function m = one_draw (m, n, n_draws)
  for [value, name] = m
    if (isstruct (value))
      m.(name) = one_draw (value, n, n_draws);
    elseif (rows (value) == n_draws)
      m.(name) = value(n);
    endif
  endfor
endfunction

function time_search (job, aim, m, varargin)
  [seconds, best] = best_time (@() quietly (@sirs_best_campaigns, m, "rollout",
                                            0.15, varargin{:}));
  assert (best.averted,
          by_simulation (sirs_model (m, "uptake", best.uptake), "campaigns",
                         best.campaigns, "rollout", 0.15), 3e-4);
  report_job (job, seconds, aim);
endfunction

## Among many draws, a few never repeat.
function result = quietly (fn, varargin)
  warning ("off", "sirs:irregular", "local");
  result = fn (varargin{:});
endfunction

## Over the last 12 of 100 years.
function averted = by_simulation (m, varargin)
  burden = @(varargin) diff (sirs_simulate (m, "times", [0 88 100], "initial",
                                            "endemic", varargin{:}).burden(2:3));
  averted = 1 - burden (varargin{:}) / burden ();
endfunction
