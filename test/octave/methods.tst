## Which method follows a simulation's immunity, and that the methods agree.

%!function [sol, method] = simulate (varargin)
%!  [sol, ~, method] = __sirs__ ("sirs_simulate", varargin{:});
%!endfunction

%!function method = method_of (varargin)
%!  [~, method] = simulate (2.5, "times", [0 0.01], varargin{:});
%!endfunction

%!test  # the curve after infection decides, unless there are steps or boosters
%! weibull = @(shape) {"waning", "weibull", "shape", shape};
%! exponential = {"infection", struct("waning", "exponential")};
%! cases = {"moments",     {}
%!          "moments",     [weibull(3), exponential, {"campaigns", 0}]
%!          "moments",     {"distribution", "gamma", "sigma", 1}
%!          "ladder",      {"k", 3}
%!          "collocation", weibull(2.6)
%!          "collocation", [weibull(5), {"campaigns", 0, "rollout", 0.2}]
%!          "collocation", [weibull(2), {"sigma", 1}]
%!          "collocation", {"waning", "logistic", "shape", 30}
%!          "cohorts",     {"interval", 1}
%!          "cohorts",     [weibull(2.6), {"interval", 1}]
%!          "cohorts",     {"waning", "linear"}
%!          "cohorts",     weibull(20)
%!          "cohorts",     weibull(0.3)
%!          "cohorts",     [weibull(1.5), {"reltol", 1e-9}]
%!          "cohorts",     [weibull(2), {"rates", [1e3 1], "fractions", [0.5 0.5]}]};
%! assert (cellfun (@(options) method_of (options{:}), cases(:,2),
%!                  "UniformOutput", false), cases(:,1));

%!test  # collocation follows cohorts, from any start
%! rand ("state", 4);
%! starts = {[1-1e-6, 1e-6, 0], "endemic", [0.3 0.01 0.69], [0 0.001 0.999]};
%! for n = 1:16
%!   curve = merge (n > 8, {"weibull", 1.5 + 2.5 * rand()},
%!                  {"logistic", 200 ^ rand()});
%!   infection = struct ("efficacy", merge (rand () < 0.5, 1, 0.8), "omega",
%!                       0.3 + 2 * rand (), "waning", curve{1}, "shape", curve{2});
%!   run = {1.5 + 4 * rand(), "infection", infection, "gamma", 10 + 50 * rand(), ...
%!          "seasonality", 0.3 * rand(), "imports", 1e-3 * mod(n, 3), ...
%!          "sigma", [0 0.4 1](randi (3)), "initial", starts{1 + mod(n, 4)}, ...
%!          "times", 0:0.1:3, "states", true};
%!   [sol, method] = simulate (run{:});
%!   [expected, other] = simulate (run{:}, "supply", 1e-40, "reltol", 1e-6);
%!   assert ({method, other}, {"collocation", "cohorts"});
%!   assert (sol.prevalence, expected.prevalence, -1e-4);
%!   assert ([sol.s, sol.r], [expected.s, expected.r], 1e-5);
%!   assert (sol.s + sol.r + sol.infectious,
%!           repmat (sol.fractions, size (sol.t)), 1e-12);
%! endfor

%!test  # a Weibull curve of shape 1 is the exponential, by another method
%! run = {3, "sigma", 0.5, "seasonality", 0.2, "campaigns", 0.7, "efficacy", 0.6, ...
%!        "times", 0:0.1:4, "reltol", 1e-9};
%! [sol, method] = simulate (run{:}, "waning", "weibull", "shape", 1);
%! assert (method, "collocation");
%! assert (sol.prevalence, simulate (run{:}).prevalence, -1e-7);

%!test  # imports among people who are all but immune keep their digits
%! run = {0.8, "waning", "weibull", "shape", 2.5, "omega", 0.03, "mu", 0, ...
%!        "imports", 1e-3, "initial", [0 0 1], "times", 0:0.1:1};
%! assert (simulate (run{:}).prevalence,
%!         simulate (run{:}, "supply", 1e-40, "reltol", 1e-6).prevalence, -1e-4);

%!test  # imports so strong that collocation needs implicit steps
%! warning ("off", "sirs:units", "local");
%! run = {2, "waning", "weibull", "shape", 2, "omega", 30, "imports", 3e3};
%! [sol, method] = simulate (run{:}, "times", [0 50], "reltol", 1e-2);
%! assert (method, "collocation");
%! assert (sol.prevalence(end),
%!         simulate (run{:}, "times", 0, "initial", "endemic").prevalence, -1e-3);

%!test  # a rollout that chaos keeps from converging does not pass in silence
%! run = {3, "omega", 0.2, "seasonality", 0.3, "imports", 1e-6, "uptake", 0.02, ...
%!        "campaigns", 0.7, "rollout", 0.1, "initial", "endemic", "reltol", 1e-3};
%! assert_warning (@() sirs_simulate (run{:}, "times", 0:200), "sirs:sensitive");
%! assert_warning (@() sirs_simulate (run{:}, "times", 0:5), "");
