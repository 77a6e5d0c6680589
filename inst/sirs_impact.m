## -*- texinfo -*-
## @deftypefn  {} {@var{averted} =} sirs_impact (@var{R0}, @var{policy}, @var{value})
## @deftypefnx {} {@var{averted} =} sirs_impact (@var{m}, @var{policy}, @var{value})
## @deftypefnx {} {@var{averted} =} sirs_impact (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{averted}, @var{impact}] =} sirs_impact (@dots{})
## @deftypefnx {} {} sirs_impact (@dots{})
## Find the share of a disease's burden that a vaccination plan averts.
##
## The options are those of @code{sirs_model} and the policies of
## @code{sirs_reproduction_number}.  For a disease that stays endemic, use the
## policy @qcode{"campaigns"}.
##
## The population starts as it would be after many years of the model's
## @qcode{"current"} programme, or without doses if there is none.  The baseline
## is to carry on that way.  A plan changes only what it names, so
## @code{"uptake", 0} ends today's programme.
##
## @table @asis
## @item @qcode{"years"}, default @code{Inf}
## The length of the window, from the start, over which the burden is counted.
## @code{Inf} is the long run: what the epidemic settles into under the plan.
##
## @item @qcode{"start"}, default 1 January
## The date on which the plan takes over.  A finite @qcode{"years"} needs it:
## put it between two waves.  A campaign belongs to the programme in force on
## its date, and is completed even if its rollout runs past the start.
## @end table
##
## The burden is infections, or severe cases if the model has
## @qcode{"severity"}, @qcode{"observed"} or @qcode{"severe"}.  @var{averted} is
## 1 if the disease dies out, negative if the plan does harm, and 0 where there
## is no burden.  It is @code{-Inf} if the plan lets back a disease that is kept
## out today.  If the plan changes nothing, it is 0, and @var{impact} describes
## the baseline.
##
## @example
## @group
## m = sirs_model (2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2,
##                 "peak_date", "1 Jan", "imports", 1e-3);
## printf ("%.3f\n", sirs_impact (m, "campaigns", "1 Oct", "rollout", 0.2))
##   @print{} 0.512
## m = sirs_model (m, "current", @{"campaigns", "1 Oct", "uptake", 0.4@});
## averted = sirs_impact (m, "uptake", 0.5, "start", "1 Aug", "years", 1);
## printf ("%.3f\n", averted)
##   @print{} 0.260
## @end group
## @end example
##
## With no output, it says the result in words, as totals if the population is
## in people, and draws the burden by week.  Doses can delay a wave until after
## the window, so it states the long run too.  Contact groups get a table, and
## bars of their burdens.
##
## Arrays broadcast, and are solved on all cores, so a fit's draws give an
## interval in one call.  With arrays, the summary describes the scenario with
## the median share averted, and gives the middle 95% of all scenarios in
## brackets.  The shares averted are drawn against the input that varies, or as
## a histogram.  No existing plot is overwritten.
##
## The fields of @var{impact} have a row for each scenario.  Its amounts are per
## person per year.
##
## @table @code
## @item infections, burden, doses
## Means over whole cycles of the long run, with a relative error of about 1e-4,
## or over the window, with one of 1e-3.
##
## @item highest, lowest
## The extremes of prevalence.
##
## @item period
## The years after which the long run repeats: 0 for a steady state, and NaN if
## it never does.  For a window, it is that of the epidemic before the plan
## starts.
##
## @item groups
## @code{infections}, @code{burden} and @code{doses} per member, with a column
## for each contact group.
##
## @item t, prevalence, weekly
## For one scenario: the curves over the window, or over one period of the long
## run, or over part of it if it never repeats.  @code{weekly} is the burden per
## person per week at that time.  Under seasons or campaigns, time 0 is 1
## January.  A steady long run is two points, a year apart.
##
## @item baseline
## The fields above, without the change of plan.  Its period, and so its
## @code{t}, can differ.
##
## @item doses_per_averted
## The extra doses for each unit of burden averted.  Where nothing is averted,
## it is @code{Inf} with extra doses and NaN without.
##
## @item severity
## The severity of each group, as given or as calibrated to @qcode{"observed"}.
## @end table
##
## If today's epidemic has a cycle of several years, the result is the mean over
## starting the plan in each of them.  If those starts lead to different long
## runs, the warning @code{sirs:several-long-runs} gives the range.  If the
## waves never repeat, @code{sirs:irregular} warns that @var{averted} is
## accurate only to about 0.005 (three standard errors).  It may also warn if Rv
## is within about 1e-4 of 1, where the epidemic settles very slowly.  The
## warning @code{sirs:deep-trough} marks a prevalence below 1e-9, where a real
## population would need @qcode{"imports"} to get the disease back.
##
## Most scenarios take milliseconds.  One can take many seconds if the policy is
## @qcode{"supply"}, @qcode{"interval"} or @qcode{"eta"}, if protection after an
## infection wanes linearly or extremely steeply, or if a window starts among
## waves that never repeat.
##
## The manual has more, in @file{next-winter.md}; @code{sirs} says where.
##
## @seealso{sirs_compare, sirs_best_campaigns, sirs_model,
## sirs_reproduction_number, sirs_simulate}
## @end deftypefn

function [averted, impact] = sirs_impact (varargin)
  try
    if (nargout == 0)
      [share, result, setting] = __sirs__ ("sirs_impact", varargin{:});
    elseif (nargout == 1)
      averted = __sirs__ ("sirs_impact", varargin{:});
    else
      [averted, impact] = __sirs__ ("sirs_impact", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_impact", failure);
  end_try_catch
  if (nargout == 0)
    show (share, result, setting, varargin);
  endif
endfunction

function show (averted, impact, setting, args)
  m = setting.model;
  long_run_args = @(n) __sirs.read.one_scenario (m, args, size (averted), n);
  sentences = __sirs.words.impact (averted, impact, setting, long_run_args);
  __sirs.print.sentences (sentences);
  __sirs.print.groups (averted, impact, setting);
  notes = __sirs.words.assumptions (m);
  if (isscalar (averted) && ! isnan (averted))
    __sirs.draw.result_page ("sirs_impact", sentences{1}, notes,
                             __sirs.draw.scenario (impact, setting));
  elseif (any (isfinite (averted(:)))
          && ! __sirs.model.is_unchanged (__sirs.model.runs (setting, impact)))
    [section, heading] = __sirs.draw.sweep (averted, setting,
                                            __sirs.read.swept_inputs (m, args),
                                            sentences{1});
    __sirs.draw.result_page ("sirs_impact", heading, notes, section);
  endif
endfunction

%!demo
%! ## A campaign each autumn, against a winter disease
%! m = sirs_model (2, "efficacy", 0.7, "uptake", 0.6, "seasonality", 0.2,
%!                 "imports", 1e-3);
%! sirs_impact (m, "campaigns", "1 Oct", "rollout", 0.2);

%!demo
%! ## What each uptake buys
%! sirs_impact (2, "efficacy", 0.7, "uptake", 0:0.1:1, "campaigns", "1 Oct");

%!demo
%! ## One dose a year for a group that spreads, and two for one that suffers
%! m = sirs_model (2, "population", [3 1], "contacts", [10 1; 3 2],
%!                 "severity", [0.002 0.02], "efficacy", 0.7, "uptake", 0.6);
%! sirs_impact (m, "campaigns", {"1 Oct", {"1 Oct", "1 Apr"}});

%!test
%! [averted, impact] = sirs_impact (5, "waning", "sudden", "mu", 0);
%! assert ([averted, impact.infections], [0, 50 * 0.8 / 51], 1e-4);
%!assert (sirs_impact ([0.5 1.2 NaN], "campaigns", [0 0.5]), [0 1 NaN])
%!error <dates are in years> sirs_impact (2, "campaigns", 10)
