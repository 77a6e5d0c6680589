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
## January.  By default, 2001 of them cover 10/omega years, ten times the mean
## cumulative immunity.
##
## @item @qcode{"initial"}, default @code{[1-1e-6, 1e-6, 0]}
## The susceptible, infectious and just recovered fractions @code{[s i r]}, the
## same in every class of waning.  Or @qcode{"endemic"}, the unvaccinated
## equilibrium, with imports and without seasons.  In both, nobody has had a
## dose yet.
##
## Or @qcode{"settled"}: the state after many years of the model's
## @qcode{"current"} programme, or without doses, with seasons but no
## @qcode{"forcing"}.  If the waves have a cycle of several years, the run
## starts just before the year with the highest burden.  The relative error in
## prevalence is about 1e-3.
##
## Or @qcode{"disease-free"}: 1e-6 are infected, in a population that has always
## had the current programme, or the policy if there is no such programme.
##
## @item @qcode{"start"}, default the first time
## @itemx @qcode{"stop"}, default @code{Inf}
## When the policy begins, and when its doses stop: in years, or as a date such
## as @qcode{"1 Oct"} or @qcode{"1 Oct, year 3"}.  Year 1 begins at time 0, so
## give numbers if the times are calendar years.  Under @qcode{"supply"} or
## @qcode{"interval"}, whoever is overdue at the start is dosed at once.  The
## warning @code{sirs:no-effect} says if no campaign gives a dose, or if the
## start or the first time misses one by under a day.
##
## A @qcode{"current"} programme runs until the start, and the new plan changes
## only what it names.  With such a programme, or with @qcode{"settled"}, a
## campaign belongs to the programme in force on its date, and is completed even
## if its rollout runs past the start.  Otherwise a rollout gives only those of
## its doses that fall after the start.  The stop always cuts a rollout short.
##
## @item @qcode{"forcing"}
## A factor on the transmission rate, on top of any seasons.  Either an n-by-2
## table of increasing times and factors, each held from its time on, with 1
## before the first; or a function of one time, which may jump.  A table is
## exact, however brief its rows.  A function is sampled at least daily, so a
## change that lasts a day is never missed.
##
## @item @qcode{"reltol"}
## The relative accuracy to aim for.  The default is 1e-6 at finite k, or if
## protection after an infection wanes exponentially and any doses come in
## campaigns.  Otherwise it is 1e-4 or better, since accuracy then costs far
## more time.  The warning @code{sirs:sensitive} means that the epidemic
## magnifies small errors too much for a rollout to be simulated accurately.
##
## @item @qcode{"states"}, default false
## Whether to return the compartments too.
## @end table
##
## The fields of @var{sol} have a row for each time.  A row shows the moment
## before any doses that fall due at exactly that time, as on a campaign's date.
##
## @table @code
## @item t, prevalence, infectious
## The times, the infectious fraction, and that fraction split by class.
##
## @item susceptibility, Re, incidence
## The mean susceptibility, the effective reproduction number, and infections
## per person per year.  With groups, Re is the spectral radius of the
## next-generation matrix.
##
## @item doses, infections, burden
## Cumulative, per person, since the first time.  The burden counts severe
## cases, by the model's @qcode{"severity"} and @qcode{"severe"}.
##
## @item groups
## Those three and @code{prevalence} per member of each contact group, with a
## column for each.
##
## @item rates, fractions
## Each class's waning rate and share of the population, in one row.
##
## @item s, r, r_leaky
## With @qcode{"states"}: the susceptible, and the recovered or dosed, with a
## column for each class.  At finite k, @code{r(:,:,j+1)} holds those who have
## lost j steps of immunity.  @code{r_leaky} is the part of r whose protection
## comes from a dose with efficacy below 1.  A campaign's doses move nobody from
## s to r, so under campaigns s is those never infected, dosed or not.
## @end table
##
## @var{steps} counts the solver's time steps, in its fields @code{accepted} and
## @code{rejected}.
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
