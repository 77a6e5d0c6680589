## A change from today's programme: over a window, in the long run and simulated.

%!function impact = impact_of (varargin)
%!  evalc ("[averted, impact] = sirs_impact (varargin{:});");
%!  impact.averted = averted;
%!endfunction

## The burden a year over a window, in a plain run that has had a lifetime and a half
## to settle.
%!function burden = plain_burden (start, years, varargin)
%!  mu = [sirs_model().mu, varargin{find(strcmp (varargin, "mu")) + 1}](end);
%!  start += round (1.5 / mu);
%!  sol = sirs_simulate (varargin{:}, "initial", "endemic", "start", start,
%!                       "times", [0, start + [0, years]]);
%!  burden = diff (sol.burden(2:3)) / years;
%!endfunction

## Against the mean of that over each year of the settled cycle.
%!function assert_plain_window (start, years, varargin)
%!  found = impact_of (varargin{:}, "start", start, "years", years);
%!  starts = start + (0:max (found.period, 1) - 1);
%!  assert (found.burden,
%!          mean (arrayfun (@(s) plain_burden (s, years, varargin{:}), starts)),
%!          -3e-4);
%!endfunction

%!shared undosed, m, ages, biennial, summer
%! undosed = sirs_model (2.5, "efficacy", 0.7, "omega", 1.8, "seasonality", 0.2,
%!                       "infection", struct ("omega", 0.8), "imports", 1e-3);
%! m = sirs_model (undosed, "current",
%!                 {"campaigns", "1 Oct", "uptake", 0.4, "rollout", 0.2});
%! ages = sirs_model (undosed, "population", [2e6 6e6 2e6],
%!                    "contacts", [8 6 1; 2 9 1; 1 3 2],
%!                    "severe", struct ("efficacy", 0.9, "omega", 0.7),
%!                    "current", {"campaigns", "1 Oct", "uptake", [0 0.1 0.7], ...
%!                                "rollout", 0.15},
%!                    "observed", [900 2500 11000],
%!                    "names", {"0-19", "20-64", "65+"});
%! biennial = sirs_model (undosed, "infection", struct ("omega", 0.31),
%!                        "seasonality", 0.28, "uptake", 0.5);
%! summer = {"start", 0.5, "years", 1};

## Windows.

%!test  # against ode45, with more takers, with fewer, and with one rollout overtaking another
%! slow = sirs_model (2.2, "gamma", 12, "mu", 0.05, "efficacy", 0.8, "omega", 1.5,
%!                    "response", 0.9, "infection", struct ("omega", 1.5),
%!                    "seasonality", 0.2, "imports", 0.02, "current",
%!                    {"campaigns", 0.7, "uptake", 0.4, "rollout", 0.2});
%! for row = {[0.2 0.85], 0.7, 0.1,  0.8,  1.5,  8
%!            0.9,        0.2, 0,    0.5,  0.75, 8
%!            0.76,       0.7, 0.02, 0.75, 1,    16}'
%!   [dates, uptake, rollout, start, years, n_places] = row{:};
%!   plan = {"campaigns", dates, "uptake", uptake, "rollout", rollout};
%!   found = impact_of (slow, plan{:}, "start", start, "years", years);
%!   assert ([found.infections, found.doses],
%!           change_by_ode45 (slow, struct (plan{:}), start, years, 6, n_places),
%!           -1e-4);
%! endfor

%!test  # every method, and every law, goes on from the settled population
%! plan = {"campaigns", [0.3 0.85], "uptake", 0.6};
%! sudden = {"current", {"campaigns", 0.75, "uptake", 0.4}, "gamma", 15};
%! for options = {{"infection", struct("waning", "weibull", "shape", 2.5)}
%!                [sudden, {"infection", struct("waning", "linear")}]
%!                [sudden, {"sigma", 0.5, "distribution", "gamma", "mu", 0.05, ...
%!                          "waning", "weibull", "shape", 4, "infection", ...
%!                          struct("waning", "exponential")}]}'
%!   for today = {{}, {"current", []}}
%!     assert_plain_window (0.6, 0.7, m, options{1}{:}, today{1}{:}, plan{:});
%!   endfor
%! endfor

%!test  # so do boosters by the clock, on a ladder or not, with seasons or not
%! for options = {{"k", 4}, {"k", Inf}, {"seasonality", 0}}
%!   assert_plain_window (0.5, 1, 3, "gamma", 10, "efficacy", 0.9, "supply", 0.5,
%!                        "seasonality", 0.2, options{1}{:});
%! endfor

%!test  # a wave that the window cuts in two is placed as exactly
%! today = {"campaigns", 0.9, "uptake", 0.99, "rollout", 0.2};
%! assert_plain_window (0.67, 0.3, m, "current", today, "campaigns", 0.75);

%!test  # a cycle of two years gives the mean over starting in each
%! found = impact_of (biennial, "campaigns", 0.8, summer{:});
%! by_year = arrayfun (@(s) plain_burden (s, 1, biennial, "campaigns", 0.8),
%!                     [0.5, 1.5]);
%! assert (max (by_year) > 1.5 * min (by_year));
%! assert ([found.burden, found.period], [mean(by_year), 2], -2e-4);

%!test  # waves that keep to no calendar give the mean over their phases
%! own = {2.5, "gamma", 25, "efficacy", 0.7, "uptake", 0.5, "imports", 1e-3, ...
%!        "infection", struct("waning", "weibull", "shape", 5), "campaigns", 0.6};
%! found = impact_of (own{:}, summer{:});
%! assert (found.baseline.highest > 10 * found.baseline.lowest);
%! phases = found.period * (0:23) / 24;
%! by_phase = arrayfun (@(p) plain_burden (p, 1, own{:}, "campaigns",
%!                                         mod (p + 0.1, 1), "reltol", 1e-3), phases);
%! assert (found.averted, 1 - mean (by_phase) / found.baseline.burden, 0.005);

%!test  # changing to the same programme averts nothing, and to nearly the same, nearly nothing
%! for horizon = {{}, summer, {"start", "15 Oct", "years", 0.4}}
%!   same = impact_of (ages, horizon{1}{:});
%!   assert ({same.averted, same.weekly, same.doses_per_averted},
%!           {0, same.baseline.weekly, NaN});
%!   assert (sirs_impact (ages, "uptake", [1e-9 0.1 0.7], horizon{1}{:}), 0, 5e-5);
%! endfor

%!test  # a long window tends to the long run
%! plan = {m, "campaigns", "1 Nov", "uptake", 0.7, "start", 0.5};
%! gaps = abs (arrayfun (@(years) sirs_impact (plan{:}, "years", years),
%!                       [10, 100, 1000]) - sirs_impact (plan{:}));
%! assert (gaps(2:3), gaps(1) ./ [10, 100], 1e-4);

%!test  # a campaign belongs to the programme of its date, and is completed
%! doses = @(start) impact_of (m, "campaigns", 0.7, "uptake", 0.9, "rollout", 0.1,
%!                             "start", start, "years", 0.5).doses / 2;
%! today = 273 / 365;
%! assert (arrayfun (doses, [0.7, 0.71, today, today + 0.05]),
%!         [0.9, 0, 0, 0.4 * 0.75], 1e-12);

%!test  # the doses for each case averted are the extra ones
%! more = impact_of (m, "uptake", 0.7, summer{:});
%! assert ([more.doses, more.baseline.doses], [0.7, 0.4], 1e-12);
%! assert (more.doses_per_averted, 0.3 / (more.baseline.burden - more.burden), -1e-9);
%! assert (impact_of (m, "uptake", 0, summer{:}).doses_per_averted, NaN);

%!test  # the weekly burden adds up to the total, from the start on
%! for horizon = {{"start", 0.5, "years", 2}, {}}
%!   found = impact_of (ages, "campaigns", "1 Nov", horizon{1}{:});
%!   assert (found.t([1 end])', merge (isempty (horizon{1}), [0 1], [0.5 2.5]), 1e-12);
%!   for run = {found, found.baseline}
%!     assert (trapz (run{1}.t, run{1}.weekly) * 365 / 7 / range (run{1}.t),
%!             run{1}.burden, -1e-3);
%!   endfor
%! endfor

%!test  # a sweep gives each scenario's own bits, with one output or two
%! R0 = [2; 2.5];
%! uptake = [0 0.4 0.8];
%! for horizon = {summer, {}}
%!   swept = sirs_impact (m, "R0", R0, "uptake", uptake, horizon{1}{:});
%!   assert (swept, arrayfun (@(r, u) impact_of (m, "R0", r, "uptake", u,
%!                                               horizon{1}{:}).averted,
%!                            repmat (R0, 1, 3), repmat (uptake, 2, 1)));
%! endfor

%!test  # a search takes the window, today's rollout and the observed cases
%! [best, found] = sirs_best_campaigns (ages, "uptake", 0.8, "supply", 0.3, summer{:});
%! assert ({best.averted, found},
%!         nthargout (1:2, @sirs_impact, ages, "uptake", best.uptake, "campaigns",
%!                    best.campaigns, summer{:}));
%! assert (best.averted > sirs_impact (ages, "uptake", 0.3, summer{:}));
%! assert (best.averted >= max (best.grid.averted));

%!test  # within a window the date matters even without seasons
%! best = sirs_best_campaigns (undosed, "seasonality", 0, "uptake", 0.5, summer{:});
%! assert (best.date_matters && range (best.grid.averted) > 0.1);

## The long run.

%!test  # it is the one that a settled population reaches
%! steep = {2.3, "efficacy", 0.71, "omega", 4.69, "waning", "weibull", "shape", ...
%!          1.155, "infection", struct("omega", 1.347, "shape", 2.575), "uptake", ...
%!          0.6, "seasonality", 0.2, "imports", 1e-3, "campaigns", "1 Oct", ...
%!          "rollout", 0.15};
%! found = impact_of (steep{:});
%! sol = sirs_simulate (steep{:}, "initial", "endemic", "start", 30,
%!                      "times", [0, 70, 70 + 2 * found.period], "reltol", 1e-3);
%! assert (found.burden, diff (sol.burden(2:3)) / (2 * found.period), -3e-4);
%! assert (found.averted, 0.088, 0.002);

%!test  # the weekly curve of a cycle ends as it begins
%! [~, found] = sirs_impact (2, "seasonality", 0.2, "imports", 1e-3);
%! assert (found.period, 1);
%! assert (found.weekly(1), found.weekly(end), -2e-3);

%!test  # where it depends on the starting year, the mean is given with the range
%! own = {undosed, "R0", 2, "infection", struct("omega", 0.15), "imports", 1e-4, ...
%!        "seasonality", 0.3, "uptake", 0.2, "campaigns", 0.1};
%! averted = assert_warning (@() sirs_impact (own{:}), "sirs:several-long-runs");
%! window = {"start", 0, "years", 1};
%! for words = {shown(@sirs_impact, own{:}, window{:}), ...
%!              shown(@sirs_compare, own{:}, window{:}, "plans", {"A", {}})}
%!   says (words{1}, "can depend on the year in which a plan starts");
%! endfor
%! burden = @(start) diff (sirs_simulate (own{:}, "initial", "endemic", "start", start,
%!                                        "times", [0 900 1020]).burden(2:3)) / 120;
%! by_year = 1 - arrayfun (burden, 400:405) / impact_of (own{:}).baseline.burden;
%! assert (averted, mean (by_year), 2e-4);
%! assert_warning (@() sirs_impact (own{:}),
%!                 sprintf ("from %.1f%% to %.1f%%", 100 * [min(by_year), max(by_year)]));

%!test  # with one long run, the programme before it is forgotten
%! plan = {"campaigns", 0.2, "uptake", 0.2, "rollout", 0.1};
%! assert (impact_of (m, plan{:}, "start", 0.8).burden,
%!         impact_of (undosed, plan{:}).burden, -1e-4);
%! assert (impact_of (m, "uptake", 0).burden, impact_of (undosed).burden, -1e-4);

%!test  # a disease that is kept out today comes back in the long run, if it can
%! out = sirs_model (1.3, "current", {"campaigns", [0 0.5], "uptake", 0.9});
%! assert (sirs_impact (out, "uptake", [0.1 0.8]), [-Inf 0]);
%! window = impact_of (out, "uptake", 0.1, summer{:});
%! assert ([window.averted, window.burden, window.doses], [0 0 0.2], 1e-12);

## Simulations.

%!test  # a settled start repeats, whatever the time of year
%! sol = sirs_simulate (ages, "initial", "settled", "times", 0.8 + (0:0.25:2));
%! assert (sol.prevalence(5:9), sol.prevalence(1:5), -1e-3);
%! assert (sol.groups.burden(5, :) .* ages.population, ages.observed, -2e-4);

%!test  # it comes before the heaviest year of a cycle
%! for first = [0.5 1.5]
%!   years = diff (sirs_simulate (biennial, "initial", "settled",
%!                                "times", first + (0:2)).burden);
%!   assert (years(1) > 1.5 * years(2));
%! endfor

%!test  # the plan takes over at start, as in a window
%! plan = {m, "campaigns", "1 Nov", "uptake", 0.7};
%! sol = sirs_simulate (plan{:}, "initial", "settled", "start", "1 Aug, year 2",
%!                      "times", [0, 212 / 365 + [1 2]]);
%! assert (diff ([sol.burden, sol.doses](2:3, :)),
%!         [impact_of(plan{:}, "start", "1 Aug", "years", 1).burden, 0.7], -2e-4);

%!test  # a forcing acts from the first time on, however high it turns out to be
%! for forcing = {[0.2 0.4; 0.7 3], @(t) 1 - 0.6 * (t >= 0.2) + 2.6 * (t >= 0.7)}
%!   sol = sirs_simulate (m, "initial", "settled", "times", 0:0.25:1.5,
%!                        "forcing", forcing{1});
%!   plain = sirs_simulate (m, "initial", "endemic", "times", [-60, 0:0.25:1.5],
%!                          "forcing", [0.2 0.4; 0.7 3]);
%!   assert (sol.prevalence, plain.prevalence(2:end), -2e-3);
%! endfor

%!test  # with nothing to vary, settled is the equilibrium, or no disease
%! assert (sirs_simulate (3, "initial", "settled", "times", 0:1).prevalence,
%!         sirs_endemic_level (3) * [1; 1], -1e-6);
%! assert (sirs_simulate (0.5, "initial", "settled", "times", 0:1).prevalence, [0; 0]);

## The model's options.

%!test  # a plan changes only what it names
%! assert (m.current, struct ("campaigns", 273 / 365, "every", 1, "rollout", 0.2,
%!                            "uptake", 0.4));
%! assert ({m.uptake, sirs_model(m), sirs_model(ages)}, {0.4, m, ages});
%! assert (sirs_model (m, "current", {"campaigns", 0; "uptake", 0.9}).uptake, 0.9);
%! assert (sirs_model (undosed, "current", m.current, "uptake", 0.1).uptake, 0.1);
%! assert (sirs_impact (m, "campaigns", 0.9, summer{:}),
%!         sirs_impact (m, "campaigns", 0.9, "uptake", 0.4, "rollout", 0.2, summer{:}));

%!test  # thresholds ignore current and observed
%! plain = sirs_model (ages, "current", [], "observed", []);
%! assert (sirs_reproduction_number (ages), sirs_reproduction_number (plain));
%! assert (sirs_reproduction_number (ages, "campaigns", 0.5),
%!         sirs_reproduction_number (plain, "campaigns", 0.5));
%! assert (sirs_critical_supply (ages, "R0", 1.01),
%!         sirs_critical_supply (plain, "R0", 1.01));

%!test  # the baseline reproduces what was observed, in every scenario
%! for horizon = {{}, summer}
%!   found = impact_of (ages, "R0", [2; 3], "campaigns", 0.9, horizon{1}{:});
%!   assert (found.baseline.groups.burden .* ages.population,
%!           [1; 1] * ages.observed, -2e-4);
%! endfor
%! assert (impact_of (ages, "R0", 3, "campaigns", 0.9, summer{:}, "severity",
%!                    found.severity(2, :)).burden, found.burden(2), -1e-12);
%! one = impact_of (m, "population", 1e6, "observed", [0 500], "uptake", 0.5);
%! assert (1e6 * one.baseline.burden, [0; 500], 1e-9);

%!test  # naming observed or severity clears the other
%! assert ({ages.severity, sirs_model(ages, "severity", 0.1).observed}, {[], []});

%!test  # one response for all is a lower efficacy
%! even = {"population", [1 3], "contacts", [2 3; 1 4]};
%! severe = @(efficacy) {"severe", struct("efficacy", efficacy, "omega", 0.5)};
%! for groups = {{}, even}
%!   weaker = @(fn, varargin) fn (1.6, groups{1}{:}, varargin{:}, "response", 0.8,
%!                                "efficacy", 0.9);
%!   lower = @(fn, varargin) fn (1.6, groups{1}{:}, varargin{:}, "efficacy", 0.72);
%!   final = @(varargin) sirs_simulate (varargin{:}, "times", [0 2]).infections(2);
%!   warning ("off", "sirs:dose-lowers-protection", "local");
%!   for row = {@sirs_critical_supply,     {}
%!              @sirs_reproduction_number, {"campaigns", 0.3, "seasonality", 0.2}
%!              @sirs_endemic_level,       {"supply", 0.3}
%!              @sirs_endemic_level,       {"supply", 0.3, "k", 3}
%!              @sirs_stability,           {"supply", 0.3}
%!              @sirs_stability,           {"supply", 0.3, "k", 3}
%!              final,                     {"supply", 0.3}
%!              final,                     {"supply", 0.3, "k", 3}}'
%!     assert (weaker (row{1}, row{2}{:}), lower (row{1}, row{2}{:}), -1e-9);
%!   endfor
%!   assert (weaker (@sirs_impact, "campaigns", 0, "uptake", 0.4, severe (1){:}),
%!           lower (@sirs_impact, "campaigns", 0, "uptake", 0.4, severe (0.8){:}), 1e-7);
%! endfor

%!test  # groups that never meet each have their own response
%! apart = {2, "population", [1 1 1], "contacts", eye(3), "response", [1 0.5 0], ...
%!          "uptake", 0.6, "imports", 1e-3};
%! alone = {2, "response", [1 0.5 0], "uptake", 0.6, "imports", 1e-3};
%! assert (impact_of (apart{:}, "campaigns", 0.2).groups.burden',
%!         impact_of (alone{:}, "campaigns", 0.2).burden, -1e-4);
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! for k = [3, Inf]
%!   boosted = {"imports", 0, "interval", 2, "k", k};
%!   if (k == 3)
%!     boosted(3:4) = {"eta", [0 0.2 0.5]};
%!   endif
%!   [~, ~, by_group] = sirs_endemic_level (apart{:}, boosted{:});
%!   assert (by_group, sirs_endemic_level (alone{:}, boosted{:}), -1e-9);
%!   assert (impact_of (apart{:}, boosted{:}, "gamma", 5, summer{:}).groups.burden',
%!           impact_of (alone{:}, boosted{:}, "gamma", 5, summer{:}).burden, -2e-4);
%! endfor

%!test  # with no disease, a response acts as a share of the uptake
%! mixed = {1.5, "population", [1 3], "contacts", [2 3; 1 4]};
%! by_response = [mixed, {"response", [1 0.6], "uptake", 0.9}];
%! assert (sirs_reproduction_number (by_response{:}, "campaigns", 0.3),
%!         sirs_reproduction_number (mixed{:}, "uptake", [0.9 0.54], "campaigns", 0.3),
%!         -1e-10);
%! [supply, plan] = sirs_critical_supply (by_response{:});
%! assert (sirs_reproduction_number (by_response{:}, "supply", supply), 1, 1e-10);
%! assert (sirs_reproduction_number (by_response{:}, "uptake", plan.least_uptake,
%!                                   "supply", Inf), 1, 1e-10);

%!test  # one number for the population changes no result, and leaves uptake to sweep
%! assert (sirs_impact (m, "population", 1e7, "uptake", [0.2 0.6], summer{:}),
%!         sirs_impact (m, "uptake", [0.2 0.6], summer{:}));

%!assert (sirs_model ("names", "Åland 100% \\_").names, {"Åland 100% \\_"})

%!error <current has no uptake> sirs_model ("current", {"campaigns", 0.75})
%!error <current has no campaigns> sirs_model ("current", struct ("uptake", 0.5))
%!error <double the braces>
%! sirs_model ("current", struct ("campaigns", {"1 Oct", "1 Apr"}, "uptake", 0.5))
%!error <current cannot have "supply"> sirs_model ("current", {"supply", 1})
%!error <current.uptake must be a fraction from 0 to 1.* give 0.7>
%! sirs_model ("current", {"campaigns", 0, "uptake", 70})
%!error <current.uptake must be one number or 3>
%! sirs_model (ages, "current", {"campaigns", 0, "uptake", [0.1 0.2]})
%!error <current.campaigns must be dates from 0>
%! sirs_model ("current", {"campaigns", 10, "uptake", 0.5})
%!error <the model has 3, but it is a 1x2 cell> sirs_model (ages, "names", {"a", "b"})
%!error <names\{2\} must be a row of text> sirs_model (ages, "names", {"a", 2, "c"})
%!error <one line of text in UTF-8> sirs_model ("names", char ([77 228 110]))
%!error <observed\(2\) = -1> sirs_model (ages, "observed", [1 -1 1])
%!error <each of the 3 groups> sirs_model (ages, "observed", 14400)
%!error <observed and severity cannot both> sirs_model ("observed", 1, "severity", 1)
%!error <observed has 3e\+06 severe cases a year in "65\+", but the model gives only \d>
%! sirs_impact (ages, "observed", [900 2500 3e6])
%!error <only 0 \(element 2 of the sweep\).*does not persist>
%! sirs_impact ([2 0.5], "observed", 1e-3)
%!error <observed is per person> sirs_best_campaigns (m, "observed", 500)
%!error <observed is per person> sirs_simulate (m, "observed", 500)
%!error <years = 1 needs "start"> sirs_impact (m, "years", 1)
%!error <years = 1 needs "start"> sirs_best_campaigns (m, "years", 1)
%!error <start must be a date> sirs_impact (m, "start", Inf)
%!error id=sirs:unsupported sirs_endemic_level (2, "current", m.current)
%!error id=sirs:unsupported sirs_stability (2, "current", m.current)
%!error <cannot take over from "current"> sirs_simulate (m, "supply", 1)
%!error <"current" need gradual waning> sirs_impact (2, "current", m.current, "k", 3)
