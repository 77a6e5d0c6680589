## -*- texinfo -*-
## @deftypefn  {} {@var{best} =} sirs_best_campaigns (@var{R0})
## @deftypefnx {} {@var{best} =} sirs_best_campaigns (@var{m})
## @deftypefnx {} {@var{best} =} sirs_best_campaigns (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{best}, @var{impact}] =} sirs_best_campaigns (@dots{})
## @deftypefnx {} {} sirs_best_campaigns (@dots{})
## Find the campaign dates, and whom to dose, for the least burden.
##
## The options are those of @code{sirs_model}, the @qcode{"years"} and
## @qcode{"start"} of @code{sirs_impact}, and these:
##
## @table @asis
## @item @qcode{"count"}, default 1
## The number of campaigns, from 1 to 4.  The default holds however many a
## @qcode{"current"} programme has.
##
## @item @qcode{"every"}, default 1
## @itemx @qcode{"rollout"}, default 0
## The years after which the dates repeat, and those over which each campaign is
## spread, as in @code{sirs_reproduction_number}.  Those of a
## @qcode{"current"} programme come before the defaults.
##
## @item @qcode{"supply"}, default @code{Inf}
## The most doses per person per year.  The uptake is cut to fit it.  Among
## contact groups the doses are shared out, to each at most its
## @qcode{"uptake"}.  All groups have the same dates.
## @end table
##
## @example
## @group
## m = sirs_model (2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2,
##                 "peak_date", "1 Jan", "imports", 1e-3);
## best = sirs_best_campaigns (m);
## printf ("%.3f\n", best.averted)
##   @print{} 0.514
## @end group
## @end example
##
## With a sweep, such as a fit's draws, it finds the one plan whose mean share
## averted is greatest.  That is safer than the best plan for one set of values.
## The supply does not sweep, and scenarios that hold a NaN are left out.
##
## With no output, it says the plan in words, and draws what other dates would
## avert, with a band for a sweep.  The optimum is often flat, so it also gives
## the dates that come within a percentage point.  If a supply has to be shared
## among groups, it draws who gets the doses and what each group gains.
##
## @var{impact} is that of @code{sirs_impact} for the plan, and @var{best} has
## these fields:
##
## @table @code
## @item campaigns, dates
## The dates on which the campaigns start: in years from 1 January, and as a
## cell of text.
##
## @item uptake
## The share who are dosed, with a column a group.  If the uptake sweeps, a
## scenario with a lower one keeps that.
##
## @item averted
## The share of the burden averted, with a value a scenario.
##
## @item date_matters
## False if all plans tried avert the same, within their errors, and any that
## end the disease leave the same Rv.  The dates are then evenly spread from 1
## January, and a call with an output gets the warning @code{sirs:no-effect}.
##
## @item grid
## The plans tried first, a row each: their @code{campaigns}, the mean share
## @code{averted}, its standard @code{error}, which is 0 if the years repeat,
## and the shares @code{by_scenario}, with a column for each.
## @end table
##
## The grid is weekly for one campaign, monthly for two, and coarser for more.
## Its best peaks are then climbed to the day, so the plan is never worse than
## the grid's best, but a narrower peak can be missed.  Nor is it worse than the
## best plan with a shorter cycle that it could repeat.  In a long run without
## seasons only the gaps matter, and the first date is 1 January.  Of plans that
## end the disease, the one with the lowest Rv is given.
##
## For up to four groups, the sharing is no worse than filling them in the best
## order of priority.  For more it may be a local optimum, but is no worse than
## an even share, or than filling by severity or by contacts.
##
## The manual has more, in @file{next-winter.md}; @code{sirs} says where.
##
## @seealso{sirs_impact, sirs_compare, sirs_model, sirs_reproduction_number}
## @end deftypefn

function [best, impact] = sirs_best_campaigns (varargin)
  try
    if (nargout == 0)
      ## The sentences say so instead.
      warning ("off", "sirs:no-effect", "local");
      [plan, result, setting] = __sirs__ ("sirs_best_campaigns", varargin{:});
    elseif (nargout == 1)
      best = __sirs__ ("sirs_best_campaigns", varargin{:});
    else
      [best, impact] = __sirs__ ("sirs_best_campaigns", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_best_campaigns", failure);
  end_try_catch
  if (nargout == 0)
    show (plan, result, setting);
  endif
endfunction

function show (best, impact, setting)
  m = setting.model;
  of_dates = __sirs.words.search (best, setting);
  ## Without groups the uptake can sweep, and a lower one then stays.
  setting.model.uptake = merge (isscalar (best.uptake),
                                min (best.uptake(1), m.uptake), best.uptake);
  plan = {"campaigns", best.campaigns, "every", setting.every, ...
          "rollout", setting.rollout, "start", setting.start};
  long_run_args = @(n) __sirs.read.one_scenario (setting.model, plan,
                                                 size (best.averted), n);
  of_impact = __sirs.words.impact (best.averted, impact, setting,
                                   long_run_args);
  __sirs.print.sentences ([of_dates, of_impact]);
  __sirs.print.groups (best.averted, impact, setting);
  if (! isscalar (best.averted))
    ## A sweep has no curves, so its median scenario gives them.
    args = long_run_args (__sirs.model.median_scenario (best.averted, impact));
    typical = __sirs.model.quietly ("sirs_impact", args{:}, "years",
                                    setting.years);
    impact = typical.impact;
  endif
  has_grid = (! isscalar (best.grid.averted)
              && any (isfinite (best.grid.averted)));
  if (has_grid)
    sections = __sirs.draw.search (best, impact, setting);
  else
    sections = __sirs.draw.scenario (impact, setting);
  endif
  if (! isscalar (best.uptake) && __sirs.model.is_rationed (best, m))
    sections(2) = __sirs.draw.sharing (m.uptake, impact, setting);
  endif
  heading = [of_dates(1), of_impact(1)];
  if (! isscalar (best.averted) && (! has_grid || numel (sections) > 1))
    heading{3} = "Burdens are drawn for the median scenario.";
  endif
  __sirs.draw.result_page ("sirs_best_campaigns", heading,
                           __sirs.words.assumptions (m), sections);
endfunction

%!demo
%! ## What each date averts, against a winter disease
%! m = sirs_model (2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2,
%!                 "imports", 1e-3);
%! sirs_best_campaigns (m);

%!demo
%! ## The same for two campaigns a year, as a map
%! m = sirs_model (2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2,
%!                 "imports", 1e-3);
%! sirs_best_campaigns (m, "count", 2);

%!demo
%! ## Whom to dose: the group that spreads, or the one that suffers
%! m = sirs_model (2, "population", [3 1], "contacts", [10 1; 3 2],
%!                 "severity", [0.002 0.02], "efficacy", 0.7, "uptake", 0.8);
%! sirs_best_campaigns (m, "supply", 0.3);

%!test  # without seasons, two campaigns are best evenly spaced
%! best = sirs_best_campaigns (3, "count", 2, "supply", 1);
%! assert ([best.campaigns, best.uptake], [0, 0.5, 0.5], 0.02);
%!error <count must be 1, 2, 3 or 4> sirs_best_campaigns (2, "count", 5)
