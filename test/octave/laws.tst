## The gamma and lognormal laws, against adaptive quadrature over the law.

%!function total = over_law (law, sigma, f, kink)
%!  ## The mean of f (d), split where f has a kink.
%!  if (strcmp (law, "gamma"))
%!    a = sigma ^ -2;
%!    density = @(y) exp (a * (y - exp (y) + log (a)) - gammaln (a));
%!  else
%!    v = log1p (sigma ^ 2);
%!    density = @(y) exp (-(y + v / 2) .^ 2 / 2 / v) / sqrt (2 * pi * v);
%!  endif
%!  total = quadgk (@(y) density (y) .* f (exp (y)), -160, 14, "RelTol", 1e-10,
%!                  "AbsTol", 0, "Waypoints", unique ([-40 -9 -2:2, log(kink)]),
%!                  "MaxIntervalCount", 1e4);
%!endfunction

%!function missing = deficit (waning, x)
%!  ## Of a class dosed at the scaled interval x, with mu = 0.
%!  if (strcmp (waning, "linear"))
%!    missing = merge (x < 2, x / 4, 1 - 1 ./ x);
%!  else
%!    missing = merge (x < 1e-5, x / 2 - x .^ 2 / 6, 1 + expm1 (-x) ./ x);
%!  endif
%!endfunction

%!test  # the uninformed supply is right to 1e-6
%! for law = {"gamma", "lognormal"}
%!   for waning = {"exponential", "linear"}
%!     for sigma = [0.1 0.7 1.3 2]
%!       for R0 = [1.05 5 1000]
%!         t = 1 / sirs_critical_supply (R0, "distribution", law{1}, "mu", 0,
%!                                       "sigma", sigma, "waning", waning{1});
%!         Rv = @(t) R0 * over_law (law{1}, sigma,
%!                                  @(d) deficit (waning{1}, t ./ d), t / 2);
%!         assert (Rv (t * (1 - 1e-6)) < 1 && Rv (t * (1 + 1e-6)) > 1);
%!       endfor
%!     endfor
%!   endfor
%! endfor

%!test  # the informed supply is right to 1e-3: sudden waning doses the slowest
%! for law = {"gamma", "lognormal"}
%!   for sigma = [0.1 0.7 2]
%!     for least = exp ([-4 -1 0 1.5] * sigma)
%!       R0 = 1 / over_law (law{1}, sigma, @(d) d < least, least);
%!       expected = over_law (law{1}, sigma, @(d) (d > least) ./ d, least);
%!       m = sirs_model (R0, "distribution", law{1}, "sigma", sigma, "mu", 0);
%!       assert (sirs_critical_supply (m, "waning", "sudden"), expected, -1e-3);
%!     endfor
%!   endfor
%! endfor

%!test  # and linear waning doses at sqrt (4 gain d) those with d above the gain
%! for law = {"gamma", "lognormal"}
%!   for sigma = [0.1 0.7 2]
%!     for gain = exp ([-4 -1 0 1.5] * sigma)
%!       R0 = 1 / over_law (law{1}, sigma,
%!                          @(d) merge (d > gain, sqrt (gain ./ d) / 2, 1),
%!                          gain);
%!       expected = over_law (law{1}, sigma,
%!                            @(d) (d > gain) ./ sqrt (4 * gain * d), gain);
%!       m = sirs_model (R0, "distribution", law{1}, "sigma", sigma, "mu", 0,
%!                       "waning", "linear", "strategy", "informed");
%!       assert (sirs_critical_supply (m), expected, -1e-6);
%!     endfor
%!   endfor
%! endfor

%!test  # the endemic level is right to 1e-6; with mu = 0, phi has a closed form
%! phi.sudden = @(d, force) d + 1 / force;
%! phi.linear = @(d, force) sqrt (pi * d / force) .* erf (sqrt (force * d)) ...
%!                          + exp (-force * d) / force;
%! phi.exponential = @(d, force) gammainc (force * d, force * d,
%!                                         "scaledlower") / force;
%! for law = {"gamma", "lognormal"}
%!   for waning = fieldnames (phi)'
%!     for sigma = [0.5 2]
%!       level = sirs_endemic_level (5, "distribution", law{1}, "sigma", sigma,
%!                                   "waning", waning{1}, "mu", 0);
%!       share = @(d, i) 1 ./ (1 + 50 * phi.(waning{1}) (d, 250 * i));
%!       infectious = @(i) over_law (law{1}, sigma, @(d) share (d, i), 1);
%!       bounds = level * (1 + [-1e-6, 1e-6]);
%!       assert (sign (arrayfun (infectious, bounds) - bounds), [1 -1]);
%!     endfor
%!   endfor
%! endfor

%!test  # so is the level under an informed plan, which parts the law in two
%! for law = {"gamma", "lognormal"}
%!   for sigma = [0.5 1.5]
%!     supply = over_law (law{1}, sigma, @(d) (d > 0.8) ./ d, 0.8);
%!     level = sirs_endemic_level (9, "distribution", law{1}, "sigma", sigma,
%!                                 "waning", "sudden", "mu", 0, "supply", supply);
%!     share = @(d, i) (d < 0.8) ./ (1 + 50 * (d + 1 / (450 * i)));
%!     infectious = @(i) over_law (law{1}, sigma, @(d) share (d, i), 0.8);
%!     bounds = level * (1 + [-1e-6, 1e-6]);
%!     assert (sign (arrayfun (infectious, bounds) - bounds), [1 -1]);
%!   endfor
%! endfor

%!test  # dosing everyone at once takes the law's mean rate, which may diverge
%! m = sirs_model (5, "efficacy", 0.8, "waning", "sudden", "sigma", [0.5 0.99 1]);
%! assert (sirs_critical_supply (m, "distribution", "gamma"),
%!         1 ./ (1 - m.sigma .^ 2) + m.mu, -1e-12);
%! assert (sirs_critical_supply (m, "distribution", "lognormal"),
%!         1 + m.sigma .^ 2 + m.mu, -1e-12);

%!test  # a simulation at the critical supply stays on the threshold
%! for extra = {{"strategy", "informed"}, {"waning", "linear"}, ...
%!              {"waning", "linear", "strategy", "informed"}}
%!   m = sirs_model (2.5, "distribution", "gamma", "sigma", 1, extra{1}{:});
%!   sol = sirs_simulate (m, "supply", sirs_critical_supply (m),
%!                        "initial", "disease-free", "times", [0 0.5]);
%!   assert ([sol.Re; sol.prevalence(2) / 1e-6], [1; 1; 1], [1e-5; 1e-5; 1e-3]);
%! endfor

%!test  # a sweep's classes do not depend on the cell before
%! m = sirs_model ([2 3 3], "distribution", "gamma", "sigma", 1,
%!                 "strategy", "informed");
%! assert (with_threads (1, @() sirs_critical_supply (m))(2:3),
%!         sirs_critical_supply (m, "R0", 3) * [1 1]);

%!test  # sigma = 0 is the homogeneous model, which has an uninformed ladder
%! for k = [Inf 10]
%!   assert (sirs_critical_supply (5, "distribution", "gamma", "k", k),
%!           sirs_critical_supply (5, "k", k), -1e-13);
%! endfor

%!test  # the classes of a plan are the model
%! m = sirs_model (5, "distribution", "lognormal", "sigma", 1, "k", 6,
%!                 "strategy", "informed");
%! [theta, plan] = sirs_critical_supply (m);
%! dfe = sirs_dfe (m, "rates", plan.rates, "fractions", plan.fractions,
%!                 "eta", plan.eta);
%! assert ([dfe.Rv, dfe.supply], [1, theta], -1e-12);

%!error <without end>
%! sirs_dfe (5, "distribution", "gamma", "sigma", 1, "waning", "sudden",
%!           "eta", Inf);
%!error <at most 2> sirs_model ("distribution", "gamma", "sigma", 2.1)
%!error <smaller tail>
%! sirs_critical_supply (1e30, "distribution", "gamma", "sigma", 2);
