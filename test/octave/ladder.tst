## The k-step model, against glpk and the paper's equations written out.

%!function theta = supply_by_glpk (m)
%!  ## A class's unknowns are its occupancies r_0 .. r_{k-1}, s, and the dose
%!  ## flows out of r_1 .. s.  The uninformed planner sees one mean class.
%!  [c, f] = sirs_ladder (m);
%!  shares = m.fractions;
%!  if (strcmp (m.strategy, "uninformed"))
%!    [c, f, shares] = deal (c(1, :), shares * f, 1);
%!  endif
%!  k = m.k;
%!  balance = births = cost = immunity = [];
%!  for l = 1:numel (shares)
%!    waning = diag ([c(l, :), 0] + m.mu) - diag (c(l, :), -1);
%!    balance = blkdiag (balance, [waning, [-ones(1, k); eye(k)]]);
%!    births = [births; zeros(k, 1); m.mu * shares(l)];
%!    cost = [cost; zeros(k + 1, 1); ones(k, 1)];
%!    immunity = [immunity, m.efficacy * (1 - f(l, :)), zeros(1, k + 1)];
%!  endfor
%!  [~, theta] = glpk (cost, [balance; immunity], [births; 1 - 1 / m.R0],
%!                     zeros (size (cost)), [],
%!                     [repmat("S", size (births)); "L"]);
%!endfunction

%!test  # the optimum is that of the linear programme
%! rand ("seed", 2);
%! for trial = 1:150
%!   m = draw_ladder_model ();
%!   assert (sirs_critical_supply (m), supply_by_glpk (m), -1e-9);
%! endfor

%!test  # no random eta does better with its supply
%! warning ("off", "sirs:units", "local");
%! rand ("seed", 3);
%! for trial = 1:300
%!   m = draw_ladder_model ();
%!   n = merge (strcmp (m.strategy, "informed"), numel (m.rates), 1);
%!   eta = 10 .^ (4 * rand (n, m.k) - 2) .* (rand (n, m.k) < 0.7);
%!   eta(rand (n, m.k) < 0.1) = Inf;
%!   dfe = sirs_dfe (m, "eta", eta);
%!   best = sirs_reproduction_number (m, "supply", dfe.supply);
%!   assert (best <= dfe.Rv + 1e-13);
%! endfor

%!test  # the plan, fed back as eta, is the plan
%! rand ("seed", 4);
%! for trial = 1:100
%!   m = sirs_model (draw_ladder_model (), "R0", 1 + 6 * rand () ^ 4);
%!   m.mu *= rand () < 0.8;
%!   [theta, plan] = sirs_critical_supply (m);
%!   dfe = sirs_dfe (m, "eta", plan.eta);
%!   assert ([dfe.Rv, dfe.supply], [1, theta], -1e-12);
%!   [~, again] = sirs_reproduction_number (m, "eta", plan.eta);
%!   assert (again, plan, -1e-12);
%!   assert (sirs_dfe (m, "supply", theta).r, dfe.r, 1e-12);
%! endfor

%!test  # both equilibria are at rest in the paper's equations
%! rand ("seed", 5);
%! for trial = 1:60
%!   m = draw_ladder_model ();
%!   n = numel (m.rates);
%!   eta = 3 * rand (n, m.k) .^ 4 .* (rand (n, m.k) < 0.8);
%!   [rhs, susceptibility, doses] = ladder_system (m, eta);
%!   dfe = sirs_dfe (m, "eta", eta);
%!   y = [dfe.s, zeros(n, 1 + m.k), dfe.r];
%!   assert (rhs (y, 0), zeros (numel (y), 1), 1e-13);
%!   assert ([m.R0 * susceptibility(y), doses(y)], [dfe.Rv, dfe.supply],
%!           -1e-13);
%!
%!   ## At the claimed force of infection, the equations are linear.
%!   [level, by_class] = sirs_endemic_level (m, "eta", eta);
%!   force = m.R0 * (m.gamma + m.mu) * level;
%!   births = rhs (0 * y, force);
%!   A = cellfun (@(unit) rhs (unit, force) - births,
%!                num2cell (full (eye (numel (y))), 1), "UniformOutput", false);
%!   y(:) = -cell2mat (A) \ births;
%!   assert ([y(:, 2)', sum(y(:, 2))], [by_class, level], 1e-12);
%!   assert (level > 0, dfe.Rv > 1);
%! endfor

%!test  # each ladder has the cumulative immunity of its class
%! for k = [5 30 1e5]
%!   for waning = {"exponential", "linear"}
%!     for strategy = {"informed", "uninformed"}
%!       [c, f] = sirs_ladder ("k", k, "rates", [6 2 1],
%!                             "fractions", [0.2 0.5 0.3],
%!                             "waning", waning{1}, "strategy", strategy{1});
%!       assert (sum ((1 - f) ./ c, 2), 1 ./ [6; 2; 1], -1e-12);
%!     endfor
%!   endfor
%! endfor

%!test  # k = 1 is classic SIRS
%! for waning = {"exponential", "linear", "sudden"}
%!   m = sirs_model (4, "k", 1, "omega", 2, "mu", 0.1, "waning", waning{1});
%!   assert (sirs_critical_supply (m), 0.75 * 2.1, -1e-14);
%!   assert (sirs_endemic_level (m), 0.75 * 2.1 / 52.1, -1e-14);
%! endfor

%!test  # growing k tends to the continuous model
%! for waning = {"exponential", "linear"}
%!   for strategy = {"informed", "uninformed"}
%!     m = sirs_model (5, "sigma", 0.5, "efficacy", 0.9, "waning", waning{1},
%!                     "strategy", strategy{1});
%!     at = @(k) [sirs_critical_supply(m, "k", k), ...
%!                sirs_endemic_level(m, "k", k), ...
%!                sirs_endemic_level(m, "k", k, "supply", 1.5)];
%!     assert (at (1e3), at (Inf), -2e-2);
%!     assert (at (1e5), at (Inf), -2e-4);
%!   endfor
%! endfor

%!test  # a ladder can use only so many doses
%! [Rv, plan] = sirs_reproduction_number (5, "k", 4, "efficacy", 0.7,
%!                                        "supply", 99);
%! assert ([Rv, plan.supply, plan.step, plan.step_rate],
%!         [1.5, 4.0125, 4.0125, 1, 1, Inf, Inf], -1e-14);

%!test  # an undosed class has step k and rate 0
%! [~, plan] = sirs_critical_supply (1.3, "k", 8, "sigma", 0.5,
%!                                   "strategy", "informed");
%! assert ([plan.step(1), plan.step_rate(1), plan.coverage(1), plan.eta(1, :)],
%!         [8, zeros(1, 10)]);

%!test  # on a gradual ladder an interval stands for its supply
%! m = sirs_model (5, "k", 10, "sigma", 0.5, "strategy", "informed", "mu", 0);
%! assert (sirs_dfe (m, "interval", 0.5), sirs_dfe (m, "supply", 2));

%!error <k of at least 3> sirs_ladder ("k", 2, "sigma", 0.5)
%!error <k of at least 21> sirs_ladder ("k", 20, "sigma", 0.95)
%!error <element 2 of the sweep>
%! sirs_critical_supply (5, "k", 9, "sigma", [0 1 1]);
%!error id=sirs:no-ladder sirs_ladder ("k", 1e3, "distribution", "gamma",
%!                                     "sigma", 0.01)
%!error <without end> sirs_dfe (5, "waning", "sudden", "sigma", 1, "eta", Inf)
