## The epidemic over time, against ode45, a plain grid of ages, and equilibria.

%!function [prevalence, doses] = by_ode45 (m, eta, y0, times, forcing)
%!  [rhs, ~, dose_rate] = ladder_system (m, eta);
%!  infectious = rows (y0) + (1:rows (y0));
%!  beta = m.R0 * (m.gamma + m.mu);
%!  slope = @(t, y) [rhs(y(1:end-1), beta * forcing (t) * sum (y(infectious)));
%!                   dose_rate(y(1:end-1))];
%!  [~, y] = ode45 (slope, times, [y0(:); 0],
%!                  odeset ("RelTol", 1e-9, "AbsTol", 1e-15));
%!  prevalence = sum (y(:, infectious), 2);
%!  doses = y(:, end);
%!endfunction

%!function result = by_age_grid (m, interval, start, initial, times, dt)
%!  ## Euler's method along ages.  Returns log prevalence and doses, by time.
%!  [~, plan] = sirs_reproduction_number (m);
%!  [~, w] = sirs_immunity (m, "efficacy", 1, "times", 0:dt:start + interval);
%!  sigma = [1 - w, 1 - m.efficacy * w];
%!  [s, i] = deal (initial(1) * plan.fractions, initial(2) * plan.fractions);
%!  r = zeros (size (sigma));
%!  r(1, 1:2) = initial(3) * plan.fractions;
%!  due = round (interval / dt) + 1:rows (r);
%!  beta = m.R0 * (m.gamma + m.mu);
%!  history = zeros (round (times(end) / dt) + 1, 2);
%!  doses = 0;
%!  for n = 1:rows (history)
%!    history(n, :) = [log(sum (i)), doses];
%!    if (n > round (start / dt))
%!      dosed = s + sum (r(due, 1:2) + r(due, 3:4));
%!      [s(:), r(due, :), r(1, 3:4)] = deal (0, 0, dosed);
%!      doses += sum (dosed);
%!    endif
%!    force = beta * sum (i);
%!    exposed = sum (sigma .* r);
%!    r .*= 1 - dt * (m.mu + force * sigma);
%!    r = [dt * m.gamma * i, 0, 0; r(1:end-1, :)];
%!    i += dt * (force * (s + exposed(1:2) + exposed(3:4))
%!               - (m.gamma + m.mu) * i);
%!    s += dt * (m.mu * plan.fractions - (m.mu + force) * s);
%!  endfor
%!  result = history(round (times / dt) + 1, :);
%!endfunction

%!function assert_is_population (sol)
%!  assert (all ([sol.s(:); sol.r(:); sol.r_leaky(:); sol.infectious(:)] >= 0));
%!  assert (sol.s + sol.infectious + sum (sol.r, 3),
%!          repmat (sol.fractions, size (sol.t)), 1e-12);
%!endfunction

%!test  # ladders follow the paper's equations, with leaky doses and seasons
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! rand ("seed", 6);
%! forcing = @(t) 1 + 0.3 * sin (2 * pi * t);
%! for trial = 1:6
%!   m = sirs_model (draw_ladder_model (), "gamma", 12);
%!   n = numel (m.rates);
%!   eta = 2 * rand (n, m.k) .^ 3;
%!   y0 = m.fractions' * [0.7, 0.01, 0.29, zeros(1, 2 * m.k - 1)];
%!   [prevalence, doses] = by_ode45 (m, eta, y0, 0:0.5:2, forcing);
%!   sol = sirs_simulate (m, "eta", eta, "initial", [0.7 0.01 0.29],
%!                        "times", 0:0.5:2, "forcing", forcing, "states", true);
%!   assert ([sol.prevalence, sol.doses], [prevalence, doses], -1e-5);
%!   assert_is_population (sol);
%! endfor

%!test  # boosters by the clock follow a plain grid of ages, extrapolated
%! for waning = {"exponential", "linear"}
%!   m = sirs_model (4, "sigma", 0.6, "gamma", 15, "mu", 0.1, "efficacy", 0.8,
%!                   "waning", waning{1});
%!   times = [0.3 0.9 1.5 2.4];
%!   at = @(dt) by_age_grid (m, 0.7, 0.4, [0.5 0.02 0.48], times, dt);
%!   expected = (8 * at (1 / 2000) - 6 * at (1 / 1000) + at (1 / 500)) / 3;
%!   sol = sirs_simulate (m, "interval", 0.7, "start", 0.4, "times", [0 times],
%!                        "initial", [0.5 0.02 0.48], "states", true);
%!   assert ([log(sol.prevalence), sol.doses](2:end, :), expected, 1e-4);
%!   assert_is_population (sol);
%! endfor

%!test  # the two methods for exponential waning agree through deep troughs
%! for m = {sirs_model(5, "sigma", 0.5, "omega", 0.02), ...
%!          sirs_model(18, "sigma", 1)}
%!   moments = sirs_simulate (m{1}, "times", 0:2:60);
%!   cohorts = sirs_simulate (m{1}, "times", 0:2:60, "supply", 1e-40);
%!   assert (cohorts.prevalence, moments.prevalence, -1e-3);
%! endfor

%!test  # a trough without waning or births has a known depth
%! final = fzero (@(s) log (s / (1 - 1e-6)) + 5 * (1 - s), [1e-4 0.1],
%!                optimset ("TolX", 1e-18));
%! warning ("off", "sirs:units", "local");
%! for extra = {{}, {"k", 3}, {"waning", "linear"}}
%!   sol = sirs_simulate (5, "omega", 1e-20, "mu", 0, "times", [0 2 12],
%!                        extra{1}{:});
%!   assert (sol.infections(end), 1 - 1e-6 - final, 1e-6);
%!   assert (sol.prevalence(3) / sol.prevalence(2), exp (500 * (5 * final - 1)),
%!           -merge (isequal (extra{1}, {"waning", "linear"}), 1e-3, 1e-5));
%! endfor

%!test  # a tighter reltol is more accurate
%! at = @(reltol) sirs_simulate (5, "sigma", 0.5, "times", [0 30],
%!                               "reltol", reltol);
%! assert (at (1e-11).prevalence(end), sirs_endemic_level (5, "sigma", 0.5),
%!         -1e-10);

%!test  # the long run is the equilibrium, where that is stable
%! warning ("off", "sirs:units", "local");
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! cases = {{"interval", 0.75}, 1e-3;
%!          {"supply", 1, "strategy", "informed"}, 1e-3;
%!          {"supply", 0.01, "waning", "linear"}, 1e-3;
%!          {"k", 8, "supply", 1, "efficacy", 0.8}, 1e-5;
%!          {"waning", "sudden", "supply", 0.3}, 1e-5;
%!          {"supply", 1e5, "efficacy", 0.6}, 1e-3};
%! for n = 1:rows (cases)
%!   options = [{5, "sigma", 0.5}, cases{n, 1}];
%!   sol = sirs_simulate (options{:}, "times", [0 40]);
%!   [~, by_class] = sirs_endemic_level (options{:});
%!   assert (sol.infectious(end, :), by_class, -cases{n, 2});
%! endfor

%!test  # and a cycle where it is not
%! late = @(varargin) sirs_simulate (varargin{:},
%!                                   "times", [0, 60:0.002:70]).prevalence(2:end);
%! percent = 100 * late (5, "waning", "linear", "interval", 1);
%! assert ([min(percent), max(percent)], [0.22 7.0], [0.005 0.05]);
%! assert (100 * max (late (2, "interval", 1.7)), 5.9, 0.05);

%!test  # an endemic start stays put
%! for extra = {{}, {"k", 9}, {"waning", "linear"}, {"waning", "sudden"}, ...
%!              {"distribution", "gamma"}, ...
%!              {"distribution", "gamma", "waning", "linear"}}
%!   options = [{5, "sigma", 0.5}, extra{1}];
%!   sol = sirs_simulate (options{:}, "initial", "endemic", "times", 0:0.1:0.5);
%!   assert ([sol.prevalence, sol.Re],
%!           [sirs_endemic_level(options{:}), 1] .* ones (6, 1),
%!           -merge (any (strcmp (extra{1}, "linear")), 1e-4, 1e-7));
%!   assert (sol.infections, sol.incidence .* sol.t, -1e-4);
%! endfor

%!test  # without disease, doses are used at the supply
%! for extra = {{}, {"strategy", "informed"}, {"k", 10}, {"waning", "sudden"}}
%!   for supply = [0.005 0.9]
%!     options = [{0.5, "sigma", 0.5, "efficacy", 0.9, "supply", supply}, ...
%!                extra{1}];
%!     sol = sirs_simulate (options{:}, "initial", "disease-free",
%!                          "times", 0:5);
%!     assert (sol.doses, supply * sol.t, -1e-5);
%!     assert (sol.Re, repmat (sirs_reproduction_number (options{:}), 6, 1),
%!             -1e-5);
%!   endfor
%! endfor

%!test  # the disease dies out just above the critical supply, but not below
%! for extra = {{}, {"strategy", "informed"}, {"k", 20}, {"waning", "linear"}}
%!   m = sirs_model (5, "sigma", 0.5, extra{1}{:});
%!   theta = sirs_critical_supply (m);
%!   at = @(factor) sirs_simulate (m, "supply", factor * theta,
%!                                 "initial", "disease-free",
%!                                 "times", 0:0.05:30);
%!   assert (at (1.01).prevalence(end) < 1e-10);
%!   assert (max (at (0.99).prevalence(400:end)) > 1e-4);
%! endfor

%!test  # stiff systems stay a population, and "at once" is the limit of fast
%! m = sirs_model (5, "sigma", 1 - 1e-9, "k", 5, "strategy", "informed",
%!                 "efficacy", 0.7);
%! at = @(rate) sirs_simulate (m, "eta", [zeros(1, 5); 0 0 rate rate rate],
%!                             "start", 0.5,
%!                             "times", 0:0.4:2, "states", true);
%! assert_is_population (at (1e5));
%! assert_is_population (at (Inf));
%! assert (at (1e10).prevalence, at (Inf).prevalence, -1e-6);

%!test  # with nobody infected, nobody ever is; the overdue are dosed at once
%! for k = [Inf 10]
%!   sol = sirs_simulate (5, "k", k, "supply", 2, "initial", [1 0 0],
%!                        "start", 2021,
%!                        "times", 2020 + [0 1 1.000001 3]);
%!   assert ([sol.prevalence, sol.infections], zeros (4, 2));
%!   assert ([sol.doses(1:3), sol.susceptibility(1:3)], [0 1; 0 1; 1 0], 1e-5);
%! endfor

%!test  # a short lockdown between distant outputs is not missed
%! for extra = {{}, {"k", 3}, {"waning", "linear"}}
%!   sol = sirs_simulate (1, "initial", [1 1e-30 0], "mu", 0, "times", [0 10],
%!                        extra{1}{:},
%!                        "forcing", @(t) ! (t > 3.3 && t < 3.32));
%!   assert (sol.prevalence(end), 1e-30 / e, -1e-6);
%! endfor

%!test  # times that nearly coincide, or crowd together, change nothing
%! at = @(times, start) sirs_simulate (5, "sigma", 0.5, "supply", 2,
%!                                     "times", times,
%!                                     "start", start).prevalence(end);
%! assert ([at([0 1], 1e-50), at([0, 0.5, 0.5 + eps, 1], 0), ...
%!          at([0:2e-5:0.2, 1], 0)],
%!         at ([0 1], 0) * [1 1 1], -1e-4);

%!test  # a table of daily factors is followed through each of its jumps
%! rand ("seed", 7);
%! daily = 2 * rand (1, 100);
%! sol = sirs_simulate (1, "initial", [1 1e-30 0], "mu", 0,
%!                      "times", [0, 100 / 365],
%!                      "forcing", @(t) daily(min (floor (365 * t) + 1, end)));
%! assert (sol.prevalence(end), 1e-30 * exp (50 / 365 * sum (daily - 1)),
%!         -1e-6);

%!test  # a campaign after a quiet spell does not depend on the output times
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! rand ("seed", 8);
%! for trial = 1:100
%!   m = sirs_model (draw_ladder_model (), "gamma", 20 + 100 * rand ());
%!   at = @(times) sirs_simulate (m, "supply", 3 + mod (trial, 4), "start", 2,
%!                                "initial", "endemic", "times", times);
%!   [coarse, fine] = deal (at ([0 4]), at (0:0.01:4));
%!   assert ([coarse.prevalence(end), coarse.doses(end)],
%!           [fine.prevalence(end), fine.doses(end)], -1e-5);
%! endfor

%!test  # doses are counted even if few stay uninfected until their booster
%! force = 250 * sirs_endemic_level (5, "mu", 0, "interval", 2);
%! reached = exp (-force * (1 + exp (-2)));
%! sol = sirs_simulate (5, "mu", 0, "interval", 2, "times", [0 30 40]);
%! assert (diff (sol.doses(2:3)) / 10, force / 5 * reached / (1 - reached), -3e-3);

%!test  # a class with no immunity is susceptible from the start
%! for waning = {"exponential", "linear", "sudden"}
%!   sol = sirs_simulate (5, "sigma", 1, "initial", [0 0 1], "times", 0,
%!                        "waning", waning{1});
%!   assert (sol.susceptibility, 0.5);
%! endfor

%!test  # errors do not pile up over thousands of boosters
%! warning ("off", "sirs:units", "local");
%! m = sirs_model (2.6, "omega", 0.35, "p", 0.05, "sigma", 0.22941,
%!                 "efficacy", 0.76);
%! for supply = [1e3 5e3 3e4]
%!   sol = sirs_simulate (m, "supply", supply, "initial", [1 1e-30 0],
%!                        "times", [0 1]);
%!   growth = 50.0125 * (sirs_reproduction_number (m, "supply", supply) - 1);
%!   assert (sol.prevalence(2), 1e-30 * exp (growth), -2e-4);
%! endfor

%!test  # a forcing far above 1 is the same as a larger R0
%! forced = sirs_simulate (2, "times", 0:0.5:2, "forcing", @(t) 10);
%! assert (forced, sirs_simulate (20, "times", 0:0.5:2), -1e-5);

%!test  # a change of one day is seen, for any date and disease
%! rand ("seed", 9);
%! for trial = 1:60
%!   [gamma, from] = deal (100 ^ rand (), 0.9 * rand ());
%!   day = [from, from + 1 / 365.25];
%!   sol = sirs_simulate (1, "initial", [1 1e-30 0], "mu", 0, "gamma", gamma,
%!                        "times", [0 1],
%!                        "forcing", @(t) t <= day(1) || t >= day(2));
%!   assert (sol.prevalence(end), 1e-30 * exp (-gamma / 365.25), -1e-6);
%! endfor

%!test  # and so is every weekend
%! sol = sirs_simulate (1, "initial", [1 1e-30 0], "mu", 0,
%!                      "times", [0, 84 / 365],
%!                      "forcing", @(t) 1 - 0.4 * (mod (365 * t, 7) >= 5));
%! assert (sol.prevalence(end), 1e-30 * exp (-50 * 0.4 * 24 / 365), -1e-6);

%!test  # a table is exact however brief its rows, and is 1 before the first
%! table = [2020.5, 1e4; 2020.5 + 2^-20, 1; 2020.75, 0.5; 2022, 1e9];
%! for extra = {{}, {"k", 3}, {"waning", "linear"}}
%!   sol = sirs_simulate (1, "initial", [1 1e-30 0], "mu", 0, extra{1}{:},
%!                        "times", [2020 2020.75 2021], "forcing", table);
%!   assert (sol.prevalence(end), 1e-30 * exp (50 * (9999 / 2^20 - 1 / 8)),
%!           -1e-6);
%!   assert (sol.Re, [1; 0.5; 0.5], 1e-12);
%! endfor

%!test  # a table and its function give the same epidemic
%! at = @(forcing) sirs_simulate (3, "times", 0:0.1:2, "forcing", forcing);
%! assert (at ([-1 2; 0.13 0; 0.2 1.2]),
%!         at (@(t) 2 * (t < 0.13) + 1.2 * (t >= 0.2)), -1e-5);
%! assert (at (zeros (0, 2)), at ([]));

%!test  # a forcing may keep the times that it is given
%! seen = containers.Map ("KeyType", "double", "ValueType", "any");
%! keep = @(t) subsasgn (seen, substruct ("()", {t}), t).Count > 0;
%! sol = sirs_simulate (2, "times", [0 0.001], "forcing", keep);
%! assert (values (seen), keys (seen));

%!test  # rounding in the times never shows the moment after the doses
%! for times = {0:0.1:10, cumsum([0, 0.1 * ones(1, 100)])}
%!   for n = 1:99
%!     sol = sirs_simulate (3, "mu", 0, "interval", 0.7, "initial", [1 0 0],
%!                          "start", n / 10, "stop", min (n + 21, 100) / 10,
%!                          "times", times{1}, "forcing", [n / 10, 2]);
%!     assert (sol.doses, min (max (ceil (((0:100)' - n) / 7), 0), 3), 1e-9);
%!     assert (sol.Re(n:n+1), [3; 6], 1e-12);
%!   endfor
%! endfor

%!test  # one output time gives the first row of a longer run
%! warning ("off", "sirs:units", "local");
%! for supply = [0.005 2 1e9 Inf]
%!   for extra = {{}, {"k", 3}, {"strategy", "informed", "sigma", 0.5}}
%!     options = [{5, "efficacy", 0.7, "supply", supply}, extra{1}];
%!     sol = sirs_simulate (options{:}, "initial", "disease-free", "times", 0);
%!     assert (sol.Re, sirs_reproduction_number (options{:}), -1e-5);
%!   endfor
%! endfor

%!test  # after the stop there are no doses, and protection wanes
%! warning ("off", "sirs:units", "local");
%! for supply = [2 1e6 Inf]
%!   options = {0, "mu", 0, "efficacy", 0.7, "supply", supply};
%!   sol = sirs_simulate (options{:}, "initial", "disease-free", "stop", 1,
%!                        "times", 0:3);
%!   protection = 1 - sirs_reproduction_number (1, options{2:end});
%!   assert (1 - sol.susceptibility, protection * exp ([0; 0; -1; -2]), -1e-5);
%!   assert (sol.doses, [0; supply; supply; supply], -1e-5);
%! endfor
%! sol = sirs_simulate (0, "waning", "sudden", "mu", 0, "eta", 3, "stop", 1,
%!                      "initial", [1 0 0], "times", [0 1 2]);
%! assert (1 - sol.susceptibility, 0.75 * (1 - exp (-4)) * [0; 1; 1 / e], 1e-6);

%!test
%! call = @() sirs_simulate (3, "interval", 1, "start", 90, "times", [0 1]);
%! assert_warning (call, "start = 90 lies outside the times");
%!test
%! call = @() sirs_simulate (3, "interval", 1, "start", 1,
%!                           "times", [2020 2021]);
%! assert_warning (call, "start = 1 lies outside the times");
%!test
%! assert_warning (@() sirs_simulate (3, "stop", 1, "times", [0 2]),
%!                 "stop = 1 has no effect without a policy");
%!test
%! call = @() sirs_simulate (3, "interval", 1, "start", 1, "stop", 1,
%!                           "times", [0 2]);
%! assert_warning (call, "is not after start");

%!test  # a warning comes just where a dose replaces higher protection
%! simulate = @(varargin) sirs_simulate (varargin{:}, "times", [0 1]).t;
%! for ask = {@sirs_endemic_level, simulate}
%!   for lowering = {{"interval", 0.5}, {"k", 5, "eta", [1 0 0 0 0]}, ...
%!                   {"sigma", 0.9, "interval", 0.9}}
%!     assert_warning (@() ask{1} (5, "efficacy", 0.6, lowering{1}{:}),
%!                     "sirs:dose-lowers-protection");
%!   endfor
%!   for harmless = {{}, {"interval", 0.52}, {"k", 5, "eta", [0 0 1 1 1]}, ...
%!                   {"waning", "sudden", "supply", 2}, ...
%!                   {"R0", 0.9, "interval", 0.1}, ...
%!                   {"distribution", "gamma", "sigma", 0.2, "interval", 1}}
%!     assert_warning (@() ask{1} (5, "efficacy", 0.6, harmless{1}{:}), "");
%!   endfor
%! endfor
%!test
%! call = @() sirs_endemic_level (5, "efficacy", 0.6, "interval", [1 0.5 0.1]);
%! assert_warning (call, "element 2 of the sweep");

%!test  # with no output it draws three panels
%! h = figure ("visible", "off");
%! unwind_protect
%!   sirs_simulate (5, "times", 0:0.1:1);
%!   drawn = get (findobj (h, "type", "line"), "ydata");
%!   assert (numel (drawn), 3);
%!   assert (drawn{end}', 100 * sirs_simulate (5, "times", 0:0.1:1).prevalence);
%! unwind_protect_cleanup
%!   close (h);
%! end_unwind_protect

%!test
%! ## Each engine counts its steps, and needs more of them for more digits.
%! for engine = {{}, {"k", 3}, {"waning", "linear"}}
%!   run = @(reltol) sirs_simulate (5, engine{1}{:}, "times", [0 2],
%!                                  "reltol", reltol);
%!   [sol, loose] = run (1e-3);
%!   [~, tight] = run (1e-6);
%!   assert (sol, run (1e-3));
%!   assert (fieldnames (loose), {"accepted"; "rejected"});
%!   assert (0 < loose.accepted && loose.accepted < tight.accepted);
%!   assert (tight.rejected < tight.accepted);
%! endfor

%!test
%! [~, steps] = sirs_simulate (5, "times", 0);
%! assert (steps, struct ("accepted", 0, "rejected", 0));

%!error id=mine:oops
%! sirs_simulate (5, "forcing", @(t) error ("mine:oops", "oops"));
%!error <at t = .* returned -1>
%! sirs_simulate (5, "forcing", @(t) 1 - 2 * (t > 1));
%!error <too fast to follow>
%! sirs_simulate (5, "forcing", @(t) 2 + sin (1e20 * t));
%!error <returned a 1x2 double> sirs_simulate (5, "forcing", @(t) [1 2])
%!error <row 2 is \[1 3\]> sirs_simulate (5, "forcing", [1 2; 1 3])
%!error <row 1 is \[1 -2\]> sirs_simulate (5, "forcing", [1 -2])
%!error <not a 2x3 double> sirs_simulate (5, "forcing", [0 1 2; 1 0 1])
%!error <initial must sum to 1> sirs_simulate (5, "initial", [0.5 0.1 0])
%!error id=sirs:unsupported sirs_simulate (5, "waning", "sudden", "interval", 1)
%!error id=sirs:too-large sirs_simulate (5, "times", [0 1e300])
%!error id=sirs:too-large sirs_simulate (5, "k", 1e6, "states", true)
