## The long run of a policy, against that with no doses.

%!function impact = impact_of (varargin)
%!  evalc ("[averted, impact] = sirs_impact (varargin{:});");
%!  impact.averted = averted;
%!endfunction

## The means a year over the second half of a plain run.  A smooth window makes
## them exact for any cycle that is short beside the run.
%!function means = plain_means (years, reltol, varargin)
%!  warning ("off", "sirs:units", "local");
%!  warning ("off", "sirs:dose-lowers-protection", "local");
%!  t = linspace (years / 2, years, 4001);
%!  sol = sirs_simulate (varargin{:}, "initial", "endemic", "times", [0, t],
%!                       "reltol", reltol);
%!  weights = sin (pi * (0.5:4000) / 4000) .^ 4;
%!  means = weights * diff ([sol.infections, sol.burden, sol.doses](2:end, :)) ...
%!          / sum (weights) / (t(2) - t(1));
%!endfunction

## A plain run has the same means, repeats after the period and no part of it,
## and has the same extremes.
%!function impact = check_cycle (years, varargin)
%!  impact = impact_of (varargin{:});
%!  assert ([impact.infections, impact.burden, impact.doses],
%!          plain_means (years, 5e-5, varargin{:}), -1e-4);
%!  warning ("off", "sirs:units", "local");
%!  n = 1200;
%!  t = years + impact.period * (0:2 * n - 1) / n;
%!  i = sirs_simulate (varargin{:}, "initial", "endemic", "times", [0, t],
%!                     "reltol", 1e-4).prevalence(2:end);
%!  change = @(lag) max (abs (log (i(lag + (1:n)) ./ i(1:n))));
%!  assert (change (n) < 3e-3);
%!  assert (arrayfun (change, n ./ [2 3 5]) > 0.01);
%!  assert ([impact.lowest, impact.highest], [min(i), max(i)], -2e-3);
%!  assert (impact.t([1 end]), [0; impact.period], 1e-12);
%!  assert (max (impact.prevalence), impact.highest, -0.01);
%!endfunction

%!shared m
%! m = sirs_model (2.5, "efficacy", 0.6, "uptake", 0.6, "seasonality", 0.2,
%!                 "imports", 1e-3);

%!test  # against the moment equations
%! slow = sirs_model (m, "gamma", 12, "mu", 0.3);
%! times = 0:0.25:14;
%! yearly = @(dates) diff (nthargout (2, @campaigns_by_moments, slow, dates,
%!                                    times, [0.3 0.05 0.65])([end-4, end]));
%! impact = impact_of (slow, "campaigns", 0.75);
%! expected = [yearly(0.75), yearly([])];
%! assert ([impact.infections, impact.baseline.infections], expected, -1e-4);
%! assert (impact.averted, 1 - expected(1) / expected(2), 1e-4);
%! assert ([impact.doses, impact.period, impact.baseline.doses], [0.6 1 0]);
%! assert (impact.doses_per_averted, 0.6 / diff (expected), -1e-3);

%!test  # below the threshold, imports keep up a steady state
%! for R0 = [0.5 0.59]
%!   impact = impact_of (R0, "imports", 1e-3);
%!   assert (impact.period, 0);
%!   assert (impact.infections, plain_means (20, 1e-6, R0, "imports", 1e-3)(1),
%!           -1e-5);
%! endfor

%!test  # yearly cycles, with rollouts, other curves and severe disease
%! check_cycle (40, m, "campaigns", [0.3 0.9], "rollout", 0.25);
%! check_cycle (30, m, "gamma", 20, "campaigns", 0.75, "waning", "weibull",
%!              "shape", 1.5, "severity", 0.02,
%!              "severe", struct ("efficacy", 0.9, "omega", 0.5));
%! check_cycle (40, m, "gamma", 20, "interval", 0.8);
%! check_cycle (40, m, "k", 3, "strategy", "informed", "supply", 0.3,
%!              "uptake", 1, "imports", 0);

%!test  # cycles of several years, from the calendar or from the seasons
%! assert (check_cycle (90, m, "campaigns", 1.7, "every", 3).period, 3);
%! assert (impact_of (m, "campaigns", [0.7 1.7], "every", 2).period, 1);
%! assert (impact_of (m, "seasonality", 0, "campaigns", 0.1, "every",
%!                    0.4).period, 0.4, 1e-12);
%! measles = {17, "gamma", 28, "omega", 1e-3, "mu", 0.02, "seasonality", 0.2};
%! assert (check_cycle (600, measles{:}).period, 2);

%!test  # boosters by the clock make cycles of their own
%! impact = check_cycle (200, 5, "waning", "linear", "interval", 1);
%! assert ([impact.lowest, impact.highest], [0.0022 0.070], -0.03);
%! assert (check_cycle (150, 2, "interval", 1.7).highest, 0.059, 5e-4);

%!test  # waves that near their cycle over centuries are not irregular
%! assert (impact_of (2, "supply", 0.5).period, 0.968, 1e-3);

%!test  # a steep curve cycles, though no plain run would leave its equilibrium
%! steep = {2, "waning", "weibull", "shape", 5};
%! impact = impact_of (steep{:});
%! assert (impact.highest > 2 * sirs_endemic_level (steep{:}));
%! assert (impact.infections,
%!         plain_means (80, 2e-5, steep{:}, "forcing", [0 0.9; 0.1 1])(1), -1e-4);

%!test  # a steady state is the endemic level
%! for run = {{5}, {5, "sigma", 0.5, "interval", 0.75}, {1.001}, ...
%!            {3, "k", 4, "strategy", "informed", "supply", 0.3}}
%!   impact = impact_of (run{1}{:});
%!   level = sirs_endemic_level (run{1}{:});
%!   assert ([impact.infections / 50.0125, impact.lowest, impact.highest],
%!           level * [1 1 1], -1e-4);
%!   assert (impact.period, 0);
%! endfor

%!test  # the disease dies out below Rv = 1, and persists just above it
%! closed = sirs_model (m, "imports", 0, "gamma", 10);
%! R0 = 2.5 / sirs_reproduction_number (closed, "campaigns", 0.75);
%! below = impact_of (closed, "R0", 0.999 * R0, "campaigns", 0.75);
%! assert ([below.averted, below.burden, below.highest, below.period, ...
%!          below.doses], [1 0 0 0 0.6]);
%! ## This takes over a thousand years to settle.
%! above = {closed, "R0", 1.0008 * R0, "campaigns", 0.75};
%! impact = impact_of (above{:});
%! assert (impact.infections, plain_means (4000, 1e-7, above{:})(1), -1e-4);
%! assert (impact.period, 1);
%! assert (sirs_impact (closed, "R0", 0.9, "campaigns", 0.75), 0);

%!test  # a run that never repeats
%! chaotic = {17, "omega", 0.02, "mu", 0.01, "seasonality", 0.5, "imports", 1e-6};
%! plan = {"campaigns", 0.7, "uptake", 0.1, "efficacy", 0.5};
%! impact = impact_of (chaotic{:}, plan{:});
%! assert (isnan (impact.period + impact.baseline.period));
%! assert (impact.averted, 1 - plain_means (3000, 1e-3, chaotic{:}, plan{:})(1)
%!                             / plain_means (3000, 1e-3, chaotic{:})(1), 0.005);
%! warning ("off", "sirs:deep-trough", "local");
%! assert_warning (@() sirs_impact (chaotic{:}, plan{:}),
%!                 'never repeats; its means are over the years \d+ to \d+');

%!test  # and one whose doses nearly treble the burden, and so its error
%! run = {8.5, "gamma", 97, "omega", 0.0247, "efficacy", 0.4, "waning", ...
%!        "linear", "seasonality", 0.06, "imports", 0.0011};
%! impact = impact_of (run{:}, "interval", 4.21);
%! assert (impact.averted, 1 - plain_means (1000, 1e-3, run{:}, "interval", 4.21)(1)
%!                             / impact.baseline.infections, 0.005);

%!test  # no uptake, efficacy or burden: nothing is averted
%! assert (sirs_impact (m, "campaigns", 0.75, "uptake", 0), 0);
%! assert (sirs_impact (m, "interval", 1, "uptake", 0), 0);
%! assert (sirs_impact (m, "campaigns", 0.75, "efficacy", 1e-9), 0, 1e-4);
%! assert (sirs_impact (m, "campaigns", 0.75, "severity", 0), 0);

%!test  # shifting the season and the dates together changes nothing
%! averted = @(shift) sirs_impact (m, "peak_date", shift, "rollout", 0.2,
%!                                 "campaigns", mod ([0.3 0.75] + shift, 1));
%! assert (arrayfun (averted, [0.25 0.61]), averted (0) * [1 1], 1e-4);

%!test  # severe protection lowers only the burden, and severity scales it
%! plain = impact_of (m, "campaigns", 0.75);
%! with = @(e) impact_of (m, "campaigns", 0.75, "severity", 0.1,
%!                        "severe", struct ("efficacy", e));
%! assert (with (0.3).burden, 0.1 * plain.burden, -1e-4);
%! assert (with (0.9).infections, plain.infections, -1e-4);
%! assert (with (0.9).averted > plain.averted + 0.05);

%!test  # a sweep has the bits of its single calls, on any number of threads
%! [R0, efficacy] = ndgrid ([0.5 2 NaN 3], [0.4 0.8]);
%! ask = @(r, e) impact_of (m, "R0", r, "efficacy", e, "campaigns", 0.75,
%!                          "rollout", 0.1);
%! swept = ask (R0(:, 1), efficacy(1, :));
%! singles = arrayfun (ask, R0, efficacy);
%! assert (size (swept.averted), [4 2]);
%! assert (isnan (swept.averted), isnan (R0));
%! for field = {"averted", "burden", "doses", "period", "doses_per_averted", ...
%!              "highest", "lowest"}
%!   assert (swept.(field{1})(:), [singles.(field{1})]');
%! endfor
%! for n = [1 3]
%!   assert (with_threads (n, @() ask (R0, efficacy)), swept);
%! endfor
%! assert (size (ask (zeros (0, 3), 0.5).averted), [0 3]);

%!error id=sirs:too-large sirs_impact (m, "campaigns", 0.5, "gamma", 1e12)

%!test  # warnings
%! assert_warning (@() sirs_impact (m, "campaigns", 0.75), "");
%! deep = {1.5, "seasonality", 1, "gamma", 100, "omega", 3, "campaigns", 0.8, ...
%!         "uptake", 0.1};
%! warning ("off", "sirs:irregular", "local");
%! assert_warning (@() sirs_impact (deep{:}), "sirs:deep-trough");
%! assert_warning (@() sirs_impact (deep{:}, "imports", 1e-3), "");
%! assert (assert_warning (@() sirs_impact (5, "efficacy", 0.4, "supply", 12),
%!                         "sirs:dose-lowers-protection") < -1);

%!test  # a slow echo of boosters, or a rollout's ripple, is a steady state
%! cases = {{2, "sigma", 0.5, "imports", 0.1, "supply", 3}
%!          {1.05, "sigma", 0.5, "efficacy", 0.7, "omega", 0.2, "imports", ...
%!           1e-6, "campaigns", [0.1 0.2 0.9], "rollout", 1}};
%! for inputs = cases'
%!   [~, impact] = sirs_impact (inputs{1}{:});
%!   sol = sirs_simulate (inputs{1}{:}, "initial", "endemic", "times",
%!                        [0 600 700]);
%!   assert (impact.period, 0);
%!   assert (impact.infections, diff (sol.infections(2:3)) / 100, -1e-4);
%! endfor

%!test  # endless perfect doses stop imports too
%! [averted, impact] = sirs_impact (2, "imports", 0.5, "supply", [1e40 Inf]);
%! assert ([averted(:), impact.infections(:)], [1 0; 1 0], 1e-30);

%!test  # while Rv is over 1 the disease comes back, after however many centuries
%! slow = {1.5, "omega", 0.02, "uptake", 0.32};
%! late = @(varargin) diff (sirs_simulate (varargin{:}, "initial", "endemic",
%!                                         "times", [0 2500 3000]).infections(2:3));
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! for plan = {{"campaigns", 0}, {"campaigns", 0, "imports", 1e-40}, ...
%!             {"campaigns", 0.3, "rollout", 0.2, "seasonality", 0.01}}
%!   impact = impact_of (slow{:}, plan{1}{:});
%!   assert (impact.infections, late (slow{:}, plan{1}{:}) / 500, -1e-3);
%!   assert (impact.averted, 0.9527, 1e-3);
%! endfor
%! impact = impact_of (slow{:}, "interval", 1);
%! assert (impact.infections,
%!         50.0125 * sirs_endemic_level (slow{:}, "interval", 1), -1e-3);

%!test  # also when the wait would outlast any simulation
%! for plan = {{"campaigns", 0}, {"interval", 1}}
%!   run = @(Rv) {"omega", 0.02, "uptake", 0.32, plan{1}{:}, "R0", Rv / ...
%!                sirs_reproduction_number(1, "omega", 0.02, "uptake", 0.32,
%!                                         plan{1}{:})};
%!   ## So near the threshold, infections are in proportion to Rv - 1.
%!   assert (impact_of (run (1.005){:}).infections
%!           / impact_of (run (1.0005){:}).infections, 10, -0.02);
%! endfor

%!test  # and in a group that hardly meets the others
%! warning ("off", "sirs:no-ageing", "local");
%! plan = {"omega", 0.02, "campaigns", 0};
%! alone = @(R0, uptake) impact_of (R0, "uptake", uptake, plan{:}).infections;
%! for link = [0 1e-30]
%!   together = impact_of (1.5, "population", [1 1 1], "uptake", [0.32 0 0.6],
%!                         "contacts", eye (3) + link, plan{:});
%!   assert (together.groups.infections(1:2)
%!           ./ [alone(1.5, 0.32), alone(1.5, 0)], [1 1], 2e-3);
%!   assert (together.groups.infections(3), 0, 1e-20);
%! endfor

%!test  # a strong force, under which one place in a rollout and two can agree
%! run = {5.78, "gamma", 84, "efficacy", 0.666, "omega", 0.633, "uptake", 0.85, ...
%!        "infection", struct("omega", 0.34), "seasonality", 0.136, ...
%!        "imports", 0.0064, "campaigns", 0.786, "rollout", 0.15};
%! assert (impact_of (run{:}).infections, plain_means (40, 1e-5, run{:})(1), -5e-5);

%!test  # a group's long wait is skipped while another has the disease
%! warning ("off", "sirs:no-ageing", "local");
%! warning ("off", "sirs:contacts", "local");
%! for curve = {"exponential", "linear"}
%!   plan = {1.5, "omega", 0.02, "campaigns", 0, "gamma", 10, ...
%!           "infection", struct("waning", curve{1})};
%!   together = impact_of (plan{:}, "uptake", [0.338 0.1], "population", [1 1],
%!                         "contacts", [1 0; 0.1 1]);
%!   assert (together.groups.infections(1)
%!           / impact_of (plan{:}, "uptake", 0.338).infections, 1, 1e-3);
%! endfor

%!error <has not settled after thousands of years>
%! warning ("off", "sirs:units", "local");
%! sirs_impact (1.5, "omega", 0.002, "mu", 0, "campaigns", 0, "uptake", 0.3);

%!test  # near the divide between two long runs, a coarse rollout does not decide
%! run = {3.05922, "omega", 1.73968, "imports", 1e-3, "seasonality", 0.26582, ...
%!        "efficacy", 0.58426, "uptake", 0.43842, "campaigns", 0.21619, ...
%!        "rollout", 0.4, "infection", struct("waning", "weibull", "shape", 2.5)};
%! assert (impact_of (run{:}).infections, plain_means (100, 1e-4, run{:})(1), -1e-4);
