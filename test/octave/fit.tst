## sirs_fit_waning.  The series are from the UK Health Security Agency's
## technical briefing 33.

%!shared weeks, delta, omicron
%! weeks = [2 5; 5 10; 10 15; 15 20; 20 25];
%! delta = [91.06; 86; 79.1; 75.3; 68];
%! omicron = [64.25; 48.1; 28.9; 16.6; 12.3];

%!function [m, fit] = quiet_fit (t, protection, varargin)
%!  warning ("off", "sirs:unidentifiable", "local");
%!  warning ("off", "sirs:skipped-rows", "local");
%!  warning ("off", "sirs:extrapolated", "local");
%!  [m, fit] = sirs_fit_waning (t, protection, "unit", "weeks", varargin{:});
%!endfunction

%!function values = estimates (m)
%!  values = [m.efficacy, m.omega, m.sigma];
%!endfunction

%!function is_inside = covers (limits, value)
%!  is_inside = limits(1) <= value && value <= limits(2);
%!endfunction

## The shares of replicates whose intervals hold efficacy, omega and the supply.
%!function shares = coverage (n_rows, efficacy, stated_error)
%!  state = randn ("state");
%!  randn ("state", n_rows);
%!  noise = 2 * randn (n_rows, 400);
%!  randn ("state", state);
%!  t = linspace (5, 50, n_rows)';
%!  exact = 100 * efficacy * exp (-1.5 * t * 7 / 365.25);
%!  theta = sirs_critical_supply (2, "efficacy", efficacy, "omega", 1.5);
%!  shares = 0;
%!  for y = exact + noise
%!    ci = merge (stated_error > 0, y + 1.96 * stated_error * [-1 1], []);
%!    [~, fit] = quiet_fit (t, y, "ci", ci, "draws", 200, "R0", 2);
%!    thetas = sort (sirs_critical_supply (fit.draws));
%!    shares += [covers(fit.ci.efficacy, efficacy), ...
%!               covers(fit.ci.omega, 1.5), ...
%!               covers(thetas([5, 196]), theta)] / columns (noise);
%!  endfor
%!endfunction

## Estimates

%!test  # Each curve and law is recovered from exact data
%! t = [0 4 9 17 26 39 52 78];
%! for waning = {"exponential", "linear", "sudden"}
%!   for law = {"two-point", "gamma", "lognormal"}
%!     form = {"waning", waning{1}, "distribution", law{1}};
%!     truth = sirs_model (form{:}, "efficacy", 0.9, "omega", 2, "sigma", 0.6);
%!     y = sirs_immunity (truth, "times", t / 52);
%!     m = sirs_fit_waning (t / 52, y, "unit", "years", form{:});
%!     assert (m, truth, 1e-9);
%!   endfor
%! endfor

%!test  # Bins are averaged: gamma immunity with sigma = 1 has a Bessel curve
%! bins = [0 1; 1 3; 3 6; 6 12; 12 24];
%! curve = @(t) 80 * 2 * sqrt (t / 4) .* besselk (1, 2 * sqrt (t / 4));
%! average = @(a, b) quadgk (curve, a, b) / (b - a);
%! y = arrayfun (average, bins(:, 1), bins(:, 2));
%! m = sirs_fit_waning (bins, y, "unit", "months", "distribution", "gamma");
%! assert (estimates (m), [0.8, 3, 1], -1e-5);

%!test  # The weighted optimum is where the gradient vanishes
%! t = mean (weeks, 2) * 7 / 365.25;
%! width = [2; 3; 5; 8; 4];
%! [m, fit] = quiet_fit (mean (weeks, 2), omicron, "ci",
%!                       omicron + width .* [-0.7, 0.3]);
%! curve = 100 * m.efficacy * exp (-m.omega * t);
%! assert ([fit.fitted, fit.residuals], [curve, omicron - curve], 1e-12);
%! terms = fit.residuals ./ width .^ 2 .* curve .* [ones(5, 1), t];
%! assert (sum (terms) ./ sum (abs (terms)), [0, 0], 1e-7);

%!test  # Efficacy stops at 1, and omega is the best there
%! t = (1:5)';
%! y = 120 * exp (-t / 4);
%! m = sirs_fit_waning (t, y, "unit", "years");
%! assert (m.efficacy, 1);
%! slope = @(w) sum ((y - 100 * exp (-w * t)) .* t .* exp (-w * t));
%! assert (m.omega, fzero (slope, [0.01, 1]), -1e-8);

%!test  # A negative estimate puts the optimum on a kink
%! y = [62 40 21 -9];
%! m = sirs_fit_waning (1:4, y, "unit", "years", "waning", "linear");
%! assert (m.omega, 2 / 4, -1e-7);

%!test  # Units, scale, order and types change nothing
%! [m, fit] = quiet_fit (weeks, omicron);
%! for form = {"days", 7; "months", 7 * 12 / 365.25; "YEARS", 7 / 365.25}'
%!   [other, again] = sirs_fit_waning (weeks * form{2}, omicron' / 100, "unit",
%!                                     form{1});
%!   assert (other, m, -1e-7);
%!   assert (again.ci, fit.ci, -1e-6);
%!   assert (again.aic, fit.aic, 1e-9);
%! endfor
%! order = [3 1 5 2 4];
%! [other, again] = quiet_fit (int8 (weeks(order, :)), sparse (omicron(order)));
%! assert (other, m, -1e-7);
%! assert (again.fitted, fit.fitted(order), -1e-7);

%!test  # The length of protection tells two points from two bins
%! assert (quiet_fit ([1 2], [80 40], "efficacy", 1),
%!         quiet_fit ([1 1; 2 2], [80 40], "efficacy", 1));

%!test  # Rows with NaN anywhere keep their place in the result
%! y = [delta; 50; NaN; 40];
%! ci = [y(1:7) + [-2 2]; NaN 45];
%! [m, fit] = quiet_fit ([weeks; 25 NaN; 30 Inf; 35 40], y, "ci", ci);
%! assert (m, quiet_fit (weeks, delta), -1e-7);
%! assert (isnan (fit.residuals), (1:8)' > 5);
%! assert (fit.dof, 3);

## Options of the model

%!test  # They pass through
%! options = {"beta", 120, "gamma", 40, "mu", 0, "k", 20, ...
%!            "strategy", "informed"};
%! [m, fit] = quiet_fit (weeks, delta, options{:});
%! plain = quiet_fit (weeks, delta);
%! assert (m, sirs_model (plain, options{:}));
%! assert (rmfield (fit.draws, fit.parameters), rmfield (m, fit.parameters));

%!test  # A named parameter is held, and a stored one is fitted again
%! t = mean (weeks, 2);
%! [m, fit] = quiet_fit (t, omicron, "omega", 4, "sigma", 0.3);
%! shape = sirs_immunity ("omega", 4, "sigma", 0.3, "times", t * 7 / 365.25);
%! [efficacy, standard_error] = lscov (shape, omicron / 100);
%! assert (estimates (m), [efficacy, 4, 0.3], 1e-14);
%! assert (fit.parameters, {"efficacy"});
%! assert (fit.ci.omega, [4, 4]);
%! ## Student's t with 4 degrees of freedom
%! margin = 2.776445 * standard_error;
%! assert (fit.ci.efficacy, efficacy + [-margin, margin], 1e-7);
%! [~, again] = sirs_fit_waning (t, omicron, m, "unit", "weeks");
%! assert (again.parameters, {"efficacy", "omega"});
%! assert (again.sigma, 0.3);

## Uncertainty

%!test  # Stated errors set the interval if they are wider than the scatter
%! t = (1:4)';
%! shape = exp (-t * 7 / 365.25);
%! y = 80 * shape + [0.1; -0.1; 0.1; -0.1];
%! [~, plain] = quiet_fit (t, y, "omega", 1);
%! [~, narrow] = quiet_fit (t, y, "omega", 1, "ci", y + [-0.01 0.01]);
%! [~, wide] = quiet_fit (t, y, "omega", 1, "ci", y + [-5 5]);
%! assert (narrow.ci, plain.ci, 1e-9);
%! assert (diff (wide.ci.efficacy), 0.1 / norm (shape), 1e-7);

%!test  # AIC is that of normal errors
%! [~, fit] = quiet_fit (weeks, delta);
%! r = fit.residuals / 100;
%! density = exp (-r .^ 2 / (2 * meansq (r))) / sqrt (2 * pi * meansq (r));
%! assert (fit.aic, 2 * 3 - 2 * sum (log (density)), 1e-10);

## Three standard errors of 400 replicates are 0.033.  On its bound, efficacy
## can be missed on one side only.
%!assert (coverage (5, 0.8, 0), [0.95, 0.95, 0.95], 0.033)
%!assert (coverage (10, 0.8, 0.2), [0.95, 0.95, 0.95], 0.033)
%!assert (coverage (6, 1, 0), [0.975, 0.95, 0.95], 0.033)

%!test  # Draws are seeded, and leave Octave's generators alone
%! states = {rand("state"), randn("state")};
%! [~, first] = quiet_fit (weeks, delta);
%! [~, again] = quiet_fit (weeks, delta);
%! [~, other] = quiet_fit (weeks, delta, "seed", 1, "draws", 500);
%! assert ({rand("state"), randn("state")}, states);
%! assert (again, first);
%! assert (other.ci, first.ci);
%! assert (size (other.draws.omega), [500, 1]);
%! assert (! any (ismember (other.draws.omega, first.draws.omega)));
%! limits = quantile (first.draws.omega, [0.025; 0.975])';
%! assert (limits, first.ci.omega, -0.01);

%!function omega = drawn (t, y, varargin)
%!  [~, fit] = quiet_fit (t, y, "unit", "months", varargin{:});
%!  omega = fit.draws.omega;
%!endfunction

%!test  # By default, only fits to the same data share their random numbers
%! y = [80 69 62 50 46];
%! first = drawn (1:5, y);
%! others = [drawn(1:5, [93 90 82 80 73]), drawn(1:5, y + [0 0 0.01 0 0]), ...
%!           drawn(2:6, y), drawn(1:5, y, "ci", y' + [-3 3])];
%! assert (abs (corr (first, others)) < 0.12);
%! assert (drawn ((5:-1:1) / 12, flip (y) / 100, "unit", "years"), first, -1e-6);

%!test  # Seeds give the same draws on every system, and in every release
%! y = [80 69 62 50 46];
%! assert (drawn (1:5, y), drawn (1:5, y, "seed", 1309104378));
%! assert (drawn (1:5, y, "seed", 0, "draws", 3),
%!         [1.76701786919; 1.90238872735; 1.57109657018], -1e-6);

%!test  # Draws stay in range, whatever the data
%! uneven = {"waning", "linear", "distribution", "two-point", "p", 0.9};
%! for y = {[80 80 80 80], [20 40 60 80], [0 0 0 0], [-5 -20 3 -9], [90 0 0 0]}
%!   for form = {{}, uneven}
%!     [~, fit] = quiet_fit (1:4, y{1}, form{1}{:}, "draws", 100);
%!     assert (! isempty (fit.unidentifiable));
%!     assert (covers (fit.ci.omega, fit.omega));
%!     assert (all (sirs_critical_supply (fit.draws, "R0", 2) > 0));
%!   endfor
%! endfor

%!test  # The manual's limits hold where some draws are Inf
%! [~, fit] = quiet_fit (weeks, omicron);
%! thetas = sirs_critical_supply (fit.draws, "R0", [1.5, 4, 5]);
%! assert (any (isinf (thetas)) & any (isfinite (thetas)), logical ([0 1 1]));
%! assert (quantile (thetas, [0.025 0.975], 1, 1), sort (thetas)([25 975], :));

## Fractions and percent

%!test  # Rounding above full protection is dropped
%! y = [1 0.875 0.75 0.625 0.5];
%! ci = min (y' + [-0.1 0.1], 1);
%! expected = quiet_fit (0:4, y, "ci", ci);
%! for top = {1 + eps, 1 + eps("single")}
%!   for full = [1 100]
%!     fit = @() quiet_fit (0:4, full * [top{1}, y(2:end)], "ci", full * ci);
%!     assert (assert_warning (fit, ""), expected, -1e-7);
%!   endfor
%! endfor

%!test  # Skipped rows have no say
%! y = [0.8; 0.7; 0.6; 0.5];
%! ci = y + [-0.1 0.1];
%! for stray = [1.5 80]
%!   assert (quiet_fit ([1:4, NaN], [y; stray], "ci", [ci; 70 90]),
%!           quiet_fit (1:4, y, "ci", ci));
%! endfor

%!test  # Limits of fractions may pass -1 and 1
%! y = [0.95; 0.7; 0.6; 0.3];
%! ci = [0.8 1.1; 0.6 0.8; -1.5 0.9; -12 0.95];
%! assert (quiet_fit (1:4, y, "ci", ci),
%!         quiet_fit (1:4, 100 * y, "ci", 100 * ci), -1e-7);

%!error <protection.1. = 1.02.*divide> quiet_fit (1:3, [1.02 0.8 0.7])
%!error <fraction or percent> quiet_fit (1:3, [0.9 1.9 0.7])
%!error <in fractions>
%! quiet_fit (1:3, [0.8 0.7 0.6], "ci", [-5 95; -14 90; -30 88]);
%!error <in percent>
%! quiet_fit (1:3, [60 0 0], "ci", [0.5 0.7; -0.1 0.1; -0.2 0.2]);

## Warnings

%!test
%! call = @() sirs_fit_waning (1:4, [68.8 56.9 25.2 8.9], "unit", "months");
%! assert_warning (call,
%!                 "omega is not pinned down.*too few rows to tell how fast");
%!test
%! assert_warning (@() sirs_fit_waning (1:3, [70 60 25], "unit", "months"),
%!                 "too few rows to tell how much");
%!test
%! assert_warning (@() sirs_fit_waning (1:4, [80 81 79 80], "unit", "months"),
%!                 "no decline beyond their scatter");
%!test
%! y = [80; 78; 76; 74];
%! call = @() sirs_fit_waning (1:4, y, "unit", "months", "ci", y + [-15 15]);
%! assert_warning (call, "no decline beyond their errors");

%!test  # A clear decline gives none
%! ci = delta + [-2 2];
%! assert_warning (@() sirs_fit_waning (weeks, delta, "unit", "weeks", "ci", ci),
%!                 "");
%!test
%! assert_warning (@() sirs_fit_waning (1:4, [80 80 80 80], "unit", "months"),
%!                 "sirs:unidentifiable");
%!test
%! call = @() sirs_fit_waning (weeks, delta, "unit", "weeks", "distribution",
%!                             "gamma");
%! assert_warning (call, "sigma is not pinned down.*too short");
%!test
%! assert_warning (@() sirs_fit_waning (0:3, [90 1 -1 0], "unit", "years"),
%!                 "omega is not pinned down.*to Inf.*gone by the first row");
%!test
%! assert_warning (@() sirs_fit_waning (1:4, [3 -4 2 -1], "unit", "years"),
%!                 "efficacy is not pinned down.*no protection");
%!test
%! call = @() sirs_fit_waning (1:4, [40 0 0 0], "unit", "years", "waning",
%!                             "linear");
%! assert_warning (call, "exactly as well");
%!test
%! call = @() sirs_fit_waning ([weeks; 25 NaN], [delta; 64], "unit", "weeks");
%! assert_warning (call, "sirs:skipped-rows");
%!test
%! ci = delta + [1 2; repmat([-2 2], 4, 1)];
%! call = @() sirs_fit_waning (weeks, delta, "unit", "weeks", "ci", ci);
%! assert_warning (call, "sirs:outside-ci");

## Errors

%!error id=sirs:invalid-input sirs_fit_waning (1:3)
%!error <name "unit"> sirs_fit_waning (weeks, delta)
%!error <close it at the end> quiet_fit ([weeks; 25 Inf], [delta; 64])
%!error <if the bin is open-ended> quiet_fit ([weeks; 25 0], [delta; 64])
%!error <ends before it starts> quiet_fit (fliplr (weeks), delta)
%!error <5x2 bins> quiet_fit (weeks', delta)
%!error <4 times> quiet_fit ([1 2; 3 4], [90 80 70 60])
%!error <time since the dose> quiet_fit (-1:3, delta)
%!error <at most 100%> quiet_fit (weeks, 2 * delta)
%!error <at least 3, and there are 2 without NaN> quiet_fit (1:3, [9 8 NaN])
%!error <at least 4> quiet_fit (1:3, [9 8 7], "distribution", "gamma")
%!error <ci must be 5x2> quiet_fit (weeks, delta, "ci", delta)
%!error <finite width> quiet_fit (weeks, delta, "ci", [delta, delta])
%!error <finite width> quiet_fit (weeks, delta, "ci", delta + [2 -2])
%!error <in percent> quiet_fit (weeks, delta, "ci", (delta + [-2 2]) / 100)
%!error <nothing is left> quiet_fit (weeks, delta, "efficacy", 1, "omega", 1)
%!error <cannot be fitted> quiet_fit (weeks, delta, "rates", 1)
%!error <one scenario> quiet_fit (weeks, delta, "R0", [2 3])
%!error <whole number> quiet_fit (weeks, delta, "draws", 2.5)
%!error id=sirs:too-large quiet_fit (1:2e4, ones (1, 2e4))
%!error id=sirs:too-large
%! quiet_fit (1:5e3, ones (1, 5e3), "distribution", "gamma")
