## sirs_stability, against closed forms, eigenvalues and simulations.

%!function z = root_of (varargin)
%!  warning ("off", "sirs:dose-lowers-protection", "local");
%!  [rate, period] = sirs_stability (varargin{:});
%!  z = rate + 2i * pi ./ period;
%!endfunction

%!test  # classic SIRS, whose roots solve a quadratic
%! [R0, omega, mu] = ndgrid ([1.001 1.2 5 300], [0.01 1 400], [0 0.02]);
%! force = R0 .* (50 + mu) .* (1 - 1 ./ R0) ./ (1 + 50 ./ (omega + mu));
%! damping = (force + omega + mu) / 2;
%! product = force .* (50 + omega + mu);
%! expected = -product ./ (damping + sqrt (damping .^ 2 - product));
%! assert (root_of (R0, "waning", "sudden", "omega", omega, "mu", mu),
%!         expected, -1e-9);

%!test  # the eigenvalues of a ladder's whole Jacobian
%! rand ("seed", 1);
%! n_endemic = 0;
%! for trial = 1:40
%!   m = draw_ladder_model ();
%!   n = numel (m.rates);
%!   eta = 3 * rand (n, m.k) .^ 4 .* (rand (n, m.k) < 0.8) * (rand () < 0.7);
%!   if (sirs_reproduction_number (m, "eta", eta) > 1)
%!     n_endemic++;
%!     warning ("off", "sirs:dose-lowers-protection", "local");
%!     [modes, weights] = ladder_modes (m, eta);
%!     felt = modes(weights > 1e-12 & imag (modes) >= 0);
%!     [~, rightmost] = max (real (felt));
%!     assert (root_of (m, "eta", eta), felt(rightmost), -1e-8);
%!   endif
%! endfor
%! assert (n_endemic > 30);

%!test  # a root of the equation on a grid of ages, with none to its right
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! recovery = struct ("efficacy", 0.9, "omega", 0.7, "waning", "weibull",
%!                    "shape", 3);
%! cases = {{5}, 0.5
%!          {2}, 1.7
%!          {5, "waning", "linear", "sigma", 0.3}, 0.9
%!          {3, "waning", "weibull", "shape", 4}, Inf
%!          {3, "waning", "logistic", "shape", 200}, Inf
%!          {4, "efficacy", 0.7, "infection", recovery}, 0.8};
%! for row = cases'
%!   [m, interval] = deal (sirs_model (row{1}{:}), row{2});
%!   z = root_of (m, merge (isinf (interval), {}, {"interval", interval}){:});
%!   F = characteristic_by_grid (m, interval, 6, 3000) (z + [0, 1e-6]);
%!   assert (abs (F(1) * 1e-6 / diff (F)) < 1e-6 * abs (z));
%!
%!   F = characteristic_by_grid (m, interval, 6, 150);
%!   trials = real (z) + 0.05 + 1i * (0:1.5:36);
%!   for iteration = 1:8
%!     values = F (trials);
%!     steps = values * 1e-6 ./ (F (trials + 1e-6) - values);
%!     trials -= steps ./ max (1, abs (steps));
%!   endfor
%!   assert (max (real (trials(abs (F (trials)) < 1e-6))), real (z), 2e-3);
%! endfor

%!test  # small waves in a simulation grow or die at that rate, so far apart
%! cases = {{1.5, "waning", "weibull", "shape", 8}, 1e-7, 5, 11
%!          {5, "waning", "linear"}, 1e-4, 0.5, 3.5
%!          {5, "interval", 0.58}, 1e-4, 20, 32};
%! for row = cases'
%!   [inputs, jolt, from, to] = row{:};
%!   [rate, period] = sirs_stability (inputs{:});
%!   t = (0:0.002:to)';
%!   sol = sirs_simulate (inputs{:}, "initial", "endemic", "times", t,
%!                        "forcing", [0, 1 + jolt; 0.1, 1], "reltol", 1e-6);
%!   swing = diff (sol.prevalence);
%!   peaks = 1 + find (diff (sign (diff (swing))) < 0 & swing(2:end-1) > 0);
%!   peaks = peaks(t(peaks) > from);
%!   assert (polyfit (t(peaks), log (swing(peaks)), 1)(1), rate, -0.02);
%!   assert (mean (diff (t(peaks))), period, -0.005);
%! endfor

%!test  # long ladders tend to continuous waning
%! z = arrayfun (@(k) root_of (5, "k", k, "sigma", 0.4), [1e3 1e4 1e5 Inf]);
%! gaps = abs (z(1:3) / z(4) - 1);
%! assert (gaps(2:3) < gaps(1:2) / 2);
%! assert (gaps(3) < 1e-4);

%!test  # splitting, reordering or evening out groups changes nothing
%! contacts = [8 5; 2 3];
%! for policy = {{}, {"interval", 0.9, "uptake", 0.7}}
%!   groups = @(n, C) root_of (4, "population", n, "contacts", C, policy{1}{:});
%!   z = groups ([1 3], contacts);
%!   assert (groups ([3 1], rot90 (contacts, 2)), z, -1e-8);
%!   assert (groups ([1 1 2], contacts([1 2 2], [1 2 2]) .* [3 1 2]), z, -1e-8);
%!   assert (groups ([1 3], [1 3; 1 3]), root_of (4, policy{1}{:}), -1e-8);
%! endfor

%!test  # of groups that never meet, the slower decides
%! apart = @(second) root_of (4, "population", [1 1],
%!                            "contacts", diag ([4, second]));
%! assert (apart (1.5), root_of (1.5), -1e-8);
%! assert (apart (0.99), root_of (0.99), -1e-8);

%!test  # a tail longer than any exponential gives its line
%! m = sirs_model (1.5, "waning", "weibull", "shape", 0.5);
%! [rate, period] = sirs_stability (m);
%! force = 1.5 * (m.gamma + m.mu) * sirs_endemic_level (m);
%! assert ([rate, period], [-(m.mu + force), Inf], -1e-9);

%!test  # with endless doses all are equally protected, and the model is SIS
%! [R0, efficacy] = ndgrid ([3 5 20], [0.1 0.5 0.6]);
%! assert (root_of (R0, "supply", Inf, "efficacy", efficacy),
%!         -50.0125 * (R0 .* (1 - efficacy) - 1), -1e-6);

%!test  # endless doses beside refusers are the limit of many
%! warning ("off", "sirs:units", "local");
%! z = root_of (2, "uptake", 0.3, "efficacy", 0.7, "supply", [1e5 1e7 1e9 Inf]);
%! assert (real (z), real (z([1 1 1 1])), -1e-5);
%! assert (root_of (2, "uptake", 0.3, "supply", Inf), -0.0125, -1e-6);

%!test  # under a law, some keep their immunity for life
%! assert (root_of (5, "sigma", 0.5, "distribution", "gamma"), -0.0125, -1e-12);

%!test  # with no disease, a few cases die out
%! Rv = sirs_reproduction_number (5, "supply", 4);
%! assert (root_of (5, "supply", 4), 50.0125 * (Rv - 1), -1e-12);

%!test  # leaky doses at once for all who have lost their immunity
%! m = sirs_model (4.53, "waning", "sudden", "omega", 0.228, "gamma", 10.9,
%!                 "mu", 0.0169, "efficacy", 0.697, "strategy", "informed");
%! modes = ladder_modes (sirs_model (m, "waning", "exponential", "k", 1), 1e7);
%! assert (min (abs (modes - root_of (m, "supply", 1.66))), 0, 1e-6);

%!test  # a sweep is its single calls
%! [R0, interval] = deal ([2 5 NaN], [0.6; 1.4]);
%! assert (root_of (R0, "interval", interval),
%!         arrayfun (@(a, b) root_of (a, "interval", b), [R0; R0],
%!                   repmat (interval, 1, 3)));

%!error id=sirs:no-convergence
%! sirs_stability (1.76, "waning", "logistic", "shape", 0.02, "omega", 0.6,
%!                 "gamma", 24, "mu", 0.005);
%!error id=sirs:unsupported sirs_stability (5, "campaigns", 0.5)
%!error id=sirs:unsupported sirs_stability (5, "imports", 1e-3)
