## sirs_compare, and the search for one plan over a sweep.

## The cells of the CSV file that a call writes, and its text.
%!function [cells, text, result] = written (varargin)
%!  file = [tempname() ".csv"];
%!  unwind_protect
%!    result = sirs_compare (varargin{:}, "csv", file);
%!    text = fileread (file);
%!  unwind_protect_cleanup
%!    [~] = unlink (file);
%!  end_unwind_protect
%!  fields = regexp (text, '("(?:[^"]|"")*"|[^,\n]*)[,\n]', "match");
%!  fields = strrep (regexprep (fields, '^"|"?[,\n]$', ""), '""', '"');
%!  cells = reshape (fields, [], nnz (text == "\n"))';
%!endfunction

%!function values = column (cells, name)
%!  values = str2double (cells(2:end,strcmp (cells(1,:), name)));
%!endfunction

## With five scenarios, the middle 95% are all of them.
%!function limits = low_median_high (values)
%!  limits = [min(values); median(values); max(values)];
%!endfunction

## The texts of a page, in the order in which they were written.
%!function text = notes_of (seen)
%!  text = strjoin (flipud (seen.texts)');
%!endfunction

%!shared m, winter, plans, result, plain
%! m = sirs_model ([1.7; 1.85; 2; 2.15; 2.3], "efficacy", 0.7, "seasonality", 0.2,
%!                 "imports", 1e-3, "population", [2e6 1e6],
%!                 "contacts", [10 1; 2 3], "names", {"Young", "Old"},
%!                 "observed", [2000 9000],
%!                 "current", {"campaigns", "1 Oct", "rollout", 0.1, ...
%!                             "uptake", [0 0.6]});
%! winter = {"start", "1 Aug", "years", 1};
%! plans = {"Later", {"campaigns", "1 Nov"}
%!          "Wider", struct("uptake", [0.4 0.6])
%!          "Fewer", {"uptake", [0 0.3], "rollout", 0}};
%! result = sirs_compare (m, winter{:}, "plans", plans);
%! plain = {"efficacy", 0.6, "uptake", 0.5, "seasonality", 0.2, "imports", 1e-3};

%!test  # each column is what sirs_impact gives for that plan, in totals
%! options = {plans{1,2}, {"uptake", [0.4 0.6]}, plans{3,2}};
%! for horizon = {winter, {"start", "1 Aug", "years", 2.5}, {}; 1, 2.5, 1}
%!   [window, years] = horizon{:};
%!   r = sirs_compare (m, window{:}, "plans", plans);
%!   assert (r.names, plans(:,1)');
%!   for n = 1:3
%!     [averted, impact] = sirs_impact (m, window{:}, options{n}{:});
%!     assert (r.averted(:,n), averted, 1e-12);
%!     assert (r.doses_per_averted(:,n), impact.doses_per_averted, -1e-9);
%!     for name = {"burden", "infections", "doses"}
%!       assert (r.(name{1})(:,n), 3e6 * years * impact.(name{1}), -1e-12);
%!       assert (r.baseline.(name{1}), 3e6 * years * impact.baseline.(name{1}),
%!               -1e-12);
%!       assert (squeeze (r.groups.(name{1})(:,n,:)),
%!               years * [2e6 1e6] .* impact.groups.(name{1}), -1e-12);
%!     endfor
%!   endfor
%!   assert (squeeze (sum (r.weekly))', r.burden, -1e-9);
%!   assert (sum (r.groups.burden, 3), r.burden, -1e-9);
%! endfor

%!test  # a week's burden is that of a simulation of the change
%! one = sirs_model (m, "R0", 2);
%! edges = [result.weeks; result.weeks(1) + 1];
%! sol = sirs_simulate (one, "initial", "settled", "times", [0; edges],
%!                      "start", "1 Aug", "campaigns", "1 Nov");
%! expected = 3e6 * diff (sol.burden(2:end));
%! assert (result.weekly(:,1,3), expected, 1e-3 * max (expected));

%!test  # neither the order of the plans nor the number of threads matters
%! turned = with_threads (1, @() sirs_compare (m, winter{:},
%!                                             "plans", plans([3 1 2],:)));
%! for name = {"averted", "burden", "doses", "chance_best", "weekly"}
%!   assert (turned.(name{1}), result.(name{1})(:,[3 1 2],:));
%! endfor
%! verdict = @(order) regexp (shown (@sirs_compare, m, "plans", plans(order,:)),
%!                            '"Wider" averts most.*', "match", "once");
%! says (verdict (1:3), "next best");
%! assert (verdict ([3 1 2]), verdict (1:3));

%!test  # the chance of being best is counted scenario by scenario, without NaN
%! dates = {"Early", {"campaigns", "15 Oct"}; "Late", {"campaigns", "15 Jan"}};
%! r = sirs_compare (2, plain{:}, "peak_date", [0.8 0.85 NaN 0.2], "plans", dates);
%! assert (r.averted([1 2 4],1) > r.averted([1 2 4],2), [true; true; false]);
%! assert (r.chance_best, [2 1] / 3, eps);
%! ## Without seasons, two dates differ only by the simulator's error.
%! assert (sirs_compare ([2 3], "efficacy", 0.5, "plans", dates).chance_best,
%!         [0.5 0.5]);

%!test  # the printed and drawn numbers are those returned
%! [words, seen] = shown (@sirs_compare, m, winter{:}, "plans", plans);
%! words = regexprep (words, " +", " ");
%! count = @(x) __sirs.words.number (x);
%! percent = @(x) sprintf ("%g%%", round (1000 * x) / 10);
%! cases = low_median_high (result.baseline.burden - result.burden);
%! shares = low_median_high (result.averted);
%! needed = low_median_high (result.doses_per_averted(:,2));
%! says (words, sprintf ("Wider 800,000 %s %s %s 100%% (%s to %s) (%s to %s) (%s to %s)",
%!                       count (cases(2,2)), percent (shares(2,2)),
%!                       count (needed(2)), count (cases(1,2)), count (cases(3,2)),
%!                       percent (shares(1,2)), percent (shares(3,2)),
%!                       count (needed(1)), count (needed(3))),
%!       ["Fewer -300,000 " count(cases(2,3)) " " percent(shares(2,3)) " - 0%"],
%!       "there are 11,000 severe cases", "\"Fewer\" does harm in every scenario",
%!       "medians over 5 scenarios", "the values given for R0.", "do not cover");
%! lead = low_median_high (result.burden(:,1) - result.burden(:,2));
%! says (words, sprintf ("\"Wider\" averts most: it leaves %s %s (%s to %s)",
%!                       count (lead(2)), "fewer severe cases", count (lead(1)),
%!                       count (lead(3))));
%! kept_up = sirs_compare (m, "start", "1 Aug", "plans", plans).averted;
%! kept_up = arrayfun (percent, low_median_high (kept_up), "UniformOutput", false);
%! says (words, sprintf ("\"Wider\" averts %s (%s to %s) and", kept_up{[2 1 3],2}));
%! assert (isempty (strfind (words, "from year to year")));
%! assert (seen.plan_2(2:end-1,2),
%!         mean (result.weekly(:,2,:), 3) * 52 * 7 / 365, -1e-12);
%! assert (seen.ranges([3 4; 10 11; 17 18]), 100 * shares([1 3],:)', 1e-12);
%! assert (numel (seen.bands), 3);
%! old = result.baseline.groups.burden(:,1,2) - result.groups.burden(:,2,2);
%! assert (any (strcmp (seen.texts,
%!                      sprintf ("%s (%.0f%%)", count (median (old)),
%!                               100 * median (result.groups.averted(:,2,2))))));

%!test  # the words say when plans cannot be told apart, and when nothing varies
%! dates = {"Early", {"campaigns", "15 Oct"}; "Late", {"campaigns", "15 Jan"}};
%! says (shown (@sirs_compare, 2, plain{:}, "peak_date", [0.8 0.85 NaN 0.2],
%!              "plans", dates),
%!       "cannot tell \"Early\" from \"Late\"", "ahead in 67% of them",
%!       "A clear lead needs 97.5%", "NaN: 1 more");
%! words = shown (@sirs_compare, 2, "efficacy", 0.5, "plans", dates);
%! says (words, "avert the same", "There are no ranges", "per 1,000 people",
%!       "  per 1,000 ");
%! assert (isempty (strfind (words, "Chance")));
%! says (shown (@sirs_compare, 0.5, "plans", dates), "no infections under any");
%! [words, seen] = shown (@sirs_compare, [NaN NaN], "plans", dates);
%! assert ({strtrim(words), seen.n_figures},
%!         {"There is no result, since every scenario holds a NaN.", 0});

%!test  # the plan with the greater median can be behind in most scenarios
%! r = struct ("names", {{"A", "B"}}, "averted", [0.1 0.2; 0.5 0.3; 0.6 0.7],
%!             "chance_best", [1 2] / 3, "baseline", struct ("burden", [1; 1; 1]));
%! r.burden = 1 - r.averted;
%! answer = __sirs.model.quietly ("sirs_impact", NaN);
%! words = __sirs.words.plans (r, answer.setting, zeros (3, 2));
%! says (words{1}, "\"B\" leaves 100 fewer", "than \"A\", and is ahead in 67%");

%!test  # a plan that lets a disease back
%! says (shown (@sirs_compare, [1.1 1.2], "current", {"campaigns", [0 0.5], "uptake", 1},
%!              "plans", {"Stop", {"uptake", 0}; "Go on", {}}),
%!       "minus infinity", "\"Stop\" does harm in every scenario");

%!test  # plans that all let it back are ranked by the burden that they leave
%! out = {[1.2 1.25], "current", {"campaigns", [0 0.5], "uptake", 1}};
%! cuts = {"Stop", {"uptake", 0}; "Few", {"uptake", 0.1}};
%! r = sirs_compare (out{:}, "plans", cuts);
%! assert ([r.averted; r.chance_best], [-Inf -Inf; -Inf -Inf; 0 1]);
%! says (shown (@sirs_compare, out{:}, "plans", cuts), "\"Few\" does least harm");
%! says (shown (@sirs_compare, out{:}, winter{:}, "plans", cuts),
%!       "\"Few\" lets the disease back");
%! says (shown (@sirs_impact, 1.2, out{2:end}, winter{:}, "uptake", 0),
%!       "nothing brings it back in the year from 1 Aug", "come back");

%!test  # each plan is spelt out, with an uptake that it takes from the model
%! edited = sirs_model (m, "R0", 2);
%! edited.current.uptake = [0 0.8];
%! more = {"Empty", {}; "Today's", {"uptake", [0 0.8]}; "Stop", {"uptake", 0}
%!         "Apart", {"campaigns", {{"1 Sep"}, {"1 Nov"}}, "uptake", [0.1 0.8]}};
%! [words, seen] = shown (@sirs_compare, edited, winter{:}, "plans", more);
%! says (words, "to 80% of Old.", "\"Empty\" gives doses to 60% of Old.",
%!       "\"Today's\" changes nothing.", "\"Stop\" gives no doses.",
%!       "\"Apart\" gives doses on 1 Sep for Young; on 1 Nov for Old");
%! says (strjoin (seen.texts', "|"), "D. Doses on 1 Nov for Old",
%!       "with 200,000 fewer doses", "with no extra doses", "with 800,000 fewer doses");
%! says (notes_of (seen), "to 80% of Old.", "there are 11,000 severe cases and");

%!test  # the page gives the infections within its window, and not their yearly rate
%! window = {2, plain{:}, "start", "1 Jan", "years", 0.25};
%! [~, impact] = sirs_impact (window{:}, "campaigns", 0.1);
%! [~, seen] = shown (@sirs_compare, window{:}, "plans", {"Feb", {"campaigns", 0.1}});
%! says (notes_of (seen),
%!       sprintf ("there are %.3g infections per person in the 3 months from 1 Jan",
%!                impact.baseline.infections / 4),
%!       sprintf ("A averts %.1f%%", 100 * sirs_impact (window{:}, "campaigns", 0.1)));

%!test  # a mean over winters that differ is called one, in words and on the page
%! uneven = {[1.8 4], "efficacy", 0.6, "infection", struct("omega", 0.5), ...
%!           "seasonality", 0.2, "imports", 1e-3, ...
%!           "current", {"campaigns", "15 Oct", "uptake", 0.2}};
%! [~, today] = sirs_impact (uneven{:});
%! assert (today.period, [2; 1]);
%! [words, seen] = shown (@sirs_compare, uneven{:}, winter{:},
%!                        "plans", {"Rarer", {"every", 2}});
%! remark = "In 1 of the scenarios, the waves differ from year to year";
%! says (words, remark);
%! says (notes_of (seen), remark, "medians over 2 scenarios", "every 2 years", "In the long run, A averts ");

%!test  # nine plans: the page keeps the best eight, on one scale
%! many = [arrayfun(@(n) sprintf ("x_%d^2 \\alpha", n), (0:8)', "UniformOutput", false), ...
%!         arrayfun(@(n) {"uptake", n / 20}, (0:8)', "UniformOutput", false)];
%! many{2,2} = {"campaigns", []};
%! [words, seen] = shown (@sirs_compare, 2, plain{:}, "campaigns", "1 Oct",
%!                        "plans", many);
%! says (words, many{:,1});
%! says (strjoin (seen.texts', "|"), "The 8 of 9 plans", "H. x_8^2 ");
%! weekly = vertcat (seen.y_limits{:});
%! assert (nnz (weekly(:,2) == max (weekly(:,2))), 8);

%!test  # the written numbers are those returned, by plan and then by group
%! cells = written (m, winter{:}, "plans", plans);
%! assert (cells(2:5,1:3), {"Later", "Everyone", "total"; "Later", "Young", "group"
%!                          "Later", "Old", "group"; "Wider", "Everyone", "total"});
%! long = @(whole, groups) reshape (permute (cat (3, whole, groups), [1 3 2]),
%!                                  rows (whole), []);
%! less = @(name) long (result.baseline.(name) - result.(name),
%!                      result.baseline.groups.(name) - result.groups.(name));
%! for [values, name] = struct ("burden", long (result.burden, result.groups.burden),
%!                              "cases_averted", less ("burden"),
%!                              "extra_doses", -less ("doses"),
%!                              "share_averted", long (result.averted,
%!                                                     result.groups.averted))
%!   assert ([column(cells, [name "_low"]), column(cells, name), ...
%!            column(cells, [name "_high"])], low_median_high (values)',
%!           1e-10 * max (abs (values(:))));
%! endfor
%! assert (column (cells, "doses_per_averted")(4:6),
%!         [median(result.doses_per_averted(:,2)); NaN; NaN], -1e-11);
%! assert (column (cells, "chance_best")(1:3:end), result.chance_best');
%! assert (column (cells, "population")(1:3), [3e6; 2e6; 1e6]);

%!test  # the median of an even number of scenarios lies between two
%! [cells, ~, r] = written (linspace (1.8, 2.2, 30), plain{:}, "rollout", 0,
%!                          "campaigns", 0.7, "plans", {"A", {}});
%! assert (cellfun (@(name) column (cells, ["share_averted" name]),
%!                  {"_low", "", "_high"}),
%!         [min(r.averted), median(r.averted), max(r.averted)], -1e-11);
%! assert (__sirs.model.middle_range ([1 -Inf; 3 0; Inf 1]), [1 3 Inf; -Inf 0 1]);

%!test  # a plan with no extra doses has no number needed, though some draws gain
%! cells = written (m, winter{:}, "plans", plans(1,:));
%! assert (any (result.averted(:,1) > 0) && any (result.averted(:,1) < 0));
%! for name = {"_low", "", "_high"}
%!   assert (column (cells, ["doses_per_averted" name{1}]), NaN (3, 1));
%! endfor

%!test  # names stay text in the file
%! names = {"a, \"b\""; "=1+1"; " @x"; "-5%d\\n"; "1e3"};
%! [cells, text] = written (0.5, "plans", [names, repmat({{}}, 5, 1)]);
%! assert (cells(2:end,1), {"a, \"b\""; "'=1+1"; "' @x"; "'-5%d\\n"; "1e3"});
%! says (text, "\n\"1e3\",");
%! [~, text] = written (0.5, "plans", {"Øst", {}});
%! assert (text(1:9), "\xEF\xBB\xBF\"plan\"");
%! assert (rows (written ([], "plans", {"A", {}})), 2);

%!test  # a call that fails leaves an existing file as it was
%! file = tempname ();
%! unwind_protect
%!   __sirs.files.write (file, "before");
%!   fail ('r = sirs_compare (-1, "plans", {"A", {}}, "csv", file)', "R0");
%!   fail ('r = sirs_compare (2, "plans", {"A", {}}, "csv", [file "/a.csv"])',
%!         "^sirs_compare: cannot write");
%!   assert (fileread (file), "before");
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect

%!error <a name and a plan in each row> sirs_compare (2, "plans", {"A"})
%!error <in "B": .*uptake> sirs_compare (2, "plans", {"A", {}; "B", {"uptake", 2}})
%!error <in "A": .*R0> sirs_compare (2, "plans", {"A", {"R0", 3}})
%!error <plans\{1,1\}> sirs_compare (2, "plans", {1, {}})
%!error <plans 1 and 3 are both named "A">
%! sirs_compare (2, "plans", {"A", {}; "B", {}; "A", {}})
%!error <groups 1 and 2 are both named> sirs_model (m, "names", {"A", "A"})
%!error <needs> sirs_compare (2, "years", 1, "plans", {"A", {}})
%!test assert_warning (@() sirs_compare (2, "plans", {"A", {"uptake", 0.5}}),
%!                     "sirs:no-effect");

%!test  # over a sweep, the search finds the plan with the greatest mean
%! draws = sirs_model (2, plain{:}, "peak_date", [0.85 0; 0.15 NaN]);
%! best = sirs_best_campaigns (draws, winter{:});
%! share = @(date) sirs_impact (draws, winter{:}, "campaigns", mod (date, 1));
%! assert (best.averted, share (best.campaigns), 1e-12);
%! on_average = @(date) mean (share (date)(1:3));
%! others = arrayfun (on_average, [(0:11) / 12, best.campaigns + [-3 3] / 365]);
%! assert (all (others < mean (best.averted(1:3))));
%! assert (best.grid.by_scenario(40,:), share (best.grid.campaigns(40))(:)', 1e-12);
%! assert (best.grid.averted, mean (best.grid.by_scenario(:,1:3), 2), 1e-12);

%!test  # its words give the dates within a point, and its picture the band
%! draws = sirs_model ([1.8 2 2.2], plain{:});
%! best = sirs_best_campaigns (draws, winter{:});
%! [words, seen] = shown (@sirs_best_campaigns, draws, winter{:});
%! near = best.grid.campaigns(best.grid.averted >= mean (best.averted) - 0.01);
%! near = sort (mod (near - 0.5, 1) + 0.5);
%! says (words, ["best date on average for the year from 1 Aug is " best.dates{1}],
%!       sprintf ("that plan averts %.1f%%", 100 * mean (best.averted)),
%!       ["between " __sirs.words.day(near(1)) " and " __sirs.words.day(near(end))]);
%! limits = 100 * [min(best.grid.by_scenario, [], 2); max(best.grid.by_scenario, [], 2)];
%! assert (sort (seen.bands{1}(:,2)), sort (limits), 1e-12);

%!test  # dates near the best can run over New Year, or lie in two stretches
%! grid = struct ("campaigns", (0:11)' / 12, "averted", [1 0 0 0 1 0 0 0 0 0 1 1]');
%! best = struct ("campaigns", 0.95, "averted", 1, "grid", grid);
%! assert (__sirs.words.near_dates (best, struct ("every", 1, "start", 0)),
%!         {"Those plans start on 3 May or between 1 Nov and 1 Jan."});
%! best.campaigns = [0.02 0.5];
%! best.grid = struct ("campaigns", [0.4 0.96; 0.11 0.6; 0.2 0.3], "averted", [1 1 0]');
%! sentences = __sirs.words.near_dates (best, struct ("every", 1, "start", 0));
%! says (sentences{1}, "between 17 Dec and 10 Feb, and another between 27 May and 8 Aug");
