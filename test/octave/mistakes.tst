## Plausible mistakes get a warning that says how to mend them, and ordinary calls
## that look like them get none.

%!function warns (expected, varargin)
%!  assert_warning (@() sirs_model (varargin{:}), expected);
%!endfunction

%!function sol = simulated (expected, varargin)
%!  sol = assert_warning (@() sirs_simulate (2, "uptake", 0.6, varargin{:}),
%!                        expected);
%!endfunction

## What the first warning of a simulation says to give, as a value.
%!function value = advised (pattern, varargin)
%!  said = strtok (evalc ("sol = sirs_simulate (2, varargin{:});"), "\n");
%!  value = eval (regexp (said, pattern, "tokens", "once"){1});
%!endfunction

%!shared n, C, m
%! n = [2e6 6e6 2e6];
%! C = [10 6 0.6; 2 10 1.2; 0.6 3.6 2];
%! m = sirs_model (2, "efficacy", 0.7, "population", n, "contacts", C);

## Contacts

%!test  # rates per head and totals, also with a survey's noise
%! noise = [1 1.04 1; 0.97 1 1.05; 1.03 1 1];
%! for wrong = {C ./ n, C .* n', noise .* C ./ n}
%!   warns ("sirs:contacts", m, "contacts", wrong{1});
%!   warns ("symmetric although", m, "contacts", wrong{1});
%! endfor
%! warns ("", m, "contacts", noise .* C);

%!test  # the advice gives the right matrix back
%! population = n;
%! for wrong = {C ./ n, "per head give (.*), and"; C .* n', "contacts give (.*)"}'
%!   contacts = wrong{1};
%!   said = strtok (evalc ('sirs_model (m, "contacts", contacts);'), "\n");
%!   assert (eval (regexp (said, wrong{2}, "tokens", "once"){1}), C, -1e-14);
%! endfor

%!test  # symmetry is right for groups of one size, or that never meet
%! warns ("", m, "population", [5 5 5], "contacts", C + C');
%! warns ("", m, "population", [100 101 102], "contacts", C + C');
%! warns ("", m, "contacts", diag (1:3));

%!test  # labels, but not a group that only infects or only is infected
%! warns ('zeros.*sirs_read_contacts', m, "population", [n, 5e5],
%!        "contacts", blkdiag (0, C));
%! warns ("", m, "contacts", [0 0 0; C(2:3,:)]);
%! warns ("", m, "contacts", [[0; 0; 0], C(:,2:3)]);
%!error <not 4x4; .*a row and a column of zeros>
%! sirs_model (m, "contacts", blkdiag (0, C))
%!error <not 4x3; .*a row [ot]> sirs_model (m, "contacts", [0 0 0; C])
%!error <not 3x4; .*a column of> sirs_model (m, "contacts", [[0; 0; 0], C])
%!error <not 4x4; .*a row and a column too many.*sirs_read_contacts>
%! sirs_model (m, "contacts", [0 0 5 65; [0; 5; 65], C]);
%!error <not 4x3; .*a row [ot]> sirs_model (m, "contacts", [0 5 65; C])
%!error <not 5x5$> sirs_model (m, "contacts", ones (5))

## Counts and day numbers

%!test
%! warns ("imports = 500 .* gives 5e-05$", m, "imports", 500);
%! warns ("sirs:units", "imports", [0 NaN 10 100]);
%! warns ("12 births per 1,000 give 0.012", "mu", 12);
%! warns ("so for a lifespan of 82 years give 1/82", "mu", 82);
%! warns ("count of births.* gives 0.065$", m, "mu", 650000);
%! warns ("", "imports", [0.1 1 10], "mu", [0.01; 2]);
%!test  # a mu that is a count does not make omega look as if it were per day
%! assert (isempty (strfind (evalc ('sirs_model ("mu", 12, "omega", 0.1);'),
%!                           "per day")));

%!test
%! for fn = {@sirs_reproduction_number, @sirs_endemic_level}
%!   assert_warning (@() fn{1} (m, "supply", 2e6), "count of doses.* 0.2$");
%!   assert_warning (@() fn{1} (2, "supply", 0:1e5:1e6), "sirs:units");
%!   assert_warning (@() fn{1} (2, "supply", [0 52 1e4]), "");
%!   assert_warning (@() fn{1} (2, "supply", [1e13 Inf]), "");
%! endfor
%! search = @(supply) @() sirs_best_campaigns (2, "seasonality", 0.1,
%!                                             "uptake", 0.3, "supply", supply);
%! assert_warning (search (30), "count of doses");
%! assert_warning (search (5), "");

%!test
%! july = datenum (2025, 7, 15);
%! warns ('datenum for 15 Jul 2025.* "15 Jul"', "peak_date", july + 0.4);
%! warns ("spreadsheet's day number for 15 Jul 2025", "peak_date", 45853);
%! warns ("sirs:units", "peak_date", 366);
%! warns ("", "peak_date", 2025.54);
%! simulated ('\(times - 45658\) / 365.25', "times", 45853 + (0:2));
%! simulated (sprintf ("times - %d", datenum (2025, 1, 1)), "times", july + (0:2));
%! simulated ("start = 45853 is in years", "times", [0 1], "start", 45853);
%! simulated ("", "times", 2024:2026);
%! assert_warning (@() sirs_immunity ("times", [0 45853]), "");
%!error <datenum for 1 Oct 2025>
%! sirs_impact (2, "campaigns", datenum (2025, 10, 1));

%!test warns ('29 Feb 2024.* "28 Feb"$', "peak_date", datenum (2024, 2, 29));

%!test  # the advice for a start or a stop keeps its year, and can be followed
%! run = {"campaigns", "1 Oct", "times", 2025:2028};
%! for wrong = {datenum(2026, 10, 1), 46296, "1 Oct, year 2026"}
%!   for given = {"start", [0 0 1 2]; "stop", [0 1 1 1]}'
%!     t = advised ('1 Oct 2026 give (\S+)$', run{:}, given{1}, wrong{1});
%!     assert (simulated ("", run{:}, given{1}, t).doses', 0.6 * given{2}, 1e-9);
%!   endfor
%! endfor
%! t = advised ('campaign at 2026.747945 .*"start", (\S+)$', run{:},
%!              "start", 2026.75);
%! assert (simulated ("", run{:}, "start", t).doses(end), 1.2, 1e-9);
%! simulated ('"1 Oct, year 2026" means 2025.747945 years', run{:},
%!            "start", "1 Oct, year 2026");
%! simulated ('1 January 2025, give "1 Oct, year 2"$', "times", 45853 + (0:1),
%!            "start", 46296);
%! simulated ('"1 Oct" for the first year, "1 Oct, year 2" for', "times", [0 1],
%!            "stop", 46296);

%!test  # a forcing's table counts years as the times do
%! forcing = [datenum(2026, 3, [1; 31]), [0.5; 1]];
%! from = @(year) sprintf ('\\(forcing\\(:,1\\) - %d\\)', datenum (year, 1, 1));
%! simulated (["give " from(2026)], "forcing", forcing, "times", [0 1]);
%! simulated (['give 2026 \+ ' from(2026)], "forcing", forcing,
%!            "times", [2025 2027]);
%! simulated (from (2025), "forcing", forcing, "times", 45853 + (0:1));
%! simulated ("", "forcing", [2025.2 0.5; 5e4 1], "times", [2025 2026]);

%!error <"supply" cannot be a field of infection; it is an option of>
%! sirs_model ("infection", struct ("supply", 1));

%!test  # a stored value was judged when it was named
%! warning ("off", "all", "local");
%! stored = sirs_model (m, "imports", 500, "mu", 12, "peak_date", 45853,
%!                      "efficacy", [0.8 0.7 0.4]);
%! warning ("on", "sirs:units", "local");
%! warning ("on", "sirs:no-ageing", "local");
%! warning ("on", "sirs:sweep-or-groups", "local");
%! warns ("", stored, "R0", 3);

## A sweep, or a value for each group

%!test
%! three = [0.8 0.7 0.4];
%! for given = {"efficacy", three; "efficacy", three'; "omega", three
%!              "gamma", 100 * three; "mu", three / 50
%!              "infection", struct("omega", three)
%!              "severe", struct("efficacy", three)}'
%!   warns ("sirs:sweep-or-groups", m, given{:});
%! endfor
%! warns ("sirs:sweep-or-groups", sirs_model ("efficacy", three),
%!        "population", n, "contacts", C);
%! warns ("", m, "efficacy", [0.8 0.7]);
%! warns ("", m, "R0", 1:3, "uptake", three, "severity", three);
%! warns ("", "population", 1, "contacts", 1, "efficacy", 0.5);

%!test  # draws may be as many as the groups
%! [~, fit] = sirs_fit_waning (0:4, [80 69 62 50 46], "unit", "months",
%!                             "draws", 3);
%! warns ("", fit.draws, "population", n, "contacts", C, "infection", fit.draws);

%!test
%! Rv = @(dates) @() sirs_reproduction_number (m, "campaigns", dates);
%! assert_warning (Rv ({"1 Oct", "1 Nov", "October 1"}), "repeats 1 Oct.*nested");
%! assert_warning (Rv ([0.5 0.5 0.5]), "sirs:sweep-or-groups");
%! assert_warning (Rv ({{"1 Oct"}, {"1 Oct"}, {"1 Oct"}}), "");
%! assert_warning (Rv ({"1 Oct", "1 Feb", "1 Jun"}), "");

## Ageing

%!test  # a fifth of the people are 16 years of births
%! warns ("lasts 16.1 years.* only 16 years", m, "omega", 1 / 16.1);
%! warns ("", m, "omega", 1 / 15.9);
%! warns ("sirs:no-ageing", m, "infection", struct ("omega", 0.05));
%! warns ("sirs:no-ageing", m, "rates", [1 0.02], "fractions", [0.5 0.5]);
%! warns ("sirs:no-ageing", m, "mu", 0.25);
%! warns ("sirs:no-ageing", m, "population", [1 59 40], "contacts", eye (3));
%! warns ("", m, "omega", 0.05, "mu", 0);

%!test  # the tail of draws proves nothing, nor does a rate with no bearing
%! warns ("", m, "omega", linspace (0.05, 1, 50)');
%! warns ("sirs:no-ageing", m, "omega", linspace (0.03, 0.07, 50)');
%! assert_warning (@() sirs_critical_supply (m, "infection",
%!                                           struct ("omega", 0.05)), "");

%!test  # a fit is judged by the rate that it returns
%! fit = @(varargin) @() sirs_fit_waning (1:5, [95 90 86 82 77], varargin{:},
%!                                        "population", ones (1, 16),
%!                                        "contacts", ones (16));
%! assert_warning (fit ("unit", "years"), "sirs:no-ageing");
%! assert_warning (fit ("unit", "years", "omega", 0.05), "lasts 20 years");
%! assert_warning (fit ("unit", "months"), "");

%!test  # a mu that is no rate says nothing about ageing
%! warns ("sirs:units", m, "mu", 80);

%!test  # a table warns once, under its own name
%! said = evalc (['t = sirs_table (2, "population", [1 200], ', ...
%!                '"contacts", ones (2));']);
%! assert (regexp (said, '(?<=warning: )sirs_\w+: \w+', "match"),
%!         {"sirs_table: contacts", "sirs_table: immunity"});

## Campaigns that give no dose

%!test  # start and stop take dates, and a campaign on the start is given
%! autumn = {"campaigns", "1 Oct", "times", 0:4};
%! assert (simulated ("", autumn{:}, "start", "1 Oct").doses', 0.6 * (0:4), 1e-9);
%! sol = simulated ("", autumn{:}, "start", "1 Oct, year 2",
%!                  "stop", "1 Oct, year 4");
%! assert (sol.doses', 0.6 * [0 0 1 2 2], 1e-9);
%! simulated ("", autumn{:}, "start", "2 Oct");

%!test
%! autumn = {"campaigns", "1 Oct", "times", [0 1]};
%! simulated ('no dose is given.* "start", "1 Oct"$', autumn{:}, "start", 0.75);
%! simulated ('left out.* "start", "1 Oct, year 2"$', autumn{:}, "start", 1.75,
%!            "times", [0 3]);
%! simulated ('times\(1\) = 0.75 is just after', autumn{:}, "times", [0.75 1]);
%! simulated ("the next is at 0.7479", autumn{:}, "times", [0 0.5]);
%! simulated ("sirs:no-effect", autumn{:}, "stop", "1 Oct");
%! simulated ("have an uptake of 0", "population", n, "contacts", C,
%!            "campaigns", {0, [], []}, "uptake", [0 1 1], "times", [0 1]);

%!test  # times that just miss a campaign, although later ones are given
%! late = {"campaigns", "1 Oct", "times", [0.75 3]};
%! t = advised ('left out.* begin at (\S+)$', late{:});
%! assert (simulated ("", late{:}, "times", [t 3]).doses(end), 1.8, 1e-9);
%! simulated ('begin at 0.747945, and "start", "1 Oct"$', late{:}, "start", 0.75);
%! simulated ("", late{:}, "initial", "disease-free");
%! simulated ("", late{:}, "times", [0.76 3]);
%! simulated ("", "campaigns", 0.999, "times", [0 3]);

%!test  # a date that comes too early is offered in a later year
%! winter = {"interval", 1, "start", "1 Oct", "stop", "1 Mar"};
%! for first = [0 0.5]
%!   simulated ('stop = "1 Mar" is not after start.* "1 Mar, year 2"$',
%!              winter{:}, "times", [first 2]);
%! endfor
%! simulated ('start = "1 Oct" lies outside.* give 2025.747945$', winter{1:4},
%!            "times", [2025 2026]);

%!test  # no doses on purpose, and doses that come all the same
%! autumn = {"campaigns", "1 Oct", "times", [0 1]};
%! simulated ("", autumn{:}, "uptake", 0);
%! simulated ("", autumn{:}, "campaigns", {});
%! simulated ("", autumn{:}, "start", 0.75, "rollout", 0.1);
%! simulated ("", autumn{:}, "times", [0 0.5], "initial", "disease-free");
