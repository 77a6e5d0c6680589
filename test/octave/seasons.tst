## sirs_fit_seasons, on series from known models.

%!function values = four (m)
%!  values = [m.R0(:), m.seasonality(:), m.peak_date(:), m.imports(:)];
%!endfunction

%!function level = infections_of (m)
%!  [~, impact] = sirs_impact (m);
%!  level = impact.baseline.infections;
%!endfunction

## The fit starts from the truth's other values, and must find these four.
%!function assert_recovered (truth, data, varargin)
%!  m = assert_warning (@() sirs_fit_seasons (data, truth, "infections",
%!                                            infections_of (truth), varargin{:}), "");
%!  assert (four (m), four (truth), [0.005, 0.005, 0.005, 0.1 * truth.imports]);
%!  assert (infections_of (m), infections_of (truth), -0.01);
%!endfunction

%!function data = with_noise (data)
%!  randp ("state", 1);
%!  data.cases = randp (data.cases / 20);
%!endfunction

%!shared truth, weeks, data, level, immunity
%! immunity = {"infection", struct("omega", 1)};
%! truth = sirs_model (1.5, immunity{:}, "seasonality", 0.15, "peak_date", 0.9,
%!                     "imports", 0.01);
%! weeks = datenum (2015, 6, 1) + 7 * (0:220);
%! data = simulated_cases (truth, weeks);
%! level = infections_of (truth);

%!test  # weekly, daily, monthly and four-weekly counts
%! assert_recovered (truth, data);
%! for edges = {weeks(1):weeks(end), datenum(2015, 6:56, 1), weeks(1:4:end)}
%!   assert_recovered (truth, simulated_cases (truth, edges{1}));
%! endfor

## The classic model: y holds the susceptible, the infectious and the infections.
%!function dy = classic (y, t)
%!  infections = y(1) * (1.8 * 50.0125 * (1 + 0.2 * cos (2 * pi * (t - 0.3))) * y(2) + 0.02);
%!  dy = [1.0125 * (1 - y(1)) - y(2) - infections; infections - 50.0125 * y(2); infections];
%!endfunction
%!test  # data from another solver
%! y = lsode (@classic, [0.55; 0.01; 0], [0, 20 + (0:365) / 365]);
%! infected = diff (y(2:end, 3));
%! days = datenum (2021, 1, 1:3 * 365)';
%! m = sirs_fit_seasons (struct ("dates", [days, days], "cases", repmat (infected, 3, 1)),
%!                       "waning", "sudden", "strategy", "informed", "gamma", 50,
%!                       "mu", 0.0125, "infections", sum (infected));
%! assert (four (m), [1.8, 0.2, 0.3, 0.02], 0.002);

%!test  # random models that repeat yearly
%! rand ("state", 1);
%! n_tried = 0;
%! while (n_tried < 8)
%!   m = sirs_model (1.3 + 1.5 * rand (), "omega", 0.5 + 1.5 * rand (),
%!                   "seasonality", 0.05 + 0.3 * rand (), "peak_date", rand (),
%!                   "imports", 10 ^ (-2.3 + rand ()));
%!   [~, impact] = sirs_impact (m);
%!   if (impact.period == 1)
%!     [~, fit] = sirs_fit_seasons (simulated_cases (m, weeks), m, "infections",
%!                                  impact.infections, "draws", 1);
%!     assert (fit.overlap > 0.995);
%!     assert (four (fit.optima)(1, 1:3), four (m)(1:3), 0.02);
%!     n_tried++;
%!   endif
%! endwhile

%!test  # groups, today's programme, observed cases and a Weibull infection
%! m = sirs_model (truth, "population", [2e6, 6e6, 2e6],
%!                 "contacts", [8 6 1; 2 9 1.5; 1 4.5 2], "observed", [900 2500 11000],
%!                 "infection", struct ("omega", 1, "waning", "weibull", "shape", 1.5),
%!                 "efficacy", 0.6, "omega", 2,
%!                 "current", {"campaigns", "1 Oct", "uptake", [0.2 0 0.7]});
%! assert_recovered (m, simulated_cases (m, weeks));

%!test  # neither reporting by season, nor gaps, nor a stated delay moves the fit
%! [~, fit] = sirs_fit_seasons (data, truth, "infections", level, "draws", 1);
%! season = floor ((data.dates(:, 1) - datenum (2014, 1, 1)) / 365.25 - fit.seasons.start);
%! seen = data;
%! seen.cases .*= [3; 3; 1; 13; 2; 2](season + 1);
%! m = sirs_fit_seasons (seen, truth, "infections", level);
%! assert (four (m)(1:3), four (truth)(1:3), 0.015);
%! seen = data;
%! seen.cases([20, 95]) = NaN;
%! seen = structfun (@(field) field([1:139, 141:end], :), seen, "UniformOutput", false);
%! assert_recovered (truth, seen);
%! assert_recovered (truth, setfield (data, "dates", data.dates + 20), "delay_days", 20);

%!test  # a name holds a value, and so does an R0 that comes first
%! [m, fit] = sirs_fit_seasons (data, 1.5, immunity{:}, "imports", 0.01, "draws", 3);
%! assert (four (m), four (truth), [0, 0.003, 0.003, 0]);
%! assert (fit.parameters, {"seasonality", "peak_date"});
%! assert ([fit.draws.R0, fit.draws.imports], [1.5, 0.01]);
%! m = sirs_fit_seasons (data, truth, "peak_date", "1 Jan", "infections", 0.3);
%! assert ([m.peak_date, infections_of(m)], [0, 0.3], [0, 0.003]);
%! m = sirs_fit_seasons (data, truth, "beta", 1.5 * (truth.gamma + truth.mu));
%! assert (four (m), four (truth), 0.005);

%!test  # the draws follow the range of the infections, whatever the threads
%! call = @() nthargout (1:2, @sirs_fit_seasons, with_noise (data), immunity{:},
%!                       "infections", [0.3 0.6], "draws", 80);
%! [m, fit] = deal (with_threads (2, call){:});
%! assert (with_threads (1, call), {m, fit});
%! assert (sirs_fit_seasons (with_noise (data), immunity{:}, "infections", [0.3 0.6]), m);
%! assert (infections_of (m), sqrt (0.18), -0.01);
%! logs = log (infections_of (fit.draws));
%! assert ([mean(logs), std(logs)], [log(0.18) / 2, log(2) / 3.92], 0.01);
%! assert (fit.ci.R0(1) < 1.5 && fit.ci.R0(2) > 1.5);
%! assert (fit.overlap, sum (min (fit.fitted, mean (fit.seasons.shares, 2))), 1e-12);
%!test
%! draw = @(varargin) nthargout (2, @sirs_fit_seasons, with_noise (data), 1.5,
%!                               "draws", 2, varargin{:}).draws;
%! assert (draw ("seed", 1), draw ("seed", 1));
%! assert (! isequal (draw ("seed", 1), draw ("seed", 2)));

%!test  # an interval that holds New Year
%! m = sirs_model (truth, "peak_date", 0);
%! [m, fit] = sirs_fit_seasons (with_noise (simulated_cases (m, weeks)), m,
%!                              "infections", level * [0.8 1.25], "draws", 40);
%! assert (m.peak_date >= 0 && m.peak_date < 1 && diff (fit.ci.peak_date) < 0.2);
%! assert (diff (floor (fit.ci.peak_date)), 1);

%!test  # the model's own draws are kept, and each is fitted
%! given = sirs_model (truth, "efficacy", [0.5, 0.6, NaN, 0.9], "R0", 1:4,
%!                     "infection", struct ("omega", [0.8, 1, 1, 1.6]));
%! call = @() nthargout (1:2, @sirs_fit_seasons, data, given, "infections", level);
%! [m, fit] = deal (assert_warning (call, "sirs:few-draws"){:});
%! assert ([m.efficacy, m.infection.omega], [0.6, 1]);
%! assert ({fit.draws.efficacy, fit.draws.infection}, {given.efficacy, given.infection});
%! assert (infections_of (fit.draws), level * [1; 1; NaN; 1], -0.01);
%! assert (fit.draws.R0(1) > fit.draws.R0(2) && fit.draws.R0(2) > fit.draws.R0(4));
%! result = sirs_compare (fit.draws, "plans", {"A", {"campaigns", "1 Oct"}});
%! assert (size (result.averted), [4, 1]);
%! assert_warning (@() nthargout (2, @sirs_fit_seasons, data, given, "infections", level,
%!                                "draws", 9), "the model holds 4 draws");

%!test  # of two equal waves a year, the model can follow either
%! t = (mean (data.dates, 2) - datenum (2015, 1, 1)) / 365.25;
%! twice = setfield (data, "cases", exp (2 * cos (4 * pi * t)));
%! fit = assert_warning (@() nthargout (2, @sirs_fit_seasons, twice, immunity{:},
%!                                      "infections", 0.5, "seasonality", 0.1,
%!                                      "imports", 0.05, "draws", 40), "sirs:poor-fit");
%! assert (abs (diff (fit.optima.peak_date)), 0.5, 0.02);
%! assert (all (fit.optima.share > 0.25) && diff (fit.ci.peak_date) > 0.45);
%! [sentences, caveats] = __sirs.seasons.describe (truth, fit, data.dates);
%! says (strjoin (sentences), "Another model fits about as well");
%! says (strjoin (caveats), "do not pin down the date of the peak");
%! says (fit.notes{1}, sprintf ("The model puts only %d%%", floor (100 * fit.overlap)));

%!test  # a pandemic year, and a year without cases
%! is_odd = data.dates(:, 1) > datenum (2016, 7, 20) & data.dates(:, 1) < datenum (2017, 7, 20);
%! odd = data;
%! odd.cases(is_odd) = circshift (odd.cases(is_odd), 26) / 100;
%! call = @(d, varargin) sirs_fit_seasons (d, truth, "infections", level, varargin{:});
%! assert_warning (@() call (odd), 'from \d+ \w+ 2016 \(an overlap.*"skip", \[2016\]');
%! assert (four (assert_warning (@() call (odd, "skip", 2016), ""))(1:3),
%!         four (truth)(1:3), 0.03);
%! odd.cases(conv (double (is_odd), ones (21, 1), "same") > 0) = 0;
%! assert_warning (@() call (odd), '2016 \(no cases, and left out');
%! assert_warning (@() call (data, "skip", 2030), "sirs:no-effect");
%!test  # a season that has moved, one with hardly any cases, and unreported summers
%! long = simulated_cases (truth, weeks(1) + 7 * (0:330));
%! call = @(cases) @() sirs_fit_seasons (setfield (long, "cases", cases), 1.5, immunity{:});
%! assert_warning (call ([long.cases(1:164); long.cases(154:end-11)]),
%!                 'seasons from \d+ \w+ 2018 on overlap.*"skip" those up to 2017');
%! assert_warning (call (long.cases .* (1 - 0.99 * ismember (1:330, 50:116)')),
%!                 '2016 \(hardly any cases');
%! [~, month] = datevec (long.dates(:, 1));
%! assert_warning (call (long.cases .* (month < 6 | month > 9)), "start abruptly");
%!test  # a programme of two years makes the years differ, and that is no misfit
%! m = sirs_model (truth, "peak_date", 0.4, "efficacy", 0.6, "omega", 0.5,
%!                 "current", {"campaigns", "1 Apr", "uptake", 0.3, "every", 2});
%! assert_recovered (m, simulated_cases (m, datenum (2014, 12, 1) + 7 * (0:220)));
%!test  # a value on a bound is not pinned down, and flat data have no peak
%! fit = assert_warning (@() nthargout (2, @sirs_fit_seasons, data, 0.5, "draws", 3),
%!                       "seasonality is at its limit");
%! assert (all (ismember ({"seasonality", "imports"}, fit.unidentifiable)));
%! [~, fit] = sirs_fit_seasons (setfield (data, "cases", ones (220, 1)), 2, "draws", 3);
%! assert (ismember ("peak_date", fit.unidentifiable) && isscalar (fit.optima.share));
%!test  # held dates on both sides of New Year
%! m = sirs_fit_seasons (data, 1.5, immunity{:}, "peak_date", {"20 Dec", "3 Jan"});
%! assert (m.peak_date, 360 / 365, 1e-12);
%!test  # a model that must alternate
%! assert_warning (@() sirs_fit_seasons (data, 1.5, "omega", 0.5, "seasonality", 0.25,
%!                                       "imports", 0.005), "repeats only every 2 years");

%!error <name "infections"> sirs_fit_seasons (data, truth)
%!error <cannot both be named> sirs_fit_seasons (data, 2, "infections", 0.5)
%!error <lower end first> sirs_fit_seasons (data, "infections", [0.6 0.3])
%!error <more than this immunity allows: even an R0 of 30 gives only>
%! sirs_fit_seasons (data, "infections", 30);
%!error <in draw \d+, are more than this immunity allows>
%! [m, fit] = sirs_fit_seasons (data, "omega", 0.1, "infections", [0.1 9], "draws", 9);
%!error <that the imports alone cause>
%! sirs_fit_seasons (data, "infections", 0.01, "imports", 0.1);
%!error <dies out> sirs_fit_seasons (data, 0.5, "imports", 0)
%!error <observed has 0.9 severe cases a year, but>
%! sirs_fit_seasons (data, "infections", 0.5, "observed", 0.9);
%!error <two whole seasons with cases, and the data have 1; a season runs>
%! sirs_fit_seasons (simulated_cases (truth, weeks(1:90)), 2);
%!error <have 1 besides those to skip> sirs_fit_seasons (data, 2, "skip", 2015:2017)
%!error <no cases at all> sirs_fit_seasons (setfield (data, "cases", 0 * data.cases), 2)
%!error <cases must be at least 0, or NaN.*cases\(1\) = ->
%! sirs_fit_seasons (setfield (data, "cases", -data.cases), 2);
%!error <give \[d\(:\) - 6, d\(:\)\]>
%! sirs_fit_seasons (setfield (data, "dates", data.dates(:, 2)), 2);
%!error <in order> sirs_fit_seasons (setfield (data, "dates", flipud (data.dates)), 2)
%!error <longer than a month> sirs_fit_seasons (simulated_cases (truth, weeks(1:13:end)), 2)
%!error <give the data first> sirs_fit_seasons ("cases.csv", 2)

%!testif ; ! isempty (available_graphics_toolkits ())
%! [words, seen] = shown (@sirs_fit_seasons, data, 1.5, immunity{:}, "draws", 5);
%! says (words, "99% of the cases", "4 seasons", "in 2015 to 2018", "is 1.50 (held)",
%!       "swings by 15%", "neither R0 nor the length of immunity");
%! assert (seen.model, seen.mean, 0.05);
%! assert (sum (seen.model(:, 2)), 100, 1e-9);
%! assert (rows (seen.season), 4 * 53);
%! assert (mod (seen.peak(1), 1), 0.9, 0.005);

%!testif ; ! isempty (available_graphics_toolkits ())
%! ## The summary and the page say what is left out, and repeat a warning.
%! longer = simulated_cases (truth, datenum (2014, 1, 1) + 7 * (0:365));
%! is_odd = longer.dates(:, 1) > datenum (2018, 7, 1) & longer.dates(:, 1) < datenum (2019, 7, 1);
%! longer.cases(is_odd) = circshift (longer.cases(is_odd), -14);
%! held = {1.5, immunity{:}, "seasonality", 0.15, "imports", 0.01, "draws", 2};
%! [words, seen] = shown (@sirs_fit_seasons, longer, held{:}, "skip", 2016);
%! for text = {words, strjoin(flipud (seen.texts)')}
%!   assert (regexp (text{1}, ['The data before \d+ \w+ 2014, in the season of 2016 ', ...
%!                             'and from \d+ \w+ 2020 on are left out']));
%!   says (text{1}, "A season is unlike the others");
%! endfor
%! ## A quotation mark would end a text in gnuplot.
%! assert (! any ([seen.texts{:}] == '"') || ! strcmp (graphics_toolkit (), "gnuplot"));
%! [m, fit] = sirs_fit_seasons (data, held{:});
%! assert (fit.notes, cell (0, 1));
%! whole = datenum ([2015, 2019], 1, 1) + round (365 * fit.seasons.start);
%! [~, caveats] = __sirs.seasons.describe (m, fit, whole' + [-3, 3]);
%! assert (numel (caveats), 1);
