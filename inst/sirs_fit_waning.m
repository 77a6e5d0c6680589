## -*- texinfo -*-
## @deftypefn  {} {@var{m} =} sirs_fit_waning (@var{t}, @var{protection}, "unit", @var{unit})
## @deftypefnx {} {@var{m} =} sirs_fit_waning (@var{data})
## @deftypefnx {} {@var{m} =} sirs_fit_waning (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{m}, @var{fit}] =} sirs_fit_waning (@dots{})
## @deftypefnx {} {} sirs_fit_waning (@dots{})
## Fit a model to vaccine effectiveness by time since the dose.
##
## It fits the efficacy (at most 1) and the waning rate omega (per year) by
## least squares, and returns them in a model @var{m}, as from
## @code{sirs_model}.  With no output, a summary is printed, and the data are
## drawn with the curve and its 95% band.
##
## @var{t} is a vector of times, or an n-by-2 array of finite bins
## @code{[from to]}, over which the curve is averaged.  A study's ``weeks 2--4''
## run to the end of week 4, so they are @code{[2 5]}.  @var{protection} has an
## estimate for each: in percent if any is 2 or more, and as a fraction if none
## is over 1.  Estimates may be negative, and rows may come in any order.  A row
## with NaN is skipped.  There must be more rows than fitted parameters.
##
## @var{data}, from @code{sirs_read_effectiveness}, stands for @var{t},
## @var{protection}, @qcode{"unit"} and @qcode{"ci"}, and is always in percent.
## If a row has only one confidence limit, the other is put equally far from the
## estimate, on the @qcode{"scale"} of the fit.  Rows with neither limit are
## skipped, or, if that would leave too few, all rows are fitted without limits.
## Both get the warning @qcode{"sirs:skipped-rows"}.
##
## @table @asis
## @item @qcode{"unit"}, required with @var{t}
## The unit of @var{t}: @qcode{"days"}, @qcode{"weeks"}, @qcode{"months"} or
## @qcode{"years"}.  A year is 365.25 days or 12 months.
##
## @item @qcode{"ci"}
## The 95% limits of the estimates, n-by-2, in the unit of @var{protection}.
## Each row is weighted by 1/width^2.
##
## @item @qcode{"errors"}, default @qcode{"estimated"}
## How the size of the rows' errors is found, which changes the intervals but
## not the estimates.  By default it is estimated from the scatter about the
## curve, and is at least what @qcode{"ci"} states.  With three or four rows
## that makes the intervals very wide.  @qcode{"stated"} takes the variances
## from @qcode{"ci"}, multiplied by chi-squared per degree of freedom if that is
## over 1.
##
## @item @qcode{"onset"}, default 0
## Protection starts this long after the dose, in the unit of @var{t}, and the
## fitted curve starts there.  Rows wholly before it are skipped, and bins
## across it are cut.  The warning @qcode{"sirs:extrapolated"} says that the
## fitted efficacy is over 10 percentage points above every estimate, as when an
## onset is missing.
##
## @item @qcode{"scale"}, default @qcode{"linear"}
## With @qcode{"log"}, errors and the widths of @qcode{"ci"} are taken in
## log (1 - protection).  Use it where the limits reach farther down than up, as
## in small trials.  Estimates and limits must be below 100%.
##
## @item @qcode{"waning"}, default @qcode{"exponential"}
## Or @qcode{"linear"}, or @qcode{"sudden"}, whose mean curve is exponential.
## With @qcode{"weibull"} or @qcode{"logistic"}, which can hold and then fall,
## shape is fitted too.
##
## @item @qcode{"distribution"}
## If you name one, sigma is fitted too: the coefficient of variation of
## cumulative immunity between people.  Shape and sigma are rarely identifiable
## together.
##
## @item @qcode{"efficacy"}, @qcode{"omega"}, @qcode{"sigma"}, @qcode{"shape"}
## Name one to fix it at that value instead of fitting it.
##
## @item @qcode{"draws"}, default 1000
## @itemx @qcode{"seed"}
## The number of random parameter sets in @code{fit.draws}, and their seed.
## Octave's random state is left alone.  By default the seed comes from the
## data, so a fit is reproducible, and fits to different data draw
## independently.  Fits that are given the same seed have correlated draws.
## @end table
##
## The other options of @code{sirs_model}, except rates and fractions, pass
## through to @var{m} and to the draws.  A model may also follow the data, but
## its efficacy, omega and shape are fitted anew.  Unless @qcode{"infection"} is
## named, protection after recovery wanes as the fitted dose's does.
##
## @var{fit} has these fields:
##
## @table @code
## @item efficacy
## @itemx omega
## @itemx sigma
## @itemx shape
## The estimates, or the values fixed.  Shape is @code{[]} if the curve has
## none.
##
## @item ci
## Their 95% intervals, as in @code{fit.ci.omega}, from the profile of the sum
## of squares.  A limit that the data do not set is 0 or @code{Inf},
## or the end of the parameter's range.
##
## @item draws
## A model with a column of draws for each fitted parameter.  Pass it to a
## function such as @code{sirs_critical_supply} to get a result for each draw.
## Take the results' limits with method 1 of @code{quantile}, as below: the
## default method can give NaN if some are @code{Inf}.
##
## @item parameters
## @itemx unidentifiable
## The names of the fitted parameters, and of those that the data do not pin
## down.  The warning @qcode{"sirs:unidentifiable"} says why.
##
## @item fitted
## @itemx residuals
## Columns in the order and unit of @var{protection}, NaN where skipped.
##
## @item dof
## @itemx aic
## The number of rows minus that of fitted parameters, and Akaike's information
## criterion.  Among fits to the same rows, on either scale, prefer the lowest
## AIC@.
##
## @item data
## The input as it was read: @code{t} (n-by-2), @code{protection}, @code{ci},
## @code{unit}, @code{units_per_year}, @code{percent}, @code{onset},
## @code{scale}, @code{errors} and @code{mirrored}, the number of missing limits
## that were filled in.
## @end table
##
## @example
## @group
## weeks = [2 5; 5 10; 10 15; 15 20; 20 25];
## [m, fit] = sirs_fit_waning (weeks, [91.06 86 79.1 75.3 68], "unit", "weeks");
## [m.omega, fit.ci.omega]
##   @result{} ans =
##        0.7761   0.6477   0.9054
## theta = sirs_critical_supply (fit.draws, "R0", 3);
## limits = quantile (theta, [0.025 0.975], 1, 1);
## printf ("%.1f to %.1f doses a year\n", limits)
##   @print{} 0.9 to 1.1 doses a year
## @end group
## @end example
##
## The manual has more, in @file{fitting.md}; @code{sirs} says where.
##
## @seealso{sirs_read_effectiveness, sirs_model, sirs_critical_supply,
## sirs_impact, sirs_immunity}
## @end deftypefn

function [m, fit] = sirs_fit_waning (varargin)
  try
    if (nargout == 1)
      m = __sirs__ ("sirs_fit_waning", varargin{:});
    else
      [m, fit] = __sirs__ ("sirs_fit_waning", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_fit_waning", failure);
  end_try_catch
  if (nargout == 0)
    __sirs.print.fit_summary (m, fit);
    __sirs.draw.fitted_curve (m, fit);
    clear m;
  endif
endfunction

%!demo
%! ## Two doses of Comirnaty against symptomatic Omicron, from the UK Health
%! ## Security Agency's technical briefing 33
%! weeks = [2 5; 5 10; 10 15; 15 20; 20 25];
%! sirs_fit_waning (weeks, [64.25 48.1 28.9 16.6 12.3], "unit", "weeks",
%!                  "onset", 2, "waning", "weibull");

%!test
%! m = sirs_fit_waning (1:4, 90 * exp (-(1:4) / 6), "unit", "months");
%! assert ([m.efficacy, m.omega], [0.9, 2], 1e-10);
%!warning <omega is not pinned down>
%! m = sirs_fit_waning (1:4, [80 81 79 80], "unit", "months");
%!error <close it>
%! sirs_fit_waning ([2 5; 5 10; 10 Inf], [64 48 29], "unit", "weeks");
