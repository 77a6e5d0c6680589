## The search for the dates that avert most.

%!function [best, impact] = best_of (varargin)
%!  evalc ("[best, impact] = sirs_best_campaigns (varargin{:});");
%!endfunction

## The most that any row of DATES averts.
%!function most = best_of_grid (dates, varargin)
%!  most = max (cellfun (@(row) sirs_impact (varargin{:}, "campaigns", row),
%!                       num2cell (dates, 2)));
%!endfunction

%!shared m
%! m = sirs_model (2.5, "efficacy", 0.6, "uptake", 0.6, "seasonality", 0.2,
%!                 "imports", 1e-3);

%!test  # never worse than a weekly grid for one, or a monthly grid for two
%! rand ("state", 1);
%! for n = 1:4
%!   run = {m, "R0", 1.5 + 3 * rand(), "omega", 0.7 + 2 * rand(), "gamma", 30, ...
%!          "seasonality", 0.4 * rand(), "peak_date", rand(), ...
%!          "rollout", 0.2 * (n == 1)};
%!   assert (best_of (run{:}).averted
%!           >= best_of_grid ((0:51)' / 52, run{:}) - 1e-12);
%!   assert (best_of (run{:}, "count", 2).averted
%!           >= best_of_grid (nchoosek (0:11, 2) / 12, run{:}) - 1e-12);
%! endfor

%!test  # the plan averts what it says, by its numbers and by its text
%! before = 0;
%! for count = 1:4
%!   [best, impact] = best_of (m, "count", count);
%!   [averted, expected] = sirs_impact (m, "campaigns", best.campaigns);
%!   assert ({best.averted, impact}, {averted, expected});
%!   assert (sirs_impact (m, "campaigns", best.dates), averted, 1e-4);
%!   assert (size (best.campaigns), [1 count]);
%!   assert (averted > before);
%!   before = averted;
%! endfor

%!test  # the best date moves with the season
%! lead = @(peak) mod (best_of (m, "peak_date", peak).campaigns - peak, 1);
%! assert (lead (146 / 365), lead (0), 2 / 365);

%!test  # a supply cuts the uptake, and never raises it
%! [best, impact] = best_of (m, "count", 2, "supply", 0.5);
%! assert ([best.uptake, impact.doses], [0.25 0.5]);
%! assert (best, best_of (m, "count", 2, "uptake", 0.25));
%! assert (best_of (m, "supply", 5).uptake, 0.6);
%! assert (best_of (m, "supply", 0.2, "every", 2).uptake, 0.4);
%! assert (best_of (m, "supply", 0).averted, 0);

%!test  # every other year
%! assert (best_of (m, "every", 2).averted
%!         >= best_of_grid ((0:103)' / 52, m, "every", 2) - 1e-12);

%!test  # never worse than a shorter cycle, repeated
%! winter = {m, "seasonality", 0.3, "efficacy", 0.7};
%! averted = @(count, every, varargin) best_of (winter{:}, "count", count,
%!                                              "every", every, varargin{:}).averted;
%! assert ([averted(2, 2), averted(3, 3), averted(4, 4)] >= averted (1, 1) - 1e-5);
%! assert (averted (4, 2) >= averted (2, 1) - 1e-5);
%! sharing = {"population", [3 1], "contacts", [10 1; 3 2], "supply", 0.2, ...
%!            "severity", [0.002 0.02]};
%! assert (averted (4, 4, sharing{:}) >= averted (1, 1, sharing{:}) - 1e-5);

%!test  # where every date ends the disease, the best has the lowest Rv
%! mild = {1.3, "seasonality", 0.5, "peak_date", 0.6};
%! Rv = @(date) sirs_reproduction_number (mild{:}, "campaigns", date);
%! warning ("off", "sirs:deep-trough", "local");
%! best = assert_warning (@() sirs_best_campaigns (mild{:}), "");
%! assert ([best.grid.averted; best.averted; best.date_matters], ones (54, 1));
%! assert (Rv (best.campaigns), min (arrayfun (Rv, (0:364) / 365)), 1e-12);
%! assert (best_of (mild{:}, "imports", 1e-12).campaigns, best.campaigns);

%!test  # where the date makes no difference, it says so
%! for flat = {{"seasonality", 0}, {"uptake", 0}, {"rollout", 1}, ...
%!             {"R0", 0.5, "imports", 0}}
%!   best = assert_warning (@() sirs_best_campaigns (m, flat{1}{:}),
%!                          "the date makes no difference");
%!   assert (! best.date_matters);
%! endfor
%! assert (assert_warning (@() sirs_best_campaigns (m), "").date_matters);

%!test  # with no seasons, the gap between two dates still matters
%! even = {m, "seasonality", 0};
%! assert (best_of (even{:}, "count", 2).averted
%!         >= best_of_grid ([0, 1] .* (1:26)' / 52, even{:}) - 1e-4);

%!test  # the noise of a run that never repeats is no best date
%! chaotic = {3, "omega", 0.2, "seasonality", 0.3, ...
%!            "imports", 1e-6, "uptake", 1e-4};
%! best = assert_warning (@() sirs_best_campaigns (chaotic{:}), "noise");
%! assert (! best.date_matters);

%!test  # the number of threads changes no bit
%! search = @() best_of (m, "count", 2);
%! assert (with_threads (1, search), with_threads (3, search));

%!test
%! for bad = {{"count", 0}, {"count", 5}, {"count", 1.5}, {"supply", -1}, ...
%!            {"supply", [1 2]}, {"campaigns", 0.5}, {"interval", 1}}
%!   assert (ischar (try_call ("sirs_best_campaigns", 1, [{m}, bad{1}])));
%! endfor
