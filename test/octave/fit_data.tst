## A fit to what sirs_read_effectiveness returns.

%!shared data, as_arrays
%! data = read_text (["months,VE,lower,upper\n1,80,70,88\n3,60,50,\n", ...
%!                    "6,45,,56\n9,30,10,45\n"]);
%! as_arrays = @(ci, varargin) sirs_fit_waning (data.t, data.protection, "unit",
%!                                              "months", "ci", ci,
%!                                              varargin{:});

## 1 - 0.6 is the geometric mean of 1 - 0.5 and 1 - 0.68.
%!test
%! mirrored.linear = [70 88; 50 70; 34 56; 10 45];
%! mirrored.log = [70 88; 50 68; 31.25 56; 10 45];
%! for [ci, scale] = mirrored
%!   m = assert_warning (@() sirs_fit_waning (data, "scale", scale), "");
%!   assert (m.omega, as_arrays (ci, "scale", scale).omega, 1e-9);
%!   [~, fit] = sirs_fit_waning (data, "scale", scale);
%!   assert ({fit.data.ci, fit.data.mirrored, fit.dof}, {ci, 2, 2}, 1e-12);
%! endfor
%!error <there are 2 without NaN> as_arrays (data.ci);

%!test
%! data.ci(1, :) = NaN;
%! assert_warning (@() sirs_fit_waning (data, "efficacy", 0.9),
%!                 "skipped 1 of 4");
%! assert (sirs_fit_waning (setfield (data, "ci", NaN (4, 2))), as_arrays ([]));
%! data.ci(1, :) = [70 88];

%!test
%! m = sirs_fit_waning (data, sirs_model ("R0", 3), "unit", "months");
%! assert ([m.R0, m.omega], [3, sirs_fit_waning(data).omega]);

## Percent stays percent, however low.
%!test
%! low = read_text ("day,VE\n10,0.8%\n20,0.4%\n30,0.2%");
%! assert (sirs_fit_waning (low).efficacy, 0.016, 1e-9);
%! fail ("sirs_fit_waning (rmfield (low, \"notes\"))", "must be in percent");

%!error <are in months> sirs_fit_waning (data, "unit", "days");
%!error <their own ci> sirs_fit_waning (data, "ci", ones (4, 2));
%!error <one struct> sirs_fit_waning ([data, data]);
%!error <one struct> sirs_fit_waning (sirs_model (), 1:3);
%!error <row 2 of ci.* below the estimate>
%! sirs_fit_waning (setfield (data, "ci", {2, 1}, 60));
%!error <upper limits below 100>
%! sirs_fit_waning (setfield (data, "ci", {3, 2}, 100), "scale", "log");

%!test
%! for field = {"t", "protection", "ci", "unit", "other"}
%!   for value = odd_values ()
%!     odd = data;
%!     odd.(field{1}) = value{1};
%!     outcome = try_call ("sirs_fit_waning", 1, {odd});
%!     assert (ischar (outcome)
%!             || (strcmp (field{1}, "ci") && isempty (value{1})));
%!   endfor
%! endfor

## Limits in too few rows are set aside, and no row is.
%!test
%! few = setfield (data, "ci", {3:4, ":"}, NaN);
%! m = assert_warning (@() sirs_fit_waning (few), "only 2 of 4 rows");
%! assert (m, as_arrays ([]));
%! assert_warning (@() sirs_fit_waning (few, "efficacy", 0.9),
%!                 "skipped 2 of 4");
%! warning ("off", "sirs:skipped-rows", "local");
%! fail ('sirs_fit_waning (few, "errors", "stated")', "too few rows have");

## Stated errors

%!function rss = least_rss (t, y, ci, omega)
%!  curve = -diff (exp (-omega * t), 1, 2) ./ (omega * diff (t, 1, 2));
%!  se = diff (ci, 1, 2) / (2 * sqrt (2) * erfinv (0.95));
%!  efficacy = min ((curve ./ se) \ (y ./ se), 100);
%!  rss = sumsq ((y - efficacy * curve) ./ se);
%!endfunction

## The rows scatter less than the wide limits say, and more than the narrow.
%!test
%! warning ("off", "sirs:extrapolated", "local");
%! t = [0.05 0.2; 0.2 0.35; 0.35 0.5];
%! y = [60; 46; 31];
%! for reach = [6, 1]
%!   ci = y + reach * [-1, 1];
%!   fit_with = @(varargin) nthargout (2, @sirs_fit_waning, t, y, "unit",
%!                                     "years", "ci", ci, varargin{:});
%!   fit = assert_warning (@() fit_with ("errors", "stated"), "");
%!   least = least_rss (t, y, ci, fit.omega);
%!   assert (least > 1, reach == 1);
%!   rises = arrayfun (@(omega) least_rss (t, y, ci, omega), fit.ci.omega);
%!   assert (rises - least, [1, 1] * 2 * erfinv (0.95) ^ 2 * max (1, least),
%!           -1e-5);
%!   assert (quantile (fit.draws.omega, [0.025 0.975])(:)', fit.ci.omega,
%!           -0.02);
%!   usual = assert_warning (fit_with, "name \"errors\", \"stated\"$");
%!   assert ([usual.omega, usual.aic], [fit.omega, fit.aic]);
%!   assert ({usual.data.errors, fit.data.errors}, {"estimated", "stated"});
%! endfor

## The option is offered only where it would help.
%!test
%! flat = @(varargin) sirs_fit_waning (1:3, [60 61 59], "unit", "months",
%!                                     varargin{:});
%! for ci = {[], [50 70; 51 71; 49 69]}
%!   assert_warning (@() flat ("ci", ci{1}), "omega is not.*barely known$");
%! endfor
%! assert_warning (@() flat ("ci", ci{1}, "errors", "stated"), "their errors$");
%!error <the data have none> as_arrays ([], "errors", "stated");
