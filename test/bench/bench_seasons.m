## A fit to ten seasons of an RSV-like series, against its aims in seconds and
## against fminsearch over ode45.

function bench_seasons ()
  truth = sirs_model (1.55, "infection", struct ("omega", 1), "seasonality", 0.1,
                      "peak_date", 0.4, "imports", 0.02);
  [data, level] = observe (truth);
  printf ("\nTime a fit to seasons\n");
  [estimate, m] = best_time (@() sirs_fit_seasons (data, truth, "infections", level));
  report_job ("seasons, the estimate", estimate, 0.5);
  [draws, fit] = best_time (@() with_draws (data, truth, level));
  report_job ("seasons, 200 draws", draws, 5);

  groups = sirs_model (truth, age_groups (3){:},
                       "infection", struct ("omega", 1, "waning", "weibull", "shape", 2),
                       "efficacy", 0.6, "omega", 2,
                       "current", {"campaigns", "1 Mar", "rollout", 0.15, ...
                                   "uptake", [0, 0, 0.7]});
  [of_groups, its_level] = observe (groups);
  report_job ("the same, three groups",
               best_time (@() with_draws (of_groups, groups, its_level)), 60);

  target = sqrt (mean (fit.seasons.shares, 2));
  cost = @(x) misfit (truth, [x(1:3), exp(x(4))], fit.seasons.start, target, level);
  began = bench_clock ();
  ## From one start, which is a good one.
  [~, least] = fminsearch (cost, [1.5, 0.15, 0.35, log(0.01)],
                               optimset ("TolX", 1e-4, "TolFun", 1e-8));
  plain = bench_clock () - began;
  ours = [m.R0, m.seasonality, m.peak_date, log(m.imports)];
  ## fminsearch stops short in the flat valley, so the misfits are compared.
  assert (cost (ours), least, -0.2);
  assert (cost (ours) <= least);
  report_ratio ("seasons, the estimate", estimate, "fminsearch, ode45", plain, 1000);
endfunction

function [data, level] = observe (m)
  randn ("state", 1);
  randp ("state", 1);
  data = simulated_cases (m, datenum (2009, 12, 1) + 7 * (0:526), 0.03);
  data.cases = randp (100 * data.cases / mean (data.cases));
  [~, impact] = sirs_impact (m);
  level = impact.baseline.infections;
endfunction

function fit = with_draws (data, m, level)
  [~, fit] = sirs_fit_seasons (data, m, "infections", level * [0.7, 1 / 0.7]);
endfunction

## The state has 12 moments of the recovered's protection, s, i and the infections.
## Twelve years let it settle.
function total = misfit (m, values, start, target, level)
  y = [0.9 ./ (1:12)'; 0.09; 0.01; 0];
  y(1:12) .*= 0.7 .^ (0:11)';
  times = start + [0, 12 + (0:52) / 52];
  [~, y] = ode45 (@(t, y) slope (m, values, t, y), times, y,
                  odeset ("RelTol", 1e-6, "AbsTol", 1e-10));
  cases = max (diff (y(2:end, end)), 0);
  total = sumsq (sqrt (cases / sum (cases)) - target) + 4 * log (sum (cases) / level) ^ 2;
endfunction

function dy = slope (m, values, t, y)
  season = 1 + values(2) * cos (2 * pi * (t - values(3)));
  force = values(1) * (m.gamma + m.mu) * season * y(14) + values(4);
  lost = force * (y(1:12) - y([2:12, 12]));
  infected = force * y(13) + lost(1);
  dy = [m.gamma * y(14) - m.infection.omega * (0:11)' .* y(1:12) - lost
        m.mu - force * y(13)
        infected - m.gamma * y(14)] - m.mu * y(1:14);
  dy(15) = infected;
endfunction
