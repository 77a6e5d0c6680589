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
## The number of campaigns in each cycle of @qcode{"every"} years, from 1 to 4.
## It is not taken from a @qcode{"current"} programme.
##
## @item @qcode{"every"}, default 1
## @itemx @qcode{"rollout"}, default 0
## The years after which the dates repeat, and those over which each campaign is
## spread, as in @code{sirs_reproduction_number}.  If the model has a
## @qcode{"current"} programme, they default to its values.
##
## @item @qcode{"supply"}, default @code{Inf}
## The most doses per person per year.  The uptake is lowered to fit it.  With
## contact groups, the search also shares the doses among them, and no group
## exceeds its @qcode{"uptake"}.  All groups have the same dates.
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
## If the model holds arrays of scenarios, such as a fit's draws, it finds the
## one plan whose mean share averted is greatest.  That is safer than the best
## plan for one set of values.  The supply must be one number, and scenarios
## that hold a NaN are left out.
##
## With no output, it says the plan in words, and draws what other dates would
## avert, with a band for the scenarios.  The optimum is often flat, so it also
## gives the dates that come within a percentage point of the best.  If a supply
## has to be shared among groups, it draws who gets the doses and what each
## group gains.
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
## The share who are dosed, with a column for each group.  If the model's uptake
## differs between scenarios, each uses the lower of this and its own.
##
## @item averted
## The share of the burden averted, in each scenario.
##
## @item date_matters
## False if the dates make no difference: all plans tried avert the same share,
## within numerical error, and any that end the disease leave the same
## reproduction number Rv.  The dates are then evenly spread from 1 January, and
## a call with an output gets the warning @code{sirs:no-effect}.
##
## @item grid
## The plans that the search tried first, one in each row: their
## @code{campaigns}, the mean share @code{averted}, its standard @code{error} (0
## unless the waves never repeat), and the shares @code{by_scenario}, with a
## column for each scenario.
## @end table
##
## The grid is weekly for one campaign, monthly for two, and coarser for more.
## The best dates on it are then refined to the day, so the result is never
## worse than the grid's best, but a narrow optimum between grid points can be
## missed.  The search also tries the best plan with a shorter cycle that fits a
## whole number of times into @qcode{"every"}.  In a long run without seasons
## only the gaps between campaigns matter, and the first date is 1 January.  Of
## plans that end the disease, the one with the lowest Rv is given.
##
## The sharing of doses may be only a local optimum.  For up to four groups, it
## is no worse than giving each its full uptake in turn, in the best order.  For
## more, it is no worse than an even share, or than taking the groups in order
## of severity or of contacts.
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
