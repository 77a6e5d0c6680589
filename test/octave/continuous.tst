## Supply, Rv and prevalence in the continuous model, against closed forms,
## quadrature and a general optimiser.

%!test  # the paper's table 2, by quadrature
%! theta = [sirs_critical_supply(5, "sigma", [0 0.5], "waning", "sudden"), ...
%!          sirs_critical_supply(5), ...
%!          sirs_critical_supply(5, "sigma", 0.5, "strategy", "informed"), ...
%!          sirs_critical_supply(5, "sigma", 0.5)];
%! assert (theta, [0.8100 0.9433 2.1582 2.6503 2.7658], 5e-5);

%!test  # linear waning without deaths has a closed form on both branches
%! R0 = [1+1e-12, 1.5, 2, 5, 1e12];
%! expected = merge (R0 < 2, (R0 - 1) ./ R0, R0 / 4);
%! assert (sirs_critical_supply (R0, "waning", "linear", "mu", 0), expected,
%!         -1e-13);

%!test  # plans deliver what they claim, and informed ones cannot be bettered
%! rand ("seed", 1);
%! for trial = 1:24
%!   waning = {"exponential", "linear"}{1 + mod(trial, 2)};
%!   strategy = {"informed", "uninformed"}{1 + (trial > 16)};
%!   m = sirs_model (3 + 4 * rand (), "rates", 0.5 + 2 * rand (1, 3), ...
%!                   "fractions", [0.2 0.5 0.3], "mu", 0.2 * rand (), ...
%!                   "efficacy", 0.9 + 0.1 * rand (), "waning", waning, ...
%!                   "strategy", strategy);
%!   [theta, plan] = sirs_critical_supply (m);
%!   at = @(t) arrayfun (@(l) clock_immunity (waning, m.rates(l), m.mu, t(l)),
%!                       1:3);
%!   supply_at = @(t) m.mu ./ -expm1 (-m.mu * t);
%!   t = plan.interval;
%!   assert (m.R0 * (1 - m.efficacy * at (t) * m.fractions'), 1, 1e-11);
%!   assert (plan.supply, supply_at (t), -1e-13);
%!   assert (theta, plan.supply * m.fractions', -1e-13);
%!   gain = (at (t * 1.0001) - at (t / 1.0001)) ...
%!          ./ (supply_at (t * 1.0001) - supply_at (t / 1.0001));
%!   equalised = merge (trial > 16, t, gain);
%!   assert (equalised, repmat (equalised(1), 1, 3), -1e-7);
%! endfor

%!test  # no split of the supply beats the plan where the fast class enters
%! m = sirs_model (5, "sigma", 0.5, "strategy", "informed");
%! for supply = [0.004 0.01 0.27 0.278 0.283 0.29 0.3 0.45]
%!   [Rv, plan] = sirs_reproduction_number (m, "supply", supply);
%!   alone = @(l, s) sirs_reproduction_number (5, "omega", plan.rates(l),
%!                                             "supply", s);
%!   fast = linspace (0, 2, 2001) * supply;
%!   splits = (alone (1, fast) + alone (2, 2 * supply - fast)) / 2;
%!   assert (min (splits) >= Rv - 1e-14 && min (splits) < Rv + 1e-6);
%!   assert (mean (plan.supply), supply, -1e-13);
%! endfor

%!test  # a supply below the birth rate doses a share of newborns once
%! [Rv, plan] = sirs_reproduction_number (5, "mu", 0.1, "supply", 0.04);
%! assert (Rv, 5 * (1 - 0.04 / 1.1), -1e-15);
%! assert ([plan.coverage; plan.interval; plan.immunity], [0.4; Inf; 0] * [1 1],
%!         eps);

%!test  # out of reach: equality counts for the clock, but not for a ladder
%! [theta, plan] = sirs_critical_supply ([5 5 10], "efficacy", [0.5 0.8 0.9]);
%! assert ([theta; plan.Rv'], [Inf Inf Inf; 2.5 1 1]);
%! assert (sirs_critical_supply ([5 10], "efficacy", [0.8 0.9],
%!                               "waning", "sudden"),
%!         [1.0125 1.0125], -1e-14);

%!test  # a class with no immunity is dosed only by a planner who cannot tell
%! [theta, plan] = sirs_critical_supply ([1.5 2], "sigma", 1,
%!                                       "strategy", "informed");
%! assert (theta, [sirs_critical_supply(3, "omega", 0.5) / 2, Inf], -1e-13);
%! assert ([plan.rates(:, 1), plan.supply(:, 1)], [Inf 0; Inf 0]);
%! assert (sirs_critical_supply (1.5, "sigma", 1), 2 * theta(1), -1e-13);
%! [~, plan] = sirs_critical_supply (5, "p", 0.95, "sigma", sqrt (0.95 / 0.05));
%! assert ([plan.rates(1), plan.Rv], [Inf, 4.75], 1e-14);

%!test  # equal classes get equal plans, also where the gain is flat
%! for waning = {"exponential", "linear", "sudden"}
%!   [~, plan] = sirs_critical_supply ([1.001 1.2 5], "waning", waning{1},
%!                                     "p", 0.3,
%!                                     "strategy", "informed");
%!   assert (plan.supply(:, 1), plan.supply(:, 2));
%! endfor

%!test  # an interval is the uninformed plan, whatever the strategy or waning
%! expected = sirs_reproduction_number (5, "sigma", 0.5, "supply",
%!                                      1 / 80 / -expm1 (-1 / 160));
%! for option = {{"strategy", "informed"}, {"waning", "sudden"}}
%!   assert (sirs_reproduction_number (5, "sigma", 0.5, "interval", 0.5,
%!                                     option{1}{:}),
%!           expected, -1e-14);
%! endfor

%!test  # the unvaccinated level solves the equation with gammainc
%! for R0 = [1.2 5 18 200]
%!   [level, by_class] = sirs_endemic_level (R0, "sigma", 0.5);
%!   rates = [2, 2/3];
%!   force = R0 * 50.0125 * level;
%!   A = force ./ rates;
%!   b = A + 0.0125 ./ rates;
%!   phi = gammainc (A, b, "scaledlower") ./ b ./ rates;
%!   assert (by_class, force / (force + 0.0125) * 0.5 ./ (1 + 50 * phi),
%!           -1e-10);
%!   assert (sum (by_class), level, -1e-13);
%! endfor

%!test  # the level keeps its digits as R0 falls to 1
%! R0 = 1 + 2 ^ -45;
%! slope = 1 / (1 + 50 / 1.0125);
%! assert (sirs_endemic_level (R0), (R0 - 1) * slope, -1e-11);

%!test  # the boosted level solves the renewal equation, by quadrature
%! for waning = {"exponential", "linear"}
%!   t = 1.3;
%!   [level, by_class] = sirs_endemic_level (6, "sigma", 0.5, "efficacy", 0.85,
%!                                           "interval", t,
%!                                           "waning", waning{1});
%!   force = 6 * 50.0125 * level;
%!   for l = 1:2
%!     d = l - 0.5;
%!     area = @(a) merge (waning{1}(1) == "e", -d * expm1 (-a / d),
%!                        d * (1 - max (0, 1 - a / 2 / d) .^ 2));
%!     S = @(x, a) exp (-(0.0125 + force) * a + force * x * area (a));
%!     L = @(x) quadgk (@(a) S (x, a), 0, t, "Waypoints", 1, "RelTol", 1e-13,
%!                      "AbsTol", 0);
%!     dosed = L (0.85) / (1 - S (0.85, t));
%!     expected = (1 - 0.0125 * dosed) / (1 + 50 * (L (1) + S (1, t) * dosed));
%!     assert (by_class(l), expected / 2, -1e-11);
%!   endfor
%!   assert (sum (by_class), level, -1e-13);
%! endfor

%!test  # endless doses leave an SIS model with reduced susceptibility
%! assert (sirs_endemic_level (5, "efficacy", 0.6, "supply", [1e13 Inf]),
%!         [0.5 0.5],
%!         -1e-10);

%!test  # prevalence is 0 exactly when Rv <= 1
%! for strategy = {"informed", "uninformed"}
%!   m = sirs_model (1.1:0.3:8, "sigma", 0.5, "strategy", strategy{1});
%!   supply = sirs_critical_supply (m) .* [1 - 1e-9; 1; 1 + 1e-9];
%!   persists = repmat ([true; false; false], size (m.R0));
%!   assert (sirs_reproduction_number (m, "supply", supply) > 1, persists);
%!   assert (sirs_endemic_level (m, "supply", supply) > 0, persists);
%! endfor

%!test  # protection by class, and its mean
%! [population, by_class] = sirs_immunity ("sigma", 1, "efficacy", 0.9,
%!                                         "times", [2 0 Inf NaN]);
%! assert (by_class, 0.9 * [0, exp(-1); 1 1; 0 0; NaN NaN], eps);
%! assert (population, mean (by_class, 2), eps);
