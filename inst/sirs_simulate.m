## -*- texinfo -*-
## @deftypefn  {} {@var{sol} =} sirs_simulate (@var{R0}, "times", @var{t})
## @deftypefnx {} {@var{sol} =} sirs_simulate (@var{m}, "times", @var{t})
## @deftypefnx {} {@var{sol} =} sirs_simulate (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{sol}, @var{steps}] =} sirs_simulate (@dots{})
## @deftypefnx {} {} sirs_simulate (@dots{})
## Follow the epidemic over time.
##
## The options are those of @code{sirs_model} and the policies of
## @code{sirs_reproduction_number}, for one scenario, and these:
##
## @table @asis
## @item @qcode{"times"}
## Increasing output times in years, the first being the start.  Time 0 is 1
## January.  By default, 2001 of them cover ten times the mean cumulative
## immunity.
##
## @item @qcode{"initial"}, default @code{[1-1e-6, 1e-6, 0]}
## The fractions @code{[s i r]}, shared out in proportion to the classes, with r
## freshly recovered.  Or @qcode{"endemic"}, the unvaccinated equilibrium, with
## imports and without seasons.  In both, nobody has had a dose yet.
##
## Or @qcode{"settled"}: the long run under the model's @qcode{"current"}
## programme, or without doses, just before the heaviest year of any cycle.  It
## has had the seasons but no forcing, and is right to about 1e-3 in prevalence.
##
## Or @qcode{"disease-free"}, with 1e-6 infected, where the current programme
## has always run, or else the policy.
##
## @item @qcode{"start"}, default the first time
## @itemx @qcode{"stop"}, default @code{Inf}
## When the policy begins, and from when it gives no more doses: in years, or as
## a date such as @qcode{"1 Oct"} or @qcode{"1 Oct, year 3"}.  Year 1 begins at
## time 0, so give numbers if the times are calendar years.  By the clock,
## whoever is overdue at the start is dosed at once.  The warning
## @code{sirs:no-effect} marks campaigns that give no dose, and a start or a
## first time that misses one by under a day, as 0.75 misses @qcode{"1 Oct"}.
##
## A @qcode{"current"} programme runs until the start, and the plan changes only
## what it names.  With one, or from a settled population, a campaign belongs to
## the programme in force on its date, and is completed, as in
## @code{sirs_impact}.  Otherwise the start cuts a rollout, as a stop always
## does.
##
## @item @qcode{"forcing"}
## A factor on beta, beside any seasons.  Either an n-by-2 table of increasing
## times and factors, each held from its time on, with 1 before the first; or a
## function of one time, which may jump.  A table is exact, however brief its
## rows.  A function is sampled at least daily, so a change that lasts a day is
## never missed.
##
## @item @qcode{"reltol"}
## The relative accuracy to aim for.  By default it is 1e-6 on ladders and for
## an exponential infection without boosters, and otherwise 1e-4 or better,
## since digits then cost far more.  The warning @code{sirs:sensitive} marks a
## run that magnifies small differences so much that its rollout cannot be
## followed.
##
## @item @qcode{"states"}, default false
## Whether to return the compartments too.
## @end table
##
## The fields of @var{sol} have a row a time.  A row shows the moment before any
## doses that fall due at exactly that time, as on a campaign's date.
##
## @table @code
## @item t, prevalence, infectious
## The times, the infectious fraction, and its parts, a column a class.
##
## @item susceptibility, Re, incidence
## The mean susceptibility, the effective reproduction number, and infections
## per person per year.  With groups, Re is the spectral radius of the
## next-generation matrix.
##
## @item doses, infections, burden
## Per person, since the first time.  The burden counts severe cases, by the
## model's @qcode{"severity"} and @qcode{"severe"}.
##
## @item groups
## Those three and @code{prevalence} within each contact group: per member, with
## a column a group.
##
## @item rates, fractions
## The classes, in one row.
##
## @item s, r, r_leaky
## With @qcode{"states"}: the susceptible and the recovered or dosed, a column a
## class.  On a ladder, @code{r(:,:,j+1)} is level j.  @code{r_leaky} is the
## part of r whose protection comes from a dose with efficacy below 1.
## Campaigns move nobody between them, so s is then those never infected, dosed
## or not.
## @end table
##
## @var{steps} shows what the run cost.  Its fields @code{accepted} and
## @code{rejected} count the steps in time that were kept, and those that were
## tried again with a shorter length.
##
## With no output, it draws prevalence, susceptibility and doses, and each
## group's prevalence and doses.  Prevalence keeps its relative accuracy however
## deep it falls:
##
## @example
## @group
## sol = sirs_simulate (5, "waning", "sudden", "omega", 0.02, "times", [0 5]);
## printf ("%.3e\n", sol.prevalence(end))
##   @print{} 1.899e-64
## @end group
## @end example
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_impact, sirs_endemic_level,
## sirs_reproduction_number}
## @end deftypefn

function [sol, steps] = sirs_simulate (varargin)
  try
    [result, steps] = __sirs__ ("sirs_simulate", varargin{:});
  catch failure
    __sirs.errors.gateway_failed ("sirs_simulate", failure);
  end_try_catch
  if (nargout > 0)
    sol = result;
  else
    [runs, m] = __sirs.read.simulated_runs (varargin, result.t);
    __sirs.draw.simulation (result, runs, m);
  endif
endfunction

%!demo
%! ## Two doses a year from year 3 on: too few to end the disease
%! sirs_simulate (5, "sigma", 0.5, "times", 0:0.01:10, "supply", 2, "start", 3);

%!demo
%! ## A winter disease, and a campaign each autumn from year 3 on
%! sirs_simulate (2, "seasonality", 0.2, "initial", "endemic", "uptake", 0.6,
%!                "campaigns", "1 Oct", "rollout", 0.2, "start", 3);

%!assert (sirs_simulate (0, "mu", 0, "times", [0 1]).prevalence,
%!        1e-6 * exp ([0; -50]), -1e-12)
%!error <increasing> sirs_simulate (5, "times", [0 2 1])
