## Contact groups.

%!function impact = impact_of (varargin)
%!  evalc ("[averted, impact] = sirs_impact (varargin{:});");
%!  impact.averted = averted;
%!endfunction

%!function level = level_by_group (varargin)
%!  [~, ~, level] = sirs_endemic_level (varargin{:});
%!endfunction

%!function rho = radius (matrix)
%!  rho = max (abs (eig (matrix)));
%!endfunction

## Without disease, the mean protection of those who accept doses.
%!function protection = protection_at (m, interval)
%!  protection = m.efficacy * m.mu / expm1 (-m.mu * interval) ...
%!               * expm1 (-(m.mu + m.omega) * interval) / (m.mu + m.omega);
%!endfunction

%!function Rv = Rv_at (m, protection)
%!  Rv = m.R0 * radius ((1 - m.uptake(:) * protection) .* m.contacts) ...
%!       / radius (m.contacts);
%!endfunction

## What every function says of a model: solved for, and followed over time.
%!function [exact, followed] = answers (m, dates)
%!  warning ("off", "sirs:contacts", "local");
%!  warning ("off", "sirs:dose-lowers-protection", "local");
%!  [level, ~, exact.groups] = sirs_endemic_level (m, "supply", 0.4);
%!  exact.all = [level, sirs_critical_supply(m, "R0", 1.2), ...
%!               sirs_reproduction_number(m, "supply", 0.4), ...
%!               sirs_reproduction_number(m, "campaigns", dates)];
%!  dated = {m, "seasonality", 0.2, "campaigns", dates};
%!  sol = sirs_simulate (dated{:}, "initial", "endemic", "times", [0 1.5]);
%!  impact = impact_of (dated{:});
%!  followed.groups = [sol.groups.prevalence(end, :); sol.groups.burden(end, :);
%!                     impact.groups.burden; impact.groups.doses];
%!  followed.all = [sol.prevalence(end), sol.burden(end), sol.Re(end), ...
%!                  impact.burden, impact.doses];
%!endfunction

## Groups' columns in A are the COLUMNS of those in B.
%!function check_same (a, a_dates, b, b_dates, columns)
%!  [a_exact, a_followed] = answers (a, a_dates);
%!  [b_exact, b_followed] = answers (b, b_dates);
%!  assert (a_exact.all, b_exact.all, -1e-9);
%!  assert (a_followed.all, b_followed.all, -1e-4);
%!  if (! isempty (columns))
%!    assert (a_exact.groups, b_exact.groups(:, columns), -1e-9);
%!    assert (a_followed.groups, b_followed.groups(:, columns), -1e-4);
%!  endif
%!endfunction

%!function m = draw_model (n)
%!  warning ("off", "sirs:no-ageing", "local");
%!  warning ("off", "sirs:contacts", "local");
%!  variants = {{}, {"sigma", 0.5}, {"waning", "linear"}, ...
%!              {"infection", struct("efficacy", 0.9, "omega", 0.7)}};
%!  m = sirs_model (1.5 + 2 * rand (), "gamma", 8, "mu", 0.2 * rand (),
%!                  "efficacy", 0.6 + 0.4 * rand (),
%!                  "population", 0.1 + rand (1, n), "contacts", rand (n),
%!                  "uptake", 0.4 + 0.6 * rand (1, n), "severity", rand (1, n),
%!                  variants{1 + mod (n, 4)}{:});
%!endfunction

## Groups in ORDER get all the uptake that the supply allows.
%!function averted = averted_by_order (m, order, supply, dates)
%!  share = m.population / sum (m.population);
%!  uptake = zeros (size (share));
%!  for g = order
%!    uptake(g) = min (m.uptake(g), max (supply, 0) / share(g));
%!    supply -= share(g) * uptake(g);
%!  endfor
%!  averted = impact_of (m, "uptake", uptake, "campaigns", dates).averted;
%!endfunction

%!function best = check_shared (m, supply, count)
%!  evalc (["[best, impact] = sirs_best_campaigns (m, 'supply', supply, ", ...
%!          "'count', count);"]);
%!  doses = count * best.uptake * m.population' / sum (m.population);
%!  assert (doses <= supply);
%!  assert (impact.doses, doses, 1e-12);
%!  assert (best.uptake >= 0 & best.uptake <= m.uptake);
%!  assert (impact_of (m, "uptake", best.uptake,
%!                     "campaigns", best.campaigns).averted,
%!          best.averted, 1e-9);
%!endfunction

%!shared m, dates, two
%! warning ("off", "sirs:no-ageing", "local");
%! m = sirs_model (2.5, "gamma", 10, "mu", 0.3, "efficacy", 0.8,
%!                 "population", [2 5 3], "contacts", [9 4 1; 2 6 1; 0.5 2 3],
%!                 "uptake", [0.9 0.5 0.7], "severity", [0.001 0.01 0.2]);
%! dates = {[0.25 0.75], [], 0.5};
%! two = {2, "population", [1 3]};

%!test  # a simulation, against ode45
%! warning ("off", "sirs:contacts", "local");
%! times = 0:0.25:2;
%! one_way = [3 0 0; 1 0 0; 0 2 1];
%! for run = {{"seasonality", 0.3, "peak_date", 0.1, "imports", 0.01}, ...
%!            {"contacts", one_way, "mu", 0, "uptake", [0.9 1 0]}}
%!   model = sirs_model (m, run{1}{:});
%!   sol = sirs_simulate (model, "campaigns", dates, "times", times,
%!                        "initial", [0.7 0.01 0.29]);
%!   expected = groups_by_ode45 (model, dates, times, [0.7 0.01 0.29]);
%!   for field = {"prevalence", "infections", "burden"}
%!     assert (sol.groups.(field{1}), expected.(field{1}), -1e-6);
%!     assert (sol.(field{1}), expected.(field{1}) * [0.2; 0.5; 0.3], -1e-6);
%!   endfor
%!   assert (sol.groups.doses(end, :), expected.doses(end, :), 1e-12);
%! endfor

%!test  # the long run, against ode45
%! warning ("off", "sirs:no-ageing", "local");
%! model = sirs_model (m, "gamma", 5, "mu", 1, "seasonality", 0.3);
%! impact = impact_of (model, "campaigns", dates);
%! last_year = @(total) total(end, :) - total(end-4, :);
%! plain = @(dates) structfun (last_year,
%!                             groups_by_ode45 (model, dates, 0:0.25:10,
%!                                              [0.4 0.15 0.45]),
%!                             "UniformOutput", false);
%! dosed = plain (dates);
%! undosed = plain (cell (1, 3));
%! assert (impact.groups, rmfield (dosed, "prevalence"), -1e-4);
%! assert (impact.baseline.groups, rmfield (undosed, "prevalence"), -1e-4);
%! assert (impact.averted, 1 - (dosed.burden * m.population') ...
%!                             / (undosed.burden * m.population'), 1e-4);

%!test  # with lasting immunity, an outbreak has its final size
%! warning ("off", "sirs:units", "local");
%! seed = 1e-6;
%! sol = sirs_simulate (m, "mu", 0, "omega", 1e-12, "times", [0 10],
%!                      "initial", [1 - seed, seed, 0]);
%! ever = ones (3, 1);
%! for n = 1:200
%!   exposure = m.R0 * m.contacts * ever / radius (m.contacts);
%!   ever = 1 - (1 - seed) * exp (-exposure);
%! endfor
%! assert (sol.groups.infections(end, :), ever' - seed, -1e-6);

%!test  # Rv and the critical supply, by the spectral radius
%! warning ("off", "sirs:contacts", "local");
%! for contacts = {m.contacts, [0 1 0; 0 0 2; 3 0 0], [3 0 0; 1 2.9 0; 0 2 0]}
%!   model = sirs_model (m, "R0", 1.3, "contacts", contacts{1});
%!   Rv = @(interval) Rv_at (model, protection_at (model, interval));
%!   assert (sirs_reproduction_number (model, "interval", [0.3 2]),
%!           [Rv(0.3), Rv(2)], -1e-12);
%!   interval = fzero (@(t) Rv (t) - 1, [0.01 50], optimset ("TolX", 1e-14));
%!   [supply, plan] = sirs_critical_supply (model);
%!   assert (supply, 0.64 * m.mu / -expm1 (-m.mu * interval), -1e-10);
%!   assert (plan.interval(1), interval, -1e-10);
%! endfor

%!test  # the planners of every kind of waning reach the same protection
%! for kind = {{"k", 4}, {"waning", "sudden"}, ...
%!             {"waning", "weibull", "shape", 2}}
%!   model = sirs_model (m, "R0", 1.5, "sigma", 0.5, "strategy", "informed",
%!                       kind{1}{:});
%!   protection = fzero (@(x) Rv_at (model, x) - 1, [0 1],
%!                       optimset ("TolX", 1e-15));
%!   mixed = sirs_model (model, "population", [], "contacts", [], "uptake", 1,
%!                       "severity", 1, "R0", 1 / (1 - protection));
%!   supply = sirs_critical_supply (model);
%!   assert (supply, 0.64 * sirs_critical_supply (mixed), -1e-9);
%!   assert (sirs_reproduction_number (model, "supply", supply), 1, 1e-9);
%! endfor

%!test  # no supply is enough if a group that refuses keeps the disease going
%! assert (sirs_critical_supply (m, "uptake", [0 1 1]), Inf);

%!test  # under campaigns, an invasion at beta / Rv neither grows nor shrinks
%! Rv = sirs_reproduction_number (m, "campaigns", {0, [], 0.5},
%!                                "seasonality", 0.4);
%! removal = m.gamma + m.mu;
%! contacts = m.R0 / Rv * removal * m.contacts / radius (m.contacts);
%! map = eye (3);
%! for from = [0 0.5]
%!   age = @(t) [t; Inf; t - 0.5 + (from == 0)];
%!   left = @(t) 1 - m.efficacy * m.uptake' ...
%!                   .* exp (-(m.omega + m.mu) * age (t));
%!   rates = @(t) (1 + 0.4 * cos (2 * pi * t)) * left (t) .* contacts ...
%!                - removal * eye (3);
%!   [~, path] = ode45 (@(t, x) (rates (t) * reshape (x, 3, 3))(:),
%!                      from + [0 0.5], map(:),
%!                      odeset ("RelTol", 1e-10, "AbsTol", 1e-13));
%!   map(:) = path(end, :);
%! endfor
%! assert (radius (map), 1, 1e-8);

%!test  # each group's endemic level is that of one group under the same force
%! rand ("state", 1);
%! warning ("off", "sirs:contacts", "local");
%! for n = 2:5
%!   model = draw_model (n);
%!   [level, ~, by_group] = sirs_endemic_level (model);
%!   assert (level, by_group * model.population' / sum (model.population),
%!           -1e-13);
%!   R0 = model.R0 * by_group * model.contacts' / radius (model.contacts) ...
%!        ./ by_group;
%!   assert (by_group, sirs_endemic_level (model, "R0", R0, "population", [],
%!                                         "contacts", [], "uptake", 1,
%!                                         "severity", 1), -1e-9);
%! endfor

%!test  # splitting a group, reordering and rescaling change nothing
%! warning ("off", "sirs:no-ageing", "local");
%! rand ("state", 2);
%! warning ("off", "sirs:contacts", "local");
%! for n = 2:5
%!   whole = draw_model (n);
%!   own_dates = [num2cell(rand (1, n - 1)), {[]}];
%!   order = randperm (n + 1);
%!   from = [1:n, 1](order);
%!   part = [0.3, ones(1, n - 1), 0.7](order);
%!   split = sirs_model (whole,
%!                       "population", 1e6 * whole.population(from) .* part,
%!                       "contacts", 365 * whole.contacts(from, from) .* part,
%!                       "uptake", whole.uptake(from),
%!                       "severity", whole.severity(from));
%!   check_same (split, own_dates(from), whole, own_dates, from);
%! endfor

%!test  # even contacts equal no groups
%! warning ("off", "sirs:no-ageing", "local");
%! rand ("state", 3);
%! warning ("off", "sirs:contacts", "local");
%! for n = 2:5
%!   even = draw_model (n);
%!   share = even.population / sum (even.population);
%!   even = sirs_model (even, "contacts", repmat (share, n, 1),
%!                      "severity", 0.1);
%!   none = sirs_model (even, "population", [], "contacts", [],
%!                      "uptake", even.uptake * share');
%!   check_same (even, [0.2 0.9], none, [0.2 0.9], []);
%! endfor

%!test  # groups that never meet are separate populations
%! warning ("off", "sirs:no-ageing", "local");
%! own = [1 0.7 0.3];
%! for mu = [0 0.3]
%!   apart = sirs_model (m, "contacts", diag (own), "mu", mu);
%!   alone = @(g) sirs_model (m.R0 * own(g), "gamma", 10, "mu", mu, "efficacy",
%!                            0.8, "uptake", m.uptake(g));
%!   level = level_by_group (apart, "interval", 2);
%!   assert (level(3), 0);
%!   run = {"initial", "endemic", "times", [0 1.1]};
%!   sol = sirs_simulate (apart, "campaigns", dates, run{:});
%!   impact = impact_of (apart, "campaigns", dates);
%!   for g = 1:3
%!     assert (level(g), sirs_endemic_level (alone (g), "interval", 2), -1e-9);
%!     dated = {alone(g), "campaigns", dates{g}};
%!     Rv(g) = sirs_reproduction_number (dated{:});
%!     assert (sol.groups.infections(end, g),
%!             sirs_simulate (dated{:}, run{:}).infections(end), -1e-6);
%!     assert (impact.groups.infections(g), impact_of (dated{:}).infections,
%!             -1e-4);
%!   endfor
%!   assert (sirs_reproduction_number (apart, "campaigns", dates), max (Rv),
%!           -1e-9);
%! endfor

%!test  # a group that only others infect feels their force as imports
%! warning ("off", "sirs:contacts", "local");
%! level = level_by_group (two{:}, "contacts", [2 0; 1 0]);
%! assert (level(1), sirs_endemic_level (2), -1e-9);
%! removal = 50 + 1/80;
%! assert (removal * level(2),
%!         impact_of (0, "imports", removal * level(1)).infections, -1e-9);

%!test  # a small group's own waves are seen beside a large and steady one
%! boosted = {5, "gamma", 50, "waning", "linear", "interval", 1};
%! alone = impact_of (boosted{:});
%! both = impact_of (boosted{:}, "population", [1e5 1], "contacts", eye (2),
%!                   "uptake", [0 1]);
%! assert (alone.period > 0);
%! assert (both.period, alone.period, -1e-3);
%! assert (both.groups.infections,
%!         [alone.baseline.infections, alone.infections], -1e-4);

%!test  # sparse and lopsided contacts, down to the threshold
%! rand ("state", 7);
%! warning ("off", "sirs:contacts", "local");
%! for trial = 1:150
%!   contacts = 10 .^ (-3 * rand (12)) .* (rand (12) < 0.4);
%!   R0 = 1 + 10 ^ (-5 * rand ());
%!   level = level_by_group (R0, "population", ones (1, 12),
%!                           "contacts", contacts);
%!   own_R0 = R0 * level * contacts' / radius (contacts) ./ level;
%!   assert (level(level > 0), sirs_endemic_level (own_R0(level > 0)), 1e-14);
%!   assert (any (level > 0));
%! endfor

%!test  # Rv under campaigns depends on each loop of contacts by its product
%! warning ("off", "sirs:contacts", "local");
%! Rv = @(c) sirs_reproduction_number (two{:}, "contacts", [1, c; 1 / c, 0.5],
%!                                     "campaigns", {0.1, 0.7});
%! assert ([Rv(1e6), Rv(1e-20)], Rv (1) * [1 1], -1e-9);

%!test  # on ladders too, groups that never meet are separate populations
%! for ladder = {{"k", 3}, {"waning", "sudden"}}
%!   run = [ladder{1}, {"gamma", 10, "strategy", "informed", "supply", 0.1, ...
%!                      "uptake", 0.7}];
%!   apart = [two, run, {"contacts", diag([1 0.8])}];
%!   alone = [{[2 1.6]}, run];
%!   assert (level_by_group (apart{:}), sirs_endemic_level (alone{:}), -1e-9);
%!   assert (impact_of (apart{:}, "seasonality", 0.2).groups.infections,
%!           impact_of (alone{:}, "seasonality", 0.2).infections', -1e-4);
%! endfor

%!test  # a sweep is its scenarios
%! R0 = [0.5 1.5 4];
%! [~, ~, swept] = sirs_endemic_level (m, "R0", R0, "supply", 0.2);
%! impact = impact_of (m, "R0", R0, "campaigns", dates);
%! for n = 1:3
%!   assert (swept(n, :), level_by_group (m, "R0", R0(n), "supply", 0.2));
%!   assert (impact.groups.burden(n, :),
%!           impact_of (m, "R0", R0(n), "campaigns", dates).groups.burden);
%! endfor

%!test  # 100 groups, as 25 copies of four
%! warning ("off", "sirs:no-ageing", "local");
%! rand ("state", 4);
%! warning ("off", "sirs:contacts", "local");
%! few = draw_model (4);
%! from = repmat (1:4, 1, 25);
%! many = sirs_model (few, "population", few.population(from),
%!                    "contacts", few.contacts(from, from),
%!                    "uptake", few.uptake(from),
%!                    "severity", few.severity(from));
%! own_dates = {0.1, [], 0.6, 0.6};
%! check_same (many, own_dates(from), few, own_dates, from);

%!test  # up to four groups, shared doses beat every order of priority
%! rand ("state", 5);
%! warning ("off", "sirs:contacts", "local");
%! for n = [3 4]
%!   model = sirs_model (draw_model (n), "waning", "exponential",
%!                       "seasonality", 0.2);
%!   count = 5 - n;
%!   best = check_shared (model, 0.3 * count, count);
%!   for order = perms (1:n)'
%!     assert (best.averted + 1e-9
%!             >= averted_by_order (model, order', 0.3, best.campaigns));
%!   endfor
%! endfor

%!test  # with more, they beat an even share, and orders by severity or contacts
%! warning ("off", "sirs:no-ageing", "local");
%! rand ("state", 6);
%! warning ("off", "sirs:contacts", "local");
%! model = sirs_model (draw_model (8), "seasonality", 0.2);
%! best = check_shared (model, 0.3, 1);
%! assert (best.averted > impact_of (model, "uptake", 0.3,
%!                                   "campaigns", best.campaigns).averted);
%! for priority = {model.severity, sum(model.contacts, 2)'}
%!   [~, order] = sort (priority{1}, "descend");
%!   assert (best.averted + 1e-9
%!           >= averted_by_order (model, order, 0.3, best.campaigns));
%! endfor

%!test  # an ample supply doses all who accept, and none doses nobody
%! assert (check_shared (m, 5, 1).uptake, m.uptake);
%! assert (check_shared (m, 0, 1).uptake, [0 0 0]);

%!test  # only a matrix whose transpose is far nearer reciprocal is suspected
%! with = @(contacts) @() sirs_model (m, "contacts", contacts);
%! reciprocal = [8 3 1; 3 9 2; 1 2 4] ./ m.population';
%! assert_warning (with (reciprocal), "");
%! assert_warning (with (m.contacts), "");
%! assert_warning (with ([1 5 0; 0 1 5; 5 0 1]), "");
%! assert_warning (with (reciprocal'), "sirs:contacts");
%! assert_warning (with (m.contacts'), "looks transposed");

%!error <contacts\(2,1\) = -1> sirs_model (two{:}, "contacts", [1 1; -1 1])
%!error <contacts\(1,2\) = NaN> sirs_model (two{:}, "contacts", [1 NaN; 1 1])
%!error <contacts\(2,2\) = Inf> sirs_model (two{:}, "contacts", [1 1; 1 Inf])
%!error <population\(2\) = 0> sirs_model (m, "population", [1 0 1])
%!error <uptake\(3\) = 2> sirs_model (m, "uptake", [1 1 2])
%!error <severity\(2\) = NaN> sirs_model (m, "severity", [1 NaN 1])
%!error <must be 2x2.* not 3x3> sirs_model (two{:}, "contacts", ones (3))
%!error <contacts.* is missing> sirs_model (two{:})
%!error <population.* is missing> sirs_model (2, "contacts", 1)
%!error <every entry is 0> sirs_model (two{:}, "contacts", zeros (2))
%!error <no chain of contacts> sirs_model (two{:}, "contacts", [0 1; 0 0])
%!error <one number or 3.* not 1x2> sirs_model (m, "uptake", [1 1])
%!error <the model has 3\), not a 1x2 cell>
%! sirs_impact (m, "campaigns", {0.1, []})
%!error id=sirs:too-large
%! sirs_model (2, "population", ones (1, 101), "contacts", ones (101));
%!error id=sirs:unsupported sirs_simulate (m, "k", 3, "campaigns", dates)
