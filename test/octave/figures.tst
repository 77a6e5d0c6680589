## sirs_figure: the plotted numbers, the paper's claims, and its manners.

%!function h = hidden_figure (varargin)
%!  visible = get (0, "defaultfigurevisible");
%!  set (0, "defaultfigurevisible", "off");
%!  unwind_protect
%!    [h, data] = sirs_figure (varargin{:});
%!    set (h, "userdata", data);
%!  unwind_protect_cleanup
%!    set (0, "defaultfigurevisible", visible);
%!  end_unwind_protect
%!endfunction

%!function [data, words] = plotted (varargin)
%!  h = hidden_figure (varargin{:});
%!  data = get (h, "userdata");
%!  words = get (findall (h, "type", "text"), "string");
%!  close (h);
%!endfunction

%!function answer = rises (map, dimension)
%!  answer = all (vec (diff (map, 1, dimension)) > 0);
%!endfunction

## Figure 1: each level is left by waning and by death, and all but the first
## by infection.
%!test
%! data = plotted (1, "k", 3);
%! assert (data.compartments, {"s_l", "i_l", "r_{l,0}", "r_{l,1}", "r_{l,2}"});
%! leaving = @(name) {data.flows(strcmp ({data.flows.from}, name)).to};
%! assert (leaving ("r_{l,0}"), {"r_{l,1}", ""});
%! assert (leaving ("r_{l,2}"), {"i_l", "s_l", ""});
%!assert (plotted (1).compartments{end}, "r_{l,k-1}")
%!assert (plotted (1, "waning", "sudden").compartments,
%!        {"s_l", "i_l", "r_{l,0}"})

## Figure 2: informed classes share their levels, uninformed ones their times.
%!test
%! [data, words] = plotted (2);
%! [informed, uninformed] = num2cell (data.panels){:};
%! assert (informed.protection, [1; 1] * (1:-0.1:0), 1e-15);
%! assert (uninformed.times, [1; 1] * [0, cumsum(1 ./ (10:-1:1))], 1e-14);
%! for panel = data.panels
%!   area = sum (diff (panel.times, 1, 2) .* panel.protection(:,1:end-1), 2);
%!   assert (area, [0.5; 1.5], 1e-12);
%!   assert (panel.plan.Rv, 1, 1e-12);
%! endfor
%! assert (informed.plan.step(1) > informed.plan.step(2));
%! assert (uninformed.plan.step(1), uninformed.plan.step(2));
%! label = sprintf ("Class 1: dosed at step %d,", informed.plan.step(1));
%! assert (any (strncmp (words, label, numel (label))));

## Figure 3: prevalence rises with R0, with sigma and with gradual waning.
%!test
%! data = plotted (3);
%! [sudden, gradual] = num2cell (data.panels){:};
%! assert ({data.panels.waning}, {"sudden", "exponential"});
%! assert (sudden.R0([1, end]), [1, 7]);
%! assert (sudden.sigma([1, end]), [0; 0.95]);
%! mu = 1 / 80;
%! assert (sudden.level(1,:), (1 - 1 ./ sudden.R0) * (1 + mu) / (51 + mu),
%!         1e-12);
%! for panel = data.panels
%!   assert (panel.level(:,1), zeros (size (panel.sigma)));
%!   assert (rises (panel.level, 2) && rises (panel.level(:,2:end), 1));
%! endfor
%! assert (all (vec (gradual.level(:,2:end) > sudden.level(:,2:end))));
%! assert (data.contours, 0.02:0.02:max (gradual.level(:)), 1e-15);

## Figure A1: heterogeneity matters more as p grows.
%!test
%! data = plotted ("a1", [2, 4, 7]);
%! assert ([data.panels.p], repelem ([0.05, 0.25, 0.75, 0.95], 2));
%! assert (all (arrayfun (@(panel) rises (panel.level, 1), data.panels)));
%! excess = arrayfun (@(panel) diff (panel.level([1, end],end)), data.panels);
%! assert (rises (reshape (excess, 2, 4), 2));

## Figure 4: class 1 is dosed even at R0 = 1.6, and is first already at R0 = 2.
%!test
%! data = plotted (4);
%! informed = [data.panels.informed];
%! uninformed = [data.panels.uninformed];
%! times = vertcat ([informed.plan].interval);
%! assert (times(1,1), 3.14, 0.005);
%! assert (times(2,:), [1.31, 1.43], 0.005);
%! assert (times(:,1) < times(:,2), [false; true; true]);
%! assert ([informed(1).supply, uninformed(1).supply], [0.449, 0.459], 5e-4);
%! assert (all ([informed.supply] < [uninformed.supply]));
%! common = vertcat ([uninformed.plan].interval)(:,1);
%! assert (all (min (times, [], 2) < common & common < max (times, [], 2)));
%! for plan = [informed.plan, uninformed.plan]
%!   assert (plan.immunity, exp (-[2, 2/3] .* plan.interval), 1e-12);
%!   assert (plan.immunity(1) < plan.immunity(2));
%! endfor
%! assert (data.protection, exp (-data.times * [2, 2/3]), 1e-14);
%! assert (data.times(end) > max (times(:)));

%!test
%! informed = [plotted(4, [1.4, 1.88, 1.9]).panels.informed];
%! times = vertcat ([informed.plan].interval);
%! assert (informed(1).plan.supply(1), 0);
%! assert (times(2:3,1) < times(2:3,2), [false; true]);

## Figure 5: supply rises with sigma, and with p at like parts of sigma's range.
%!test
%! data = plotted (5);
%! assert ([data.panels.p], [0.25, 0.5, 0.75]);
%! maps = cat (3, data.panels.supply)(:,2:end,:);
%! assert (rises (maps, 1) && rises (maps, 2) && rises (maps(2:end,:,:), 3));
%! assert (data.contours(1:10), 1:10);
%! half = data.panels(2);
%! assert (half.supply, sirs_critical_supply (half.R0, "sigma", half.sigma));

## At one and the same sigma, more fast waners need fewer doses.
%!test
%! data = plotted (5, [3, 5, 7], "sigma", [0.3, 0.4, 0.5]);
%! assert (rises (-cat (3, data.panels.supply), 3));

## Figure A2: under sudden waning, supply can fall with sigma.
%!test
%! data = plotted ("A2");
%! assert ([data.panels.p], [0.05, 0.25, 0.5, 0.75, 0.95]);
%! half = data.panels(3);
%! assert (half.supply(1,:), (1 - 1 ./ half.R0) * (1 + 1/80), 1e-14);
%! assert (rises (-half.supply(:,half.R0 == 1.5), 1));
%! assert (half.supply(end,end) > half.supply(1,end));

## Figure 6: gradual waning adds more than heterogeneity does.
%!test
%! h = hidden_figure (6);
%! data = get (h, "userdata");
%! drawn = get (findobj (h, "type", "line", "xdata", data.R0), "ydata");
%! close (h);
%! assert (sortrows (vertcat (drawn{:})),
%!         sortrows ([100 * data.level; data.supply]));
%! assert (data.supply(:,data.R0 == 5), [0.81; 2.1582; 2.7658], 5e-5);
%! for curves = {data.level, data.supply}
%!   assert (rises (curves{1}(:,2:end), 1));
%!   gaps = diff (curves{1}(:,data.R0 >= 2));
%!   assert (all (gaps(1,:) > gaps(2,:)));
%! endfor

## Contours lie where the model has their value, and the unreachable is named.
%!test
%! h = hidden_figure (5, "p", 0.5, "efficacy", 0.8);
%! panel = get (h, "userdata").panels;
%! contour = get (findobj (h, "tag", "contour", "userdata", 3));
%! words = get (findall (h, "type", "text"), "string");
%! ax = findobj (h, "tag", "panel");
%! colours = get (findobj (ax, "type", "image"), "cdata");
%! close (h);
%! on = isfinite (contour.xdata);
%! along = sirs_critical_supply (contour.xdata(on), "sigma", contour.ydata(on),
%!                               "efficacy", 0.8);
%! assert ([min(along), max(along)], [3, 3], -0.02);
%! assert (all (isinf (panel.supply)), panel.R0 >= 5);
%! assert (all (ismember ({"3", "No supply is enough"}, words)));
%! assert (unique (colours(:,end,:)), 0.85);

## Other parameters
%!test
%! slow = plotted (6, "mu", 0, "waning", "linear");
%! fast = plotted (6, "MU", 0, "Waning", "Linear", "Omega", 2);
%! assert (fast.supply, 2 * slow.supply, -1e-10);
%!test
%! listed = plotted (6, "rates", [2, 2/3], "fractions", [0.5, 0.5]);
%! assert (listed.supply, plotted (6).supply, -1e-10);
%!test
%! panel = plotted (5, int8 ([4; 2; 3]), "sigma", [0, 1.5],
%!                  "distribution", "gamma").panels;
%! assert ({panel.p, panel.R0, panel.sigma(end)}, {[], 2:4, 1.5});
%! assert (panel.supply(end,1),
%!         sirs_critical_supply (2, "sigma", 1.5, "distribution", "gamma"));
%!assert (plotted (3, [0, 1]).contours, zeros (1, 0))

## A model gives way only where the figure varies or sets an option.
%!test
%! m = sirs_model (3, "sigma", 0.3, "omega", 2, "strategy", "informed");
%! data = plotted (5, m, "R0", 2:4);
%! assert ([data.panels.p], [0.25, 0.5, 0.75]);
%! assert (data.panels(1).supply(1,:), sirs_critical_supply (2:4, "omega", 2),
%!         -1e-10);
%! assert (data.model.strategy, "informed");
%! assert (plotted (2, m).panels(1).supply, sirs_critical_supply (m, "k", 10));
%! assert (plotted (4, m).panels.R0, 3);

## The user's figures and defaults stay as they were.
%!test
%! warning ("off", "Octave:gnuplot-graphics", "local");
%! own = figure ("visible", "off");
%! unwind_protect
%!   set (0, "defaultfigurevisible", get (0, "defaultfigurevisible"));
%!   before = {get(0, "default"), get(0, "children")};
%!   fail ("sirs_figure (5, 'k', 10)", "^sirs_figure: no uninformed ladder");
%!   assert (gcf (), own);
%!   plotted (2);
%!   assert ({get(0, "default"), get(0, "children")}, before);
%!   assert (isempty (get (own, "children")));
%! unwind_protect_cleanup
%!   close (own);
%! end_unwind_protect

%!test
%! said = evalc ("plotted (4, 'omega', 0.003);");
%! assert (regexp (said, 'sirs_\w+: omega', "match"), {"sirs_figure: omega"});
%!test
%! assert_warning (@() plotted (3, 1:3, "efficacy", 0.9), "sirs:no-effect");
%!test
%! assert_warning (@() plotted (1, "omega", 2),
%!                 "omega has no effect on figure 1");
%!assert (numel (strfind (evalc ("sirs_figure ()"), "\n")), 8)

%!error <^sirs_figure: ID must be .* not a 1x1 cell> sirs_figure ({1})
%!error <^sirs_figure: unknown option "omga"> sirs_figure (5, "omga", 2)
%!error <^sirs_figure: argument 3 must be the name> sirs_figure (4, 2, 3, 4)
%!error <^sirs_figure: unknown option ""> sirs_figure (4, "", 3)
%!error id=sirs:unknown-option sirs_figure (5, "supply", 2)
%!error id=sirs:too-large sirs_figure (5, 1:1e12)
%!error id=sirs:too-large sirs_figure (5, "k", 1e6)
%!error id=sirs:too-large sirs_figure (4, 1:9)
%!error <sigma is an axis> sirs_figure (5, "sigma", 0.5)
%!error <cannot take rates> sirs_figure (3, "rates", 1)
%!error <sigma must be at most> sirs_figure (5, "sigma", [0, 0.9])
%!error <R0 must not be NaN> sirs_figure (6, [1, NaN, 3])
%!error <omega must be one number> sirs_figure (6, "omega", [1, 2])
%!error <shows each strategy> sirs_figure (4, "strategy", "informed")
%!error <k must be Inf in figure 4> sirs_figure (4, "k", 10)
%!error <k must be finite> sirs_figure (2, "k", Inf)
%!error <waning must be sudden> sirs_figure ("A2", "waning", "linear")
%!error <names the gradual curve> sirs_figure (3, "waning", "sudden")
%!error <not the gamma law> sirs_figure (4, "distribution", "gamma")
%!error <p belongs to> sirs_figure (5, "distribution", "gamma", "p", 0.3)

%!test  # a stored curve gives way, with its shape, where a figure sets waning
%! m = sirs_model (3, "waning", "weibull", "shape", 2,
%!                 "infection", struct ("shape", 3));
%! for id = {2, "A2"}
%!   [data, words] = plotted (id{1}, m, "p", 0.5);
%!   assert ({data.model.shape, data.model.infection}, {[], []});
%!   assert (isempty (strfind ([words{:}], "weibull")));
%! endfor
%!error id=sirs:too-large
%! sirs_figure (5, "waning", "weibull", "shape", 20, "distribution", "gamma");
%!error <gradual curve of a ladder>
%! sirs_figure (2, "waning", "weibull", "shape", 2);

%!test  # endemic levels follow the infection, and supplies the dose
%! infection = struct ("efficacy", 0.8, "omega", 2, "waning", "linear");
%! m = sirs_model ("R0", 2:4, "mu", 0, "infection", infection, "uptake", 0.9);
%! [data, words] = plotted (6, m);
%! assert (data.level(1,:), (1 - 1 ./ m.R0) / (1 + 50 * 0.8 / 2), -1e-12);
%! assert (data.level(2,:), sirs_endemic_level (m));
%! assert (data.supply, plotted (6, m, "infection", []).supply);
%! assert (any (strcmp (words, "Homogeneous linear waning")));
%! assert (any (strfind ([words{:}], "efficacy = 1, exponential waning")));
%! maps = plotted (3, m, "sigma", [0 0.1 0.2]);
%! assert ({maps.panels.waning}, {"sudden", "linear"});
%! assert ([maps.panels(1).level(1,:); maps.panels(2).level(1,:)],
%!         data.level(1:2,:), -1e-12);
%! assert (maps.model.uptake, 1);

%!test  # sirs_immunity draws the infection's curve only if it differs
%! h = figure ("visible", "off");
%! unwind_protect
%!   for omega = [1 2]
%!     clf (h);
%!     sirs_immunity ("infection", struct ("omega", omega), "times", 0:2);
%!     lines = get (gca (), "children");
%!     assert (numel (lines), omega);
%!     assert (get (lines(1), "ydata")(:)', 100 * exp (-omega * (0:2)), 1e-12);
%!   endfor
%! unwind_protect_cleanup
%!   close (h);
%! end_unwind_protect

%!test  # a model's seasons and imports are left out, and the footnote says so
%! m = sirs_model ("seasonality", [0.1 0.2], "peak_date", "1 Feb",
%!                 "imports", 1e-3, "severity", 0.01,
%!                 "severe", struct ("omega", 0.5));
%! [data, words] = plotted (6, m, "sigma", 0.5);
%! assert (data.left_out, {"seasonality", "imports"});
%! assert (any (! cellfun ("isempty", regexp (words, "^Left out.*imports"))));
%! assert (rmfield (data, "left_out"), rmfield (plotted (6), "left_out"));
%! assert (plotted (3, m).left_out, data.left_out);
%! for id = [1 2 4]
%!   assert (plotted (id, m), plotted (id, sirs_model ()));
%! endfor
%!error id=sirs:unsupported sirs_figure (3, "seasonality", 0.2)
%!error <figure 6 shows equilibria.*imports> sirs_figure (6, "imports", 1e-3)
%!warning <severity has no effect on figure 4> plotted (4, "severity", 0.1);

%!shared grouped
%! grouped = sirs_model ("population", [1 3], "contacts", [10 6; 2 5],
%!                       "uptake", [0.9 1], "severity", [0.1 0.2], "sigma", 0.5);

%!test  # contact groups reach the numbers and the footnote
%! R0 = {"R0", [2 3 4]};
%! [data, words] = plotted (6, grouped, R0{:});
%! assert (data.level(3,:), sirs_endemic_level (grouped, R0{:}));
%! assert (data.supply(3,:), sirs_critical_supply (grouped, R0{:}));
%! assert (any (strcmp (words, ["2 contact groups (population = ", ...
%!                              "[0.25 0.75], uptake = [0.9 1])"])));
%! grid = [R0, {"sigma", [0; 0.2; 0.4], "p", 0.5}];
%! assert (plotted (3, grouped, grid{:}).panels(2).level,
%!         sirs_endemic_level (grouped, grid{:}));
%! assert (plotted (5, grouped, grid{:}).panels.supply,
%!         sirs_critical_supply (grouped, grid{:}));
%! assert (plotted (4, grouped, "R0", 2).panels.uninformed.supply,
%!         sirs_critical_supply (grouped, "R0", 2));
%! assert (plotted (2, grouped).panels(2).supply,
%!         sirs_critical_supply (grouped, "R0", 5, "k", 10));
%! assert (plotted (1, grouped), plotted (1));

%!test  # groups change no curve, ladder or fit
%! m = sirs_model ("sigma", 0.5);
%! assert (sirs_immunity (grouped), sirs_immunity (m));
%! assert (sirs_ladder (grouped, "k", 3), sirs_ladder (m, "k", 3));
%! rows = {[0.1 0.3 0.6 1], [72 60 43 30], "unit", "years"};
%! fitted = sirs_fit_waning (rows{:}, "population", [1 3], "uptake", [0.9 1],
%!                           "contacts", grouped.contacts);
%! assert ([fitted.omega, fitted.uptake],
%!         [sirs_fit_waning(rows{:}).omega, 0.9, 1]);

%!test  # every figure takes today's programme, its cases, a response and names
%! plain = sirs_model (grouped, "response", [1 0.9], "names", {"R0_a", "mu^2"});
%! m = sirs_model (plain, "observed", [0.01 0.1],
%!                 "current", {"campaigns", "1 Oct", "uptake", [0.9 1]});
%! grid = {"R0", [2 3 4], "sigma", [0; 0.2; 0.4], "p", 0.5};
%! for call = {{1}, {2}, {3, grid{:}}, {4}, {5, grid{:}}, {6}}
%!   [id, options] = deal (call{1}{1}, call{1}(2:end));
%!   [data, words] = plotted (id, m, options{:});
%!   assert (data, plotted (id, plain, options{:}));
%!   assert (any (strcmp (words, "Groups: R0_a; mu^2.")), id > 1);
%! endfor
%! assert (data.supply(3,:), sirs_critical_supply (m, "R0", data.R0(:)'));
%!assert (plotted (6, "population", 5e6).supply, plotted (6).supply)
%!warning <response has no effect on figure 3>
%! plotted (3, "response", 0.5, "R0", [2 3 4], "sigma", [0 0.1 0.2]);
