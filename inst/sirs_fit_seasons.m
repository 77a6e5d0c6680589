## -*- texinfo -*-
## @deftypefn  {} {[@var{m}, @var{fit}] =} sirs_fit_seasons (@var{data}, @var{model}, "infections", @var{rate})
## @deftypefnx {} {[@var{m}, @var{fit}] =} sirs_fit_seasons (@var{data}, @dots{}, @var{name}, @var{value})
## @deftypefnx {} {} sirs_fit_seasons (@dots{})
## Fit a model's seasons to some years of observed cases.
##
## It finds the @code{R0}, @code{seasonality}, @code{peak_date} and
## @code{imports} whose yearly wave of severe cases, under any @code{current}
## programme, best matches the data's typical season.  Only the shape of each
## season counts, so reporting may change from year to year.  To hold one of the
## four at a value instead of fitting it, name it in the call.  A value that is
## only stored in @var{model} is fitted anew.
##
## @var{data} comes from @code{sirs_read_cases}, or is a struct with
## @code{dates}, the first and last day of each period as n-by-2 datenums, and
## @code{cases}, with NaN where a count is missing.  It needs two whole seasons.
## The options of @code{sirs_model} may follow, and these:
##
## @table @asis
## @item @qcode{"infections"}
## Infections per person per year, reported or not, as serology gives them: one
## number, or a 95% range, whose geometric mean, sqrt (low * high), is used for
## the estimate.  Cases alone give neither R0 nor the length of immunity, so
## this is needed unless you hold @qcode{"R0"}.  Give the protection after an
## infection in the model's option @qcode{"infection"}.
##
## @item @qcode{"skip"}
## Seasons to leave out, by the year in which they start.  A season runs for a
## year from the time of year with the fewest cases.
##
## @item @qcode{"delay_days"}
## The days from an infection to its report; 0 by default.
##
## @item @qcode{"draws"}, @qcode{"seed"}
## The number of plausible models in @code{fit.draws}, 200 by default, and their
## seed, which by default comes from the data.  If the model holds draws
## already, such as those of a vaccine, each of them is fitted in turn, and
## @var{m} has their medians.
## @end table
##
## @var{m} is the fitted model.  Asking for it alone skips the draws.  With no
## output, the fit is described and drawn.  @var{fit} has these fields:
##
## @table @code
## @item draws, n_draws
## A model with that many plausible values of each parameter, for
## @code{sirs_compare} and @code{sirs_best_campaigns}.
##
## @item ci
## The 95% interval of each fitted parameter, and of the infections.  That of
## @code{peak_date} runs below 0 or above 1 if it spans New Year.
##
## @item overlap
## The share of cases that the model puts at the times of year when they were
## seen.  1 is a perfect match.
##
## @item infections
## The infections per person per year in @var{m}.
##
## @item parameters, unidentifiable
## The names of the fitted parameters, and of those that the data do not pin
## down.
##
## @item seasons
## Their common @code{start}, in years from 1 January.  For each season, the
## year in which it starts (@code{years}), its @code{cases}, its @code{overlap}
## with the others, and a column of its @code{shares} of cases by week or month.
##
## @item fitted, band
## The model's share of the year's cases in each week or month, and the 95%
## range of those shares over the draws.
##
## @item uneven
## The share of the draws whose epidemic is not the same every year, as when
## large and small years differ by a fifth or more.
##
## @item optima
## The estimate and any other local optima that fit about as well, one in each
## row, with their @code{overlap} and the @code{share} of the draws whose fit
## started from each.
##
## @item notes
## The texts of any warnings about the seasons or the fitted model, so that they
## stay with the fit.
## @end table
##
## The warning @qcode{"sirs:odd-season"} names a season that is unlike the
## others, as in a pandemic, or the year in which the seasons' timing shifted.
## @qcode{"sirs:poor-fit"} marks an overlap under 0.8, a fitted model that does
## not repeat yearly, or zeros that seem to stand for missing weeks.
## @qcode{"sirs:unidentifiable"} marks a seasonality at its limit of 1.
##
## @example
## @group
## data = sirs_read_cases (file_in_loadpath ("sirs_example_cases.csv"));
## m = sirs_fit_seasons (data, "infection", struct ("omega", 1),
##                       "infections", 0.47);
## printf ("%.1f\n", m.R0)
##   @print{} 1.5
## @end group
## @end example
##
## The manual has more, in @file{seasons.md}; @code{sirs} says where.
##
## @seealso{sirs_read_cases, sirs_compare, sirs_fit_waning}
## @end deftypefn

function [m, fit] = sirs_fit_seasons (varargin)
  try
    if (nargout == 1)
      m = __sirs__ ("sirs_fit_seasons", varargin{:});
    else
      [m, fit] = __sirs__ ("sirs_fit_seasons", varargin{:});
      fit = __sirs.seasons.add_intervals (m, fit);
      fit.notes = cellfun (@(text) [__sirs.words.capital(text), "."], fit.notes,
                           "UniformOutput", false);
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_fit_seasons", failure);
  end_try_catch
  if (nargout == 0)
    __sirs.seasons.show (m, fit, full (double (varargin{1}.dates)));
    clear m;
  endif
endfunction

%!demo
%! data = sirs_read_cases (file_in_loadpath ("sirs_example_cases.csv"));
%! sirs_fit_seasons (data, "infection", struct ("omega", 1),
%!                   "infections", [0.35 0.6]);

%!test  # the example was simulated from these values
%! data = sirs_read_cases (file_in_loadpath ("sirs_example_cases.csv"));
%! m = sirs_fit_seasons (data, "infection", struct ("omega", 1),
%!                       "infections", 0.4712);
%! assert ([m.R0, m.seasonality, m.peak_date], [1.5, 0.15, 318 / 365], 0.03);
%!error id=sirs:invalid-input sirs_fit_seasons ()
