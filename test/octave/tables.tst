## sirs_table: the values, the comparison with the paper, and the printed form.

%!test
%! t = sirs_table (1);
%! assert (t.values, [1/80; 5 * (50 + 1/80); 50; 1; 0.5; 0.5; 5; 1], -eps);
%! assert (! any (t.differs));
%!test
%! t = sirs_table (1, "rates", [2, 2/3], "fractions", [0.5, 0.5]);
%! assert (t.values(4:6), [1; 0.5; NaN], 1e-15);

%!test
%! t = sirs_table (2);
%! models = [1, 2, 5, 6, 9];
%! assert (t.values(models,2), [0.81; 0.9433; 2.1582; 2.6503; 2.7658], 5e-5);
%! assert (t.paper(models,2), [0.81; 0.94; 2.15; 2.62; 2.76]);
%! assert (t.differs(models,2), [false; false; true; true; true]);
%! assert (t.values(:,1), 12 ./ t.values(:,2));
%! assert (t.values([2, 6],2), mean (t.values(:,2)([3, 7; 4, 8]))', -1e-12);

%!test
%! t = sirs_table (3);
%! assert (t.values, t.paper, 0.011);
%! assert (all (t.values(1,2:end) < t.values(2,2:end)));

%!test
%! t = sirs_table (4);
%! assert (t.values(1,:), 12 * [1, 0.95, 0.9, 0.8] / 0.81, -1e-12);
%! assert (t.values(1:4,:), t.paper(1:4,:), 0.2);
%! assert (t.values([5, 6, 9],2:3), [4.24, 2.88; 3.44, 2.33; 3.28, 2.21],
%!         0.005);
%! assert (t.values(5:9,4), zeros (5, 1));
%! assert (t.differs(5:9,2:4), repmat ([true, true, false], 5, 1));

## The explanations hold.
%!test
%! paper = sirs_table (4).paper([5, 6, 9],2:3);
%! months = @(e) sirs_table (4, "efficacy", e, "omega", e).values([5, 6, 9]);
%! assert ([months(0.95), months(0.9)], paper, 0.1);
%!test
%! t = sirs_table (2);
%! assert (fix (t.values(5,:) .* [10, 100]) ./ [10, 100], t.paper(5,:));
%! ladder = sirs_table (2, "k", 50).values;
%! assert (all (ladder([6, 9],2) < t.values([6, 9],2)));
%! assert (ladder(6:8,1), t.paper(6:8,1), 0.05);

## A value is marked if and only if it is explained, and the print shows both.
%!test
%! for id = 1:4
%!   t = sirs_table (id);
%!   assert (! cellfun ("isempty", t.notes), t.differs);
%!   printed = evalc ("sirs_table (id)");
%!   assert (numel (regexp (printed, '\d[*+#&]')), nnz (t.differs));
%!   assert (numel (regexp (printed, '\n[*+#&] ')),
%!           numel (unique (t.notes(t.differs))));
%! endfor

%!test
%! lines = strsplit (evalc ("sirs_table (4, 'omega', 2)"), "\n");
%! rules = find (strncmp (lines, "---", 3));
%! assert (numel (unique (cellfun ("numel", lines(rules(1):rules(end))))), 1);
%! assert (numel ([regexp(lines, "unreachable$"){:}]), 5);
%! assert (isempty (strfind ([lines{:}], "paper")));
%!assert (numel (strfind (evalc ("sirs_table (2, 0.9)"), "never")), 9)
%!assert (evalc ("t = sirs_table (2);"), "")

## The paper's column depends on the parameters, not on how they are given.
%!test
%! m = sirs_model (5, "sigma", 0.5, "strategy", "informed");
%! for id = 1:4
%!   assert (sirs_table (id, m).paper, sirs_table (id).paper);
%!   assert (sirs_table (id, m, "mu", 0).paper, []);
%! endfor
%!assert (sirs_table ("2", "r0", int8 (5), "OMEGA", 1), sirs_table (2))
%!test
%! t = sirs_table (3, 4, "Supply", [1; Inf], "efficacy", 0.9);
%! assert (t.columns, {"Supply 1", "Supply Inf"});
%! assert (t.values(2,:), [sirs_reproduction_number(t.model, "supply", 1), 0.4],
%!         1e-12);
%! assert (sirs_table (3, "supply", 1:5).paper, []);
%!assert (rows (sirs_table (2, "distribution", "gamma").values), 5)

%!test
%! said = evalc ("t = sirs_table (2, 'gamma', 0.14);");
%! assert (regexp (said, 'sirs_\w+: gamma', "match"), {"sirs_table: gamma"});
%!assert ({sirs_table().id}, {"1", "2", "3", "4"})

%!error <^sirs_table: ID must be> sirs_table ("A1")
%!error <^sirs_table: supply must be> sirs_table (3, "supply", -1)
%!error <^sirs_table: supply must be> sirs_table (3, "supply", "all")
%!error <^sirs_table: argument 4 must be> sirs_table (3, "supply", 1, 2, 3)
%!error <for 90%, give 0.9> sirs_table (4, "efficacy", [1, 90])
%!error id=sirs:unknown-option sirs_table (2, "supply", 1)
%!error id=sirs:no-ladder sirs_table (2, "k", 2)
%!error <R0 must be one number> sirs_table (2, [2, 5])
%!error <shows each strategy> sirs_table (3, "strategy", "informed")

%!test  # months are those of people who accept, and doses are per head of all
%! m = sirs_model (3, "sigma", 0.5, "mu", 0, "waning", "weibull", "shape", 2,
%!                 "uptake", 0.8, "infection", struct ("shape", 3));
%! [theta, plan] = sirs_critical_supply (m);
%! t = sirs_table (2, m);
%! assert (t.values(end,:), [12 * plan.interval(1), theta], -1e-12);
%! assert (t.values(1,:), [12 * 0.8 * 3 / 2, 2 / 3], -1e-12);
%! assert (sirs_table (4, m).values(:,1), t.values(:,1));
%! assert (sirs_table (4, 0.5, "uptake", 0).values, Inf (9, 4));
%! assert (sirs_table (4, "uptake", 0).values, zeros (9, 4));
%! assert_warning (@() sirs_table (3, m, "infection", m).values, "no effect");
%!error <infection.omega must be one number in table 1>
%! sirs_table (1, "infection", struct ("omega", [1 2]));
%!error <uptake must be one number> sirs_table (2, "uptake", [0.9 1])

%!test  # seasons, imports and severity have no bearing on supplies or Rv
%! m = sirs_model ("seasonality", 0.2, "peak_date", "1 Feb", "imports", 1e-3,
%!                 "severity", 0.01, "severe", struct ("omega", 0.5));
%! for id = 2:4
%!   assert (sirs_table (id, m, "sigma", 0.5), sirs_table (id));
%! endfor
%! assert (! isempty (strfind (evalc ("sirs_table (1, m)"), "imports")));
%!warning <imports has no effect on table 3> t = sirs_table (3, "imports", 1);

%!test  # contact groups, stored or named
%! groups = {"population", [1 3], "contacts", [10 6; 2 5], "uptake", [0.9; 1]};
%! m = sirs_model (5, "sigma", 0.5, "mu", 0, groups{:}, "severity", [0.1 0.2]);
%! [theta, plan] = sirs_critical_supply (m);
%! t = sirs_table (2, m);
%! assert (t.values(end,:), [12 * plan.interval(1), theta], -1e-12);
%! assert (sirs_table (2, "mu", 0, groups{:}).values, t.values);
%! assert (sirs_table (4, m).values(:,1), t.values(:,1));
%! assert (sirs_table (3, m, "supply", [1 2 3]).values(2,:),
%!         sirs_reproduction_number (m, "supply", [1 2 3]));
%! for id = 1:4
%!   assert (isempty (sirs_table (id, groups{:}).paper));
%!   assert (regexp (evalc ("sirs_table (id, m)"), '2\scontact\sgroups') > 0,
%!           true);
%! endfor
%!error <uptake must be one number or 2>
%! sirs_table (2, "population", [1 1], "contacts", eye (2), "uptake", [1 1 1]);

%!test  # today's programme and its cases have no bearing, and a response has
%! groups = {"population", [1e6 3e6], "contacts", [10 6; 2 5], "sigma", 0.5, ...
%!           "response", [1 0.9], "names", {"50% a_b", "Äldre"}};
%! m = sirs_model (groups{:}, "observed", [10 900],
%!                 "current", {"campaigns", {"1 Oct", "1 Nov"}, "uptake", 1});
%! for id = 2:4
%!   assert (sirs_table (id, m).values, sirs_table (id, groups{:}).values);
%! endfor
%! assert (sirs_table (3, m, "supply", 1).values(2),
%!         sirs_reproduction_number (m, "R0", 5, "supply", 1));
%! assert (sirs_table (1, m).model.severity, []);
%! assert (any (strfind (evalc ("sirs_table (1, m)"), "Groups: 50% a_b; Äldre.")));
%!assert (sirs_table (2, "population", 5e6, "names", "Sweden").paper,
%!        sirs_table (2).paper)
%!error <response must be one number in table 2>
%! sirs_table (2, "population", 5e6, "response", [0.9 1]);
%!warning <the calendar of current has no effect on table 3>
%! t = sirs_table (3, "current", {"campaigns", 0, "uptake", 0.9});
