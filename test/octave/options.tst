## The grammar, models, broadcasting, and the messages for bad input.

%!test  # defaults fill a model, but R0 and strategy stay unset
%! assert (sirs_model (), struct ("R0", [], "omega", 1, "sigma", 0, "p", 0.5,
%!         "gamma", 50, "mu", 1/80, "efficacy", 1, "waning", "exponential",
%!         "k", Inf, "strategy", [], "distribution", "two-point", "rates", [],
%!         "fractions", [], "shape", [], "infection", [], "uptake", 1,
%!         "severe", [], "seasonality", 0, "peak_date", 0, "imports", 0,
%!         "severity", 1, "population", [], "contacts", [],
%!         "current", [], "observed", [], "response", 1, "names", []));

%!test  # pairs override the first argument, in any case
%! m = sirs_model (2, "SIGMA", 0.5, "Waning", "LINEAR", "r0", 3);
%! assert ({m.R0, m.sigma, m.waning}, {3, 0.5, "linear"});
%! assert (sirs_model (m, "beta", [100 200], "gamma", [49; 99], "mu", 1).R0,
%!         [2 4; 1 2]);

%!test  # rates clear the law, and the reverse
%! m = sirs_model (sirs_model (5, "sigma", 0.5), "rates", [2 1],
%!                 "fractions", [0.5 0.5]);
%! assert ({m.omega, m.sigma, m.p, m.distribution}, cell (1, 4));
%! assert (sirs_model (m, "omega", 2), sirs_model (5, "omega", 2));

%!test  # a hand-made struct needs only what differs from the defaults
%! assert (sirs_critical_supply (struct ("R0", 5, "sigma", [])),
%!         sirs_critical_supply (5));

%!test  # every numeric type gives the result of its double value
%! expected = sirs_critical_supply ([2 3 4], "efficacy", 1);
%! for R0 = {2:4, int8(2:4), uint64(2:4), single(2:4), sparse(2:4)}
%!   assert (sirs_critical_supply (R0{1}, "efficacy", true), expected);
%! endfor
%! assert (sirs_critical_supply (2 * eye (2)),
%!         [expected(1), 0; 0, expected(1)]);

%!test  # a sweep gives the bits of its single calls, in column-major rows
%! R0 = [0.5 1.42 NaN 5];
%! sigma = [0; 0.5; 0.6];
%! omega = cat (4, 1, 2);
%! [R, S, O] = deal (R0 + 0 * sigma + 0 * omega, sigma + zeros (3, 4, 1, 2),
%!                   omega + zeros (3, 4));
%! for extra = {{}, {"strategy", "informed"}, {"k", 7}, {"waning", "linear"}}
%!   ask = @(fn, r, s, o) feval (fn, r, "sigma", s, "omega", o, extra{1}{:});
%!   for fn = {"sirs_endemic_level", "sirs_critical_supply"}
%!     assert (ask (fn{1}, R0, sigma, omega),
%!             arrayfun (@(r, s, o) ask (fn{1}, r, s, o), R, S, O));
%!   endfor
%!   [theta, plan] = ask ("sirs_critical_supply", R0, sigma, omega);
%!   assert (theta, ask ("sirs_critical_supply", R0, sigma, omega));
%!   assert (sum (plan.supply .* plan.fractions, 2), theta(:), -1e-12);
%! endfor

%!test  # the number of threads changes no bit
%! rand ("seed", 1);
%! m = sirs_model (1 + 6 * rand (2e4, 1), "sigma", rand (2e4, 1),
%!                 "strategy", "informed");
%! ask = @() [sirs_critical_supply(m), sirs_endemic_level(m), ...
%!            sirs_reproduction_number(m, "supply", 1)];
%! assert (isequal (with_threads (1, ask), with_threads (2, ask),
%!                  with_threads (7, ask)));

%!test  # empty in, empty out
%! [theta, plan] = sirs_critical_supply (zeros (0, 3), "sigma", [0 0.1 0.2]);
%! assert ({size(theta), size(plan.supply)}, {[0 3], [0 2]});
%! assert (sirs_endemic_level (5, "supply", []), []);
%! assert (sirs_immunity ("times", []), zeros (0, 1));

%!error <^sirs_model: sigma must be .* which is 0.5 for p.2. = 0.2, but sigma = 0.6$>
%! sirs_model ("sigma", 0.6, "p", [0.5 0.2]);
%!error <^sirs_endemic_level: omega must be .*, but omega\(3\) = -1$>
%! sirs_endemic_level (5, "omega", [1 2 -1]);
%!error <R0 is 1x3 and sigma is 1x2>
%! sirs_critical_supply (1:3, "sigma", [0 0.5]);
%!error <the nearest is "efficacy"> sirs_critical_supply (5, "eff", 0.5)
%!error <model field "omgea"; the nearest is "omega">
%! sirs_model (struct ("omgea", 1));
%!error <no option "supply" here> sirs_critical_supply (5, "supply", 1)
%!error <option of sirs_reproduction_number, sirs_impact, sirs_compare and sirs_simulate$>
%! sirs_critical_supply (5, "campaigns", 0);
%!error <option of sirs_best_campaigns and sirs_read_contacts$>
%! sirs_impact (5, "count", 2)
%!error <option of sirs_fit_waning;> sirs_read_effectiveness ("a", "onset", 2)
%!error <option of sirs_model and> sirs_read_effectiveness ("a", "waning", 2)
%!error <R0 is missing> sirs_critical_supply (sirs_model ())
%!error <"sigma" has no value> sirs_critical_supply (5, "sigma")
%!error <real numbers, not as the text "5"> sirs_critical_supply ("5")
%!error <R0 and beta cannot both> sirs_model ("R0", 5, "beta", 250)
%!error <rates and sigma cannot both> sirs_model ("rates", 1, "sigma", 0)
%!error <set one to \[\]> sirs_model (setfield (sirs_model (), "rates", 2))
%!error <for 50%, give 0.5> sirs_model ("rates", [1 2], "fractions", [50 50])
%!error <sum to 1, not 0.75>
%! sirs_model ("rates", [1 2], "fractions", [0.5 0.25]);
%!error <1 or Inf for sudden> sirs_model ("waning", "sudden", "k", 2)
%!error <eta needs a ladder> sirs_reproduction_number (5, "eta", 1)
%!error <eta must be 2x3 or 1x3> sirs_dfe (5, "k", 3, "eta", [1; 2; 3])
%!error <takes one scenario> sirs_ladder ("k", 3, "sigma", [0 0.1])
%!error id=sirs:too-large sirs_model ("k", 1e6 + 1)
%!error id=sirs:too-large sirs_model ("rates", 1:1e4+1,
%!                                    "fractions", 1:1e4+1 > 0)
%!error id=sirs:too-large sirs_critical_supply (1:1e12)
%!test
%! assert_warning (@() sirs_model ("omega", 0.001),
%!                 "omega = 0.001 is below mu");
%!test
%! assert_warning (@() sirs_model ("gamma", [50 0.14]),
%!                 'gamma\(2\) = 0.14 is below omega');

## Suggestions

%!function text = advice (name)
%!  try
%!    sirs_simulate (5, name, 1);
%!  catch failure
%!    text = regexprep (failure.message, '^.*; ', "");
%!  end_try_catch
%!endfunction

%!test
%! for pair = {"gama", "gamma"; "R_0", "R0"; "VE", "efficacy"; "time", "times";
%!             "Vaccine effectiveness", "efficacy"; "efficasy", "efficacy";
%!             "dist", "distribution"; "theta", "supply"; "suply", "supply";
%!             "coverage", "uptake"}'
%!   assert (advice (pair{1}), ['the nearest is "', pair{2}, '"']);
%! endfor
%! for name = {"people", "N", "alpha", "delta", "duration", ...
%!             "_", "drws", repmat("x", 1, 99)}
%!   assert (advice (name{1}), 'see "help sirs_simulate"');
%! endfor

## Rates per day

%!function answer = doubts_units (varargin)
%!  warning ("error", "sirs:units", "local");
%!  outcome = try_call ("sirs_model", 1, varargin);
%!  answer = ischar (outcome);
%!  assert (! answer || strcmp (outcome, "sirs:units"));
%!endfunction

%!test
%! halves = {"fractions", [0.5 0.5]};
%! for given = {{"rates", [1/90 1/365], halves{:}}, ...
%!              {"rates", [Inf 1/365], halves{:}}, ...
%!              {"rates", [1 2], halves{:}, "gamma", 1/7}, ...
%!              {"omega", 1/60, "gamma", 1/7}, {"gamma", 1/7}, {"beta", 0.4}, ...
%!              {"omega", 1/180, "mu", 0}, {"mu", 1 / (80 * 365)}, ...
%!              {"omega", 1 ./ (30:365)}, {"omega", [1 2 1/365]}, ...
%!              {"omega", 180}, {"omega", 60:365}}
%!   assert (doubts_units (given{1}{:}), "silent for %s", disp (given{1}));
%! endfor
%! for given = {{"omega", 1/60}, {"omega", 1e-9}, {"mu", 0}, {"mu", 1e-9}, ...
%!              {"omega", 0.1, "gamma", 0.2, "beta", 0.6}, {"beta", 0:200}, ...
%!              {"omega", 0.2, "mu", 0.5}, {"beta", 0}, {"mu", NaN}, ...
%!              {"omega", [10 1], "gamma", [50 5]}, {"omega", NaN}, ...
%!              {"rates", [2 0.001], halves{:}}, {"rates", [99 1], halves{:}}}
%!   assert (! doubts_units (given{1}{:}), "warned of %s", disp (given{1}));
%! endfor

%!test  # draws that reach "never" and "at once" are no mistake
%! warning ("off", "sirs:unidentifiable", "local");
%! for y = {[80 81 79 80], [20 40 60 80], [68.8 56.9 25.2 8.9], [90 1 -1 0]}
%!   [m, fit] = sirs_fit_waning (0:3, y{1}, "unit", "months");
%!   assert (! doubts_units (m, "gamma", 40));
%!   assert (! doubts_units (fit.draws, "gamma", 40));
%!   assert (! doubts_units ("omega", fit.draws.omega));
%!   assert (doubts_units (fit.draws, "gamma", 1/7));
%! endfor
