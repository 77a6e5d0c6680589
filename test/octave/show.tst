## What sirs_impact and sirs_best_campaigns say and draw when given no output.

%!function text = percent (share)
%!  text = sprintf ("%g%%", round (1000 * share) / 10);
%!endfunction

## The total under a curve of weekly amounts.
%!function total = area_of (curve)
%!  total = trapz (curve(:,1), curve(:,2)) * 365 / 7;
%!endfunction

%!shared m
%! m = sirs_model (2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2,
%!                 "imports", 1e-3);

%!assert (arrayfun (@__sirs.words.number, [0, 0.01234, 999.6, 1234567],
%!                  "UniformOutput", false),
%!        {"0", "0.0123", "1,000", "1,230,000"})
%!assert (arrayfun (@__sirs.words.percent, [-1e-9, 0.5, 0.99999, 1],
%!                  "UniformOutput", false),
%!        {"0%", "50%", "over 99.9%", "100%"})
%!assert (arrayfun (@__sirs.words.duration, [1/365, 0.2, 0.5, 1, 2],
%!                  "UniformOutput", false),
%!        {"1 day", "10 weeks", "6 months", "1 year", "2 years"})

%!test  # one scenario: the words and the curves are those of the result
%! plan = {"campaigns", "1 Oct", "rollout", 0.2};
%! [averted, impact] = sirs_impact (m, plan{:});
%! [words, seen] = shown (@sirs_impact, m, plan{:});
%! says (words, ["averts " percent(averted) " of infections"], "600 doses",
%!       sprintf ("%.3g doses for each infection", impact.doses_per_averted),
%!       "on 1 Oct each year, rolled out over 10 weeks");
%! assert (isempty (strfind (words, "ans =")));
%! [t, weekly] = num2cell (seen.With_doses, 1){:};
%! assert (weekly, 1000 * interp1 (impact.t, impact.weekly, mod (t, 1)), 0.01);
%! assert (area_of (seen.With_doses) / area_of (seen.Without_doses), 1 - averted,
%!         1e-3);
%! assert (seen.campaigns_1(:,1), 273 / 365, eps);

%!test  # the year starts in the trough, in either hemisphere
%! for peak = {"1 Jan", "1 Jul"}
%!   [~, seen] = shown (@sirs_impact, m, "peak_date", peak{1});
%!   [t, weekly] = num2cell (seen.Without_doses, 1){:};
%!   assert (t(end) - t(1), 1, 1e-12);
%!   assert (weekly(1) < 0.002 * max (weekly));
%! endfor

%!test  # a booster that is always being rolled out stays above the curves
%! [~, seen] = shown (@sirs_impact, m, "campaigns", "1 Oct", "rollout", 1);
%! is_lane = cellfun (@(box) min (box(:,2)) > max (seen.Without_doses(:,2)),
%!                    seen.boxes);
%! widths = cellfun (@(box) max (box(:,1)) - min (box(:,1)), seen.boxes);
%! assert (sum (widths(is_lane)), 1, 1e-12);

%!test  # a caption in words
%! [~, seen] = shown (@sirs_impact, m, "severity", 0.004, "sigma", 0.5,
%!                    "response", 0.8, "population", 5e6);
%! caption = strjoin (flipud (seen.texts), " ");
%! says (caption, "R0 is 2", "a dose gives 70% protection", "60% accept",
%!       "0.4% of cases are severe", "swings by 20%", "80% as well",
%!       "5,000,000 people");
%! assert (isempty (regexp (caption, "omega|gamma|sigma", "once")));

%!test  # cycles of several years are shown whole, with every campaign
%! plan = {"omega", 0.3, "seasonality", 0.3, "severity", 0.004, ...
%!         "campaigns", {"1 Apr", "1 Oct"}, "every", 2};
%! [~, impact] = sirs_impact (m, plan{:});
%! [words, seen] = shown (@sirs_impact, m, plan{:});
%! assert ([impact.period, impact.baseline.period], [4, 2]);
%! says (words, "With doses, the disease has a cycle of 4 years",
%!       "for each severe case averted", "per 100,000");
%! assert (diff (seen.Without_doses([1, end],1)), 4, 1e-12);
%! assert (sort (mod (seen.campaigns_1(:,1), 4))', [90, 273, 820, 1003] / 365,
%!         1e-12);

%!test  # a seasonal summary names the peaks
%! july = {m, "peak_date", "15 Jul"};
%! [~, impact] = sirs_impact (july{:}, "campaigns", 0);
%! [~, at] = max (impact.baseline.weekly);
%! day = datestr (datenum (2001, 1, 1) + round (365 * impact.baseline.t(at)), 1);
%! day = regexprep (day, {'^0|-2001', "-"}, {"", " "});
%! says (shown (@sirs_impact, july{:}, "campaigns", 0),
%!       "Transmission peaks on 15 Jul.", [day " without doses"]);
%! says (shown (@sirs_best_campaigns, july{:}), "peaks on 15 Jul");
%! says (shown (@sirs_impact, m, "peak_date", [-31 0] / 365), "1 Dec or 1 Jan");
%! says (shown (@sirs_impact, m, "peak_date", (0:4) / 365), "1 Jan to 5 Jan");
%! assert (isempty (strfind (shown (@sirs_impact, 2, "campaigns", 0), "peak")));

%!test  # a run that never repeats
%! warning ("off", "sirs:irregular", "local");
%! warning ("off", "sirs:deep-trough", "local");
%! [words, seen] = shown (@sirs_impact, 2, "omega", 0.2, "seasonality", 0.8,
%!                        "imports", 1e-5, "campaigns", 0, "uptake", 0.01);
%! says (words, "never repeat", "half a percentage point");
%! assert (all (isfinite (seen.With_doses(:))));

%!test
%! warning ("off", "sirs:dose-lowers-protection", "local");
%! says (shown (@sirs_impact, 5, "efficacy", 0.4, "supply", 12), "does harm");
%!test says (shown (@sirs_impact, 1.2, "campaigns", 0), "the disease dies out");
%!test says (shown (@sirs_impact, 0.5, "campaigns", 0), "even without doses");
%!test says (shown (@sirs_impact, m, "severity", 0, "campaigns", 0),
%!           "no burden");
%!test says (shown (@sirs_impact, m, "campaigns", []), "With no doses");
%!test says (shown (@sirs_impact, 2, "supply", Inf), "without limit");
%!test says (shown (@sirs_impact, m, "uptake", 1e-7, "campaigns", 0),
%!           "no measurable difference");

%!test  # nothing to draw
%! for R0 = {NaN, [NaN, NaN], zeros(1, 0), [2, 3]}
%!   [words, seen] = shown (@sirs_impact, R0{1});
%!   assert (! isempty (words) && seen.n_figures == 0);
%! endfor

%!test  # draws give the median and range of their own values, NaN left out
%! draws = {"efficacy", linspace(0.5, 0.9, 42), "omega", [NaN, 1:0.01:1.4], ...
%!          "campaigns", 0.75};
%! [averted, impact] = sirs_impact (m, draws{:});
%! sorted = sort (averted);
%! [words, seen] = shown (@sirs_impact, m, draws{:});
%! says (words, sprintf ("averts %s of infections (%s to %s)",
%!                       percent (sorted(21)), percent (sorted(2)),
%!                       percent (sorted(40))), "41 scenarios", "NaN: 1 more");
%! assert (seen.median(1), 100 * sorted(21));

%!test  # the sentences of a sweep describe one scenario
%! sweep = {2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2, ...
%!          "imports", 1e-3, "campaigns", "1 Oct", "peak_date", 0:0.5:1.5};
%! [averted, impact] = sirs_impact (sweep{:});
%! [least, at] = min (averted);
%! says (shown (@sirs_impact, sweep{:}), ["averts " percent(least)],
%!       sprintf ("is %.3g doses for each infection averted (%.3g to %.3g)",
%!                impact.doses_per_averted(at),
%!                min (impact.doses_per_averted), max (impact.doses_per_averted)),
%!       "peaks on 1 Jan or 3 Jul.");

%!test  # peaks are named in the order of their season
%! peaks = @(dates) shown (@sirs_impact, 0.5, "seasonality", 0.1,
%!                         "peak_date", dates);
%! says (peaks ({"1 Dec", "15 Dec", "1 Jan", "15 Jan"}), "from 1 Dec to 15 Jan");
%! says (peaks ({"1 Jan"; "1 Dec"}), "on 1 Dec or 1 Jan");
%! says (peaks ([-31 -10 0 379] / 365), "from 1 Dec to 15 Jan");
%! says (peaks ((0:11) / 12), "from 1 Jan to 2 Dec");

%!test  # one input gives a curve, also if it is the policy's
%! supply = [3, 0, 1];
%! [words, seen] = shown (@sirs_impact, 5, "supply", supply);
%! assert (seen.averted,
%!         sortrows ([supply; 100 * sirs_impact(5, "supply", supply)]'));
%! says (words, "In 1 of the scenarios, vaccination ends the disease");

%!test  # what each date averts
%! best = sirs_best_campaigns (m, "supply", 0.4);
%! [words, seen] = shown (@sirs_best_campaigns, m, "supply", 0.4);
%! says (words, ["The best date is " best.dates{1}], "reaches 40% of people");
%! assert (sortrows ([mod(seen.averted(:,1), 1), seen.averted(:,2)]),
%!         [best.grid.campaigns, 100 * best.grid.averted], 4 * eps);
%! assert (seen.best, [best.campaigns, 100 * best.averted]);

%!test  # the map has each pair in both orders
%! best = sirs_best_campaigns (m, "count", 2);
%! [~, seen] = shown (@sirs_best_campaigns, m, "count", 2);
%! map = seen.images{cellfun (@issquare, seen.images)};
%! assert (map, map');
%! ## It starts in the trough, in August.
%! map = circshift (map, [7, 7]);
%! averted = best.grid.averted;
%! assert (map(tril (true (12), -1)),
%!         (averted - min (averted)) / (max (averted) - min (averted)), 1e-12);

%!test
%! [words, seen] = shown (@sirs_best_campaigns, 3, "count", 3, "uptake", 0.5);
%! says (words, "best 4 months apart");
%! assert (seen.best(1), 4, 0.1);

%!test  # the words replace the warning, for that call alone
%! words = shown (@sirs_best_campaigns, 3);
%! says (words, "The date makes no difference without seasons");
%! assert (isempty (strfind (words, "warning")));
%! says (evalc ("best = sirs_best_campaigns (3);"), "warning");

%!test  # an empty figure is used, and one in use is left alone
%! warning ("off", "Octave:gnuplot-graphics", "local");
%! h = figure ("visible", "off");
%! unwind_protect
%!   [~, seen] = shown (@sirs_impact, m);
%!   assert (seen.n_figures, 0);
%!   drawn = findall (h);
%!   for call = {@sirs_impact, @sirs_best_campaigns, @sirs_simulate}
%!     [~, seen] = shown (call{1}, m);
%!     assert (seen.n_figures, 1);
%!     assert (findall (h), drawn);
%!   endfor
%! unwind_protect_cleanup
%!   close (h);
%! end_unwind_protect

%!shared two, many
%! two = sirs_model (2, "efficacy", 0.7, "uptake", [0.6; 0.8],
%!                   "population", [1 3], "contacts", [10 6; 2 5],
%!                   "severity", [0.001 0.02]);
%! many = sirs_model (2, "efficacy", 0.7, "population", ones (1, 18),
%!                    "contacts", 1 + diag (18:-1:1), "uptake", 0.5);

%!assert (cellfun (@(numbers) __sirs.words.groups (numbers, many),
%!                 {2, [1 2], [1 2 3 7 9 10]}, "UniformOutput", false),
%!        {"group 2", "groups 1 and 2", "groups 1 to 3, 7, 9 and 10"})

%!test  # each group's dates, burdens and gain
%! plan = {"campaigns", {"1 Oct", {"1 Oct", "1 Apr"}}};
%! [~, impact] = sirs_impact (two, plan{:});
%! burdens = 1e5 * [impact.baseline.groups.burden; impact.groups.burden];
%! [words, seen] = shown (@sirs_impact, two, plan{:});
%! says (regexprep (words, " +", " "),
%!       "on 1 Oct for group 1; on 1 Apr and 1 Oct for group 2, each year",
%!       sprintf ("1 25%% %.3g %.3g %s 60,000 1 Oct", burdens(:,1),
%!                percent (1 - burdens(2,1) / burdens(1,1))));
%! says (["|" strjoin(seen.texts, "|")], sprintf ("|%.3g|", burdens(1)),
%!       sprintf ("|%.3g|", burdens(4)), "Doses on 1 Oct for group 1",
%!       "60% of group 1; 80% of group 2", "|Group 2|");

%!test  # many calendars are marked as one, and listed in the table
%! dates = [num2cell((1:17) / 365), {[]}];
%! [words, seen] = shown (@sirs_impact, many, "campaigns", dates);
%! says (words, "on 17 dates, by group", "18 Jan", "none");
%! assert (mod (seen.campaigns_1(:,1), 1)', [dates{:}], eps);

%!test  # arrays by group are no sweep
%! R0 = [2 3 4];
%! [averted, impact] = sirs_impact (two, "R0", R0, "campaigns", {0, []});
%! [words, seen] = shown (@sirs_impact, two, "R0", R0, "campaigns", {0, []});
%! assert (seen.averted, [R0; 100 * averted]');
%! says (words, "median share averted", "on 1 Jan for group 1",
%!       sprintf (" %.3g ", 1e3 * median (impact.groups.burden(:,1))));

%!test  # the numbers in a row of a sweep's table agree, and so do the rows
%! sweep = {"R0", [2 3 6], "efficacy", [0.3 0.9 0.2], "campaigns", 0};
%! words = shown (@sirs_impact, two, sweep{:});
%! table = sscanf (regexprep (words, '.*Averted +Doses|Group|[%,]', ""), "%f",
%!                 [6, 2]);
%! [people, without, with, averted] = num2cell (table(2:5,:), 2){:};
%! assert (100 * (1 - with ./ without), averted, 0.5);
%! assert (1 - (with * people') / (without * people'),
%!         median (sirs_impact (two, sweep{:})), 0.005);

%!test says (shown (@sirs_impact, two, "campaigns", 0),
%!           "per 100,000 people a year. That takes");

%!test
%! words = shown (@sirs_impact, two);
%! says (words, "Without doses");
%! assert (isempty (strfind (words, "Averted")));

%!test  # who gets the doses
%! [best, impact] = sirs_best_campaigns (two, "supply", 0.3, "count", 2);
%! [words, seen] = shown (@sirs_best_campaigns, two, "supply", 0.3, "count", 2);
%! [most, g] = max (best.uptake);
%! says (words, "reaches 15% of people, where 75% would accept",
%!       sprintf ("%s of group %d", percent (most), g));
%! assert (isempty (strfind (words, "local optimum")));
%! gain = 1 - impact.groups.burden ./ impact.baseline.groups.burden;
%! says (strjoin (seen.texts, "|"), "Who gets the doses",
%!       sprintf ("|%.0f%%|", 100 * most), sprintf ("|%.0f%%|", 100 * gain(2)));
%! assert (seen.best(2), 100 * best.averted);

%!test says (shown (@sirs_best_campaigns, many, "supply", 0.1), "local optimum");
%!test says (shown (@sirs_best_campaigns, two, "supply", 0), "reaches 0%");
%!test  # a supply that is enough is not shared
%! [words, seen] = shown (@sirs_best_campaigns, two, "supply", 0.75);
%! assert (isempty (strfind (words, "supply")) && isfield (seen, "With_doses"));

%!test  # a simulation has a curve for each group
%! for m = {two, many}
%!   run = {m{1}, "campaigns", 0.5, "times", 0:0.1:1};
%!   sol = sirs_simulate (run{:});
%!   [~, seen] = shown (@sirs_simulate, run{:});
%!   n = numel (m{1}.population);
%!   for g = 1:n
%!     assert (seen.(sprintf ("Infectious_%d", g))(:,2),
%!             100 * sol.groups.prevalence(:,g));
%!   endfor
%!   assert (seen.Doses_2(:,2), sol.groups.doses(:,2));
%!   assert (any (strcmp (seen.texts, sprintf ("Group %d", n))));
%! endfor

%!shared today, winter, count
%! today = sirs_model (2, "efficacy", 0.7, "seasonality", 0.2, "imports", 1e-3,
%!                     "population", [2e6 5e6 1.5e6],
%!                     "contacts", [10 5 0.6; 2 10 1.2; 0.8 4 2],
%!                     "names", {"Children", "Adults", "Över 65"},
%!                     "current", {"campaigns", "1 Oct", "rollout", 0.2, ...
%!                                 "uptake", [0 0 0.7]},
%!                     "observed", [900 2500 11000]);
%! winter = {"start", "1 Aug", "years", 1};
%! count = @__sirs.words.number;

%!test  # a change, in people over the window, and in the long run
%! plan = {"uptake", [0.5 0 0.7], "campaigns", "1 Nov"};
%! call = {today, plan{:}, "start", "1 Aug", "years", 2};
%! [averted, impact] = sirs_impact (call{:});
%! cases = 2 * 8.5e6 * (impact.baseline.burden - impact.burden);
%! [words, seen] = shown (@sirs_impact, call{:});
%! says (regexprep (words, " +", " "),
%!       ["the new plan averts " percent(averted), ...
%!        " of severe cases in the 2 years from 1 Aug."],
%!       "28,800 under today's programme", [count(cases) " severe cases averted"],
%!       "4,100,000 doses in the 2 years from 1 Aug, which is 2,000,000 more",
%!       ["needed to vaccinate is " count(2e6 / cases) " extra doses"],
%!       ["In the long run, the same plan averts ", ...
%!        percent(sirs_impact (today, plan{:}))],
%!       "Today's programme gives doses on 1 Oct", "to 70% of Över 65.",
%!       "The new plan gives doses on 1 Nov", "to 50% of Children; 70% of",
%!       ["Över 65 1,500,000 22,000 " count(3e6 * impact.groups.burden(3))]);
%! assert (isempty (regexp (words, "[wW]ith(out)? doses", "once")));
%! assert (seen.New_plan([1, end],1), 212 / 365 + [0; 2], 1e-12);
%! assert (area_of (seen.("Today's_programme")), 28800, -1e-3);
%! assert (area_of (seen.New_plan), 28800 - cases, -1e-3);
%! assert ([seen.campaigns_1(:,1), seen.campaigns_2(:,1)],
%!         [273, 304] / 365 + [0; 1], 1e-12);

%!test  # with no more doses, there is no number needed to vaccinate
%! moved = shown (@sirs_impact, today, winter{:}, "campaigns", "20 Oct");
%! says (moved, "averts", "as many as today's");
%! cut = shown (@sirs_impact, today, winter{:}, "uptake", [0 0 0.5]);
%! says (cut, "does harm", "300,000 fewer", "severe cases more");
%! assert (isempty (strfind ([moved, cut], "needed to vaccinate")));

%!test  # carrying on is no change
%! [words, seen] = shown (@sirs_impact, today, winter{:});
%! says (words, "Under today's programme, there are 14,400 severe cases in the");
%! assert (isempty (regexp (words, "new plan|long run|Averted", "once")));
%! assert (! isfield (seen, "New_plan"));

%!test  # a plan that lets the disease back
%! out = {1.2, "current", {"campaigns", 0, "uptake", 1}};
%! for call = {{@sirs_impact, out{:}, "uptake", 0.05}, ...
%!             {@sirs_impact, out{:}, "uptake", 0.05, winter{:}}, ...
%!             {@sirs_impact, out{:}, "uptake", [0.05 0.9 1]}, ...
%!             {@sirs_best_campaigns, out{:}, "supply", 0.05, "count", 2}, ...
%!             {@sirs_best_campaigns, out{:}, "supply", 0.05, "count", 2, ...
%!              "seasonality", 0.1}}
%!   words = shown (call{1}{:});
%!   assert (any (regexp (words, "lets (infections come|the disease) back")));
%!   assert (isempty (regexp (words, "Inf[^e]|NaN", "once")));
%! endfor

%!test  # a sweep's long run is that of the scenario shown
%! grid = {today, "campaigns", "1 Nov", "R0", [1.6; 2; 2.4], ...
%!         "infection", struct("omega", [0.8, 1, 1.3, 1.5, 2])};
%! [~, order] = sort (sirs_impact (grid{:}, winter{:})(:));
%! long_run = sirs_impact (grid{:})(order(8));
%! words = shown (@sirs_impact, grid{:}, winter{:});
%! assert (regexp (words, 'long run, the same plan \D*([\d.]+%)', "tokens"),
%!         {{percent(abs (long_run))}});
%! says (shown (@sirs_impact, 3, "supply", [0.2 0.6 0.4], winter{:}),
%!       ["same plan averts " percent(sirs_impact (3, "supply", 0.4))]);

%!test  # the long run's warnings and errors stay out of a window's summary
%! deep = {2, "omega", 0.2, "campaigns", 0, "uptake", 0.9, "every", 20};
%! assert_warning (@() sirs_impact (deep{:}), "sirs:deep-trough");
%! lastwarn ("before");
%! long_run = @(args) __sirs.words.long_run ([{"sirs_impact"}, args],
%!                                           @(answer) "the same plan");
%! words = assert_warning (@() long_run (deep), "");
%! assert (lastwarn (), "before");
%! says (words{end}, "In the long run, the same plan");
%! words = long_run ({-1});
%! says (words{end}, "could not be found");

%!test  # one number is people, and small groups are ratios
%! plan = {"campaigns", 0, "uptake", 0.5};
%! says (shown (@sirs_impact, 3, "population", 200, plan{:}), "100 doses a year");
%! groups = {"contacts", ones(2), plan{:}};
%! says (shown (@sirs_impact, 3, "population", [500 500], groups{:}),
%!       "500 doses per 1,000 people a year");
%! says (shown (@sirs_impact, 3, "population", [600 600], groups{:}),
%!       "600 doses a year");

%!test  # with one number of people, observed and response still sweep
%! for name = {"uptake", "response", "severity", "observed"}
%!   call = {3, "population", 1e3, "campaigns", 0, name{1}, [0.2 0.5 0.8]};
%!   [~, seen] = shown (@sirs_impact, call{:});
%!   assert (seen.averted, [0.2 0.5 0.8; 100 * sirs_impact(call{:})]');
%! endfor

%!test  # in a window the date matters without seasons, and runs from the start
%! [words, seen] = shown (@sirs_best_campaigns, 2, "uptake", 0.5, winter{:});
%! says (words, "The best date for the year from 1 Aug is 1 Aug.",
%!       ["same plan averts ", ...
%!        percent(sirs_impact (2, "uptake", 0.5, "campaigns", 0))]);
%! assert (seen.averted([1, end],1), 212 / 365 + [0; 1], 1 / 52);
%! assert (all (diff (seen.averted(:,2)) < 0));

%!test  # a shared supply shows its dates, and today's
%! call = {today, winter{:}, "uptake", 0.8, "supply", 0.2};
%! best = sirs_best_campaigns (call{:});
%! [words, seen] = shown (@sirs_best_campaigns, call{:});
%! long_run = sirs_impact (today, "uptake", best.uptake,
%!                         "campaigns", best.campaigns);
%! says (words, "80% of Över 65", ["same plan averts " percent(long_run)]);
%! says (strjoin (seen.texts, "|"), "Who gets the doses", "|Children|");
%! assert (seen.best, [best.campaigns, 100 * best.averted]);
%! assert (seen.today(1), 273 / 365, eps);

%!test  # a simulation's marks are where its doses are given
%! run = {2, "current", {"campaigns", "1 Oct", "rollout", 0.1, "uptake", 0.5}, ...
%!        "times", (0:4 * 365)' / 365};
%! changes = {{"start", "10 Oct, year 2", "campaigns", "1 Dec"}
%!            {"start", 1.5, "every", 2, "rollout", 0, "initial", "settled"}
%!            {"start", 1, "campaigns", "1 Mar", "stop", "1 Jan, year 4"}
%!            {"start", 3, "stop", 2}
%!            {"campaigns", "1 Mar"}};
%! warning ("off", "sirs:no-effect", "local");
%! for change = changes'
%!   sol = sirs_simulate (run{:}, change{1}{:});
%!   [~, seen] = shown (@sirs_simulate, run{:}, change{1}{:});
%!   begins = sol.t(diff ([false; diff(sol.doses) > 1e-9]) > 0);
%!   names = fieldnames (seen);
%!   marks = struct2cell (seen)(strncmp (names, "campaigns", 9));
%!   assert (sort (vertcat (marks{:})(:,1)), begins, 1.01 / 365);
%! endfor

%!shared odd, named
%! odd = {'50%d a_b^c', 'x\n {y} $z$', "\"20\" `w` @1", "Åldre", "高齢者"};
%! named = sirs_model (2, "population", ones (1, 5), "contacts", 1 + eye (5),
%!                     "uptake", 0.5, "names", odd);

%!test  # names are printed as they are, in columns that line up
%! says (shown (@sirs_impact, named, "campaigns", 0), odd{:});
%! assert (evalc ("__sirs.print.text_table ([odd([1 4 5]); {'1', '22', '3'}]')"),
%!         ["  50%d a_b^c   1\n", "  Åldre       22\n", "  高齢者       3\n"]);

%!function texts = as_gnuplot_reads (texts)
%!  script = sprintf ("set print '-'\n%s", sprintf ("print \"%s\"\n", texts{:}));
%!  [~, printed] = with_files (@(file) system (["gnuplot '" file "'"]), {script});
%!  texts = strsplit (printed, "\n");
%!endfunction

%!test  # names are drawn as they are: gnuplot gets its own signs as codes
%! warning ("off", "Octave:gnuplot-graphics", "local");
%! warning ("off", "Octave:missing-glyph", "local");
%! for call = {@sirs_impact, @sirs_simulate}
%!   h = figure ("visible", "off");
%!   unwind_protect
%!     evalc ("call{1} (named, 'campaigns', 0)");
%!     texts = get (findall (h, "type", "text", "interpreter", "none"), "string");
%!     if (strcmp (graphics_toolkit (h), "gnuplot"))
%!       assert (! any (ismember ([texts{:}], "\"`@")));
%!       texts = as_gnuplot_reads (texts);
%!     endif
%!     assert (all (ismember (odd, texts)));
%!   unwind_protect_cleanup
%!     close (h);
%!   end_unwind_protect
%! endfor

%!test  # long names stay apart
%! short = @(varargin) __sirs.words.short_names (varargin, 11);
%! assert (short ("Älderly at home", "Young"), {"Älderly ...", "Young"});
%! assert (short ("Care homes, east", "Care homes, west"),
%!         {"Care...east", "Care...west"});
%! assert (short ("People of 5 years, at home", "People of 6 years, at home"),
%!         {"1. Peopl...", "2. Peopl..."});
