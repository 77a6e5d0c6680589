## -*- texinfo -*-
## @deftypefn  {} {@var{result} =} sirs_compare (@var{m}, "plans", @var{plans})
## @deftypefnx {} {@var{result} =} sirs_compare (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {} sirs_compare (@dots{})
## Compare vaccination plans side by side, with their uncertainty.
##
## The options are those of @code{sirs_impact}, and these:
##
## @table @asis
## @item @qcode{"plans"}
## A cell with a name and a plan in each row.  A plan is a cell of name/value
## pairs, or a struct, with any of @qcode{"campaigns"}, @qcode{"uptake"},
## @qcode{"every"} and @qcode{"rollout"}.  If a plan names no uptake, it takes
## that of the call, or else the model's.  Each of campaigns, every and rollout
## that it does not name is taken from the call, or else from the
## @qcode{"current"} programme.  An uptake of 0 stops the doses.
##
## @item @qcode{"csv"}
## The name of a file for the table, with a row for each plan and for each of
## its groups.  An existing file is replaced once the new one is complete.
## @end table
##
## @example
## @group
## m = sirs_model (2, "efficacy", 0.7, "seasonality", 0.2, "imports", 1e-3,
##                 "current", @{"campaigns", "1 Oct", "uptake", 0.4@},
##                 "population", 1e7, "observed", 12000);
## r = sirs_compare (m, "start", "1 Aug", "years", 1, "plans", @{
##   "A month later", @{"campaigns", "1 Nov"@}
##   "More people",   @{"uptake", 0.5@}@});
## printf ("%.2f\n", r.averted)
##   @print{} 0.05
##   @print{} 0.26
## @end group
## @end example
##
## Every plan is run on the same scenarios, from the same starting state, and is
## compared with carrying on as today.  So with a fit's draws, plans are
## compared draw by draw.
##
## With no output, it says how each plan differs from today, and prints a table
## with a row for each plan: the extra doses, the cases averted, the number
## needed to vaccinate, and the chance that the plan is the best.  The numbers
## are medians over the scenarios, with the middle 95% in brackets.  If
## @qcode{"years"} is finite, it also gives the long run.  It draws a page with
## the burden by week, what each plan averts for its doses, and who gains, for
## up to eight plans.  No existing plot is overwritten.
##
## In @var{result}, a row is a scenario, in column-major order, and a column is
## a plan.  Amounts are totals for the whole @qcode{"population"}, or per person
## if there is none.  They are over @qcode{"years"}, or for one year of the long
## run.
##
## @table @code
## @item names
## The names of the plans.
##
## @item averted
## The share of the baseline's burden that is averted, as in @code{sirs_impact}.
##
## @item burden, infections, doses
## The totals under each plan.
##
## @item groups
## Those four fields, with the contact groups along the third dimension.
##
## @item weekly, weeks
## The burden by week, plan and scenario, and the time at which each week
## begins.  A year has 52 equal weeks, from @qcode{"start"}.  The weeks add up
## to the burden.  If the epidemic has a cycle of several years, each week is a
## mean over those years.
##
## @item baseline
## @code{burden}, @code{infections}, @code{doses}, @code{groups} and
## @code{weekly} for carrying on, with one column.
##
## @item doses_per_averted
## The number needed to vaccinate: the extra doses for each case averted.  It is
## 0 or less for a plan that averts cases with no more doses.  If a plan averts
## none, it is @code{Inf} with extra doses and NaN without.
##
## @item chance_best
## One row: the share of the scenarios in which each plan averts most.  Plans
## that tie to within 2e-5 split that scenario between them.  Today's programme
## competes only if you list it as the plan @code{@{@}}, and the model's uptake
## is today's.
## @end table
##
## The manual has more, in @file{next-winter.md}; @code{sirs} says where.
##
## @seealso{sirs_impact, sirs_best_campaigns, sirs_model, sirs_fit_waning}
## @end deftypefn

function result = sirs_compare (varargin)
  try
    [averted, impact, settings, file] = __sirs__ ("sirs_compare", varargin{:});
  catch failure
    __sirs.errors.gateway_failed ("sirs_compare", failure);
  end_try_catch
  compared = __sirs.model.comparison (averted, impact, settings);
  is_shown = nargout == 0 && any (! isnan (averted));
  if (is_shown || ! isempty (file))
    summary = __sirs.model.plan_summary (compared);
  endif
  if (is_shown)
    uneven_years = __sirs.words.uneven_years (impact, settings{1},
                                              numel (settings));
    long_run = describe (compared, summary, impact, settings, uneven_years,
                         varargin);
  elseif (nargout == 0)
    __sirs.print.sentences (__sirs.words.impact (averted));
  else
    result = compared;
  endif
  if (! isempty (file))
    try
      text = __sirs.files.comparison_csv (compared, summary, settings{1});
      __sirs.files.write (tilde_expand (file), text);
    catch failure
      __sirs.errors.rethrow_as ("sirs_compare", failure);
    end_try_catch
  endif
  if (is_shown)
    __sirs.draw.comparison (compared, summary, settings, uneven_years,
                            long_run);
  endif
endfunction

## After a window, LONG_RUN has a row [low, median, high] for the share that
## each plan averts in the end.
function long_run = describe (result, summary, impact, settings, uneven_years,
                              args)
  setting = settings{1};
  __sirs.print.sentences ([{[__sirs.words.compared(setting) ".  ", ...
                            of_baseline(result, summary, setting)]}, ...
                           __sirs.words.changes(settings)]);
  __sirs.print.comparison (result, summary, setting);
  resolution = reshape (__sirs.model.resolution (impact, setting),
                        fliplr (size (result.averted)))';
  inputs = __sirs.read.swept_inputs (setting.model, args);
  __sirs.print.sentences ([__sirs.words.plans(result, setting, resolution), ...
                           __sirs.words.coverage(result.averted, inputs), ...
                           uneven_years]);
  ## This takes longer than the table, so it comes last.
  long_run = [];
  if (isfinite (setting.years))
    [sentences, answer] = __sirs.words.long_run (
      [{"sirs_compare"}, args, {"years", Inf}],
      @(answer) kept_up (answer, result.names));
    __sirs.print.sentences (sentences);
    if (! isempty (answer))
      long_run = limits_by_plan (answer, result.names);
    endif
  endif
endfunction

function limits = limits_by_plan (answer, names)
  averted = reshape (answer.averted, numel (names), [])';
  limits = __sirs.model.middle_range (averted);
endfunction

function text = of_baseline (result, summary, setting)
  scale = __sirs.words.scale (setting, result);
  text = sprintf ("%s there are %s.",
                  merge (isempty (setting.current), "Without doses",
                         "If that carries on,"),
                  __sirs.words.baseline_burden (summary, setting, scale));
endfunction

function text = kept_up (answer, names)
  limits = limits_by_plan (answer, names);
  for n = 1:numel (names)
    parts{n} = sprintf ("\"%s\" %s", names{n},
                        __sirs.words.share_averted (limits(n,:)));
  endfor
  text = __sirs.words.list (parts);
endfunction

%!demo
%! ## Three changes to an autumn programme, for a range of R0
%! m = sirs_model (linspace (1.6, 2.4, 40), "efficacy", 0.7, "seasonality", 0.2,
%!                 "imports", 1e-3, "population", 1e7, "observed", 12000,
%!                 "current", {"campaigns", "1 Oct", "uptake", 0.4});
%! sirs_compare (m, "start", "1 Aug", "years", 1, "plans", {
%!   "A month later", {"campaigns", "1 Nov"}
%!   "More people",   {"uptake", 0.5}
%!   "Twice a year",  {"campaigns", {"1 Oct", "1 Feb"}}});

%!test
%! plans = {"None", {}; "Twice", {"campaigns", [0 0.5]}};
%! r = sirs_compare (1.2, "plans", plans);
%! assert ([r.averted; r.doses; r.chance_best], [0 1; 0 2; 0 1]);
%!error <"plans" is missing> sirs_compare (2)
