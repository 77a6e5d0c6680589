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
%!       assert (sirs_critical_supply (m), expected, -1e-3);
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

%!error <at most 2> sirs_model ("distribution", "gamma", "sigma", 2.1)
%!error <smaller tail>
%! sirs_critical_supply (1e30, "distribution", "gamma", "sigma", 2);
