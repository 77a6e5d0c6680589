## -*- texinfo -*-
## @deftypefn  {} {@var{m} =} sirs_model (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{m} =} sirs_model (@var{R0}, @dots{})
## @deftypefnx {} {@var{m} =} sirs_model (@var{m}, @dots{})
## Describe a disease whose immunity wanes, and check the description.
##
## The result is a plain struct with a field for each option below, which you
## may edit, @code{save} and @code{load}.  An unset field is @code{[]}.  A
## function that answers a question about a model takes it, or just R0, and then
## options that override it.  Names and words are case-insensitive.  Time is in
## years, and rates are per year.
##
## @table @asis
## @item @qcode{"R0"}
## The basic reproduction number.  Or give @qcode{"beta"}, which becomes
## R0 = beta / (gamma + mu) at once.
##
## @item @qcode{"omega"}, default 1
## The waning rate.  1/omega is the mean cumulative immunity: the area under a
## person's curve of protection.
##
## @item @qcode{"sigma"}, default 0
## The coefficient of variation of cumulative immunity between people.
##
## @item @qcode{"distribution"}, default @qcode{"two-point"}
## Its law.  The two-point law has a share @qcode{"p"} (default 0.5) of fast
## waners, and takes sigma up to sqrt (p / (1 - p)), where they keep no
## immunity.  @qcode{"gamma"} and @qcode{"lognormal"} take sigma up to 2, and
## ignore p.
##
## @item @qcode{"rates"}, @qcode{"fractions"}
## Any classes, spelled out, in place of omega, sigma, p and distribution.
##
## @item @qcode{"gamma"}, default 50
## The recovery rate.  There is no latent period, so give 365 divided by the
## generation time: the mean days from an infection to those that it causes.
##
## @item @qcode{"mu"}, default 1/80
## The birth and death rate, per person: 1 over the lifespan.
##
## @item @qcode{"efficacy"}, default 1
## The protection right after a dose, as a fraction.
##
## @item @qcode{"waning"}, default @qcode{"exponential"}
## Or @qcode{"linear"}; @qcode{"weibull"} or @qcode{"logistic"}, which can hold
## and then fall; or @qcode{"sudden"} for the classic SIRS model.
##
## @item @qcode{"shape"}
## Needed by the Weibull curve (0.2 to 20) and the logistic (0.01 to 1e6).  1 is
## the exponential, a larger shape holds longer, and a smaller one drops early
## to a long tail.  Naming @qcode{"waning"} clears a model's shape.
##
## @item @qcode{"infection"}
## The protection after recovery: a struct with any of @code{efficacy},
## @code{omega}, @code{waning} and @code{shape}, or a model such as a fit.  Its
## efficacy defaults to 1, and the rest to the dose's.  One below 1 lets
## everyone be reinfected at once, which can multiply the infections.  It has no
## bearing on Rv or the critical supply.
##
## @item @qcode{"uptake"}, default 1
## The share who accept doses, the same people every time.
##
## @item @qcode{"response"}, default 1
## A factor from 0 to 1 on a dose's protection, against infection and severe
## disease alike, as for a group in which doses take less well.
##
## @item @qcode{"current"}
## Today's programme: @qcode{"campaigns"} and @qcode{"uptake"}, and any
## @qcode{"every"} and @qcode{"rollout"}, as a struct or as pairs in a cell.  A
## new plan is compared with it, and changes only what it names.  So naming it
## also sets the model's uptake, unless that is named too; editing the struct's
## field does not.  The model's uptake is that of a new plan.  Rv and the
## critical supply use that uptake, and nothing else of the programme.
##
## @item @qcode{"severity"}, default 1
## The chance that an infection is severe, without a dose.  The burden is
## infections weighted by it.
##
## @item @qcode{"observed"}
## The severe cases a year that are seen today, in the unit of the population,
## or per person if there is none.  It takes the place of severity, which is
## then set in each scenario so that the long run under @qcode{"current"}, or
## without doses, has that many.
##
## @item @qcode{"severe"}
## A dose's whole protection against severe disease, as studies report it.  It
## is given like @qcode{"infection"}, but each field defaults to the dose's.  It
## lowers the burden under campaigns, and is refused under other policies.
##
## @item @qcode{"seasonality"}, default 0
## @itemx @qcode{"peak_date"}, default 0
## Beta is multiplied by 1 + seasonality * cos (2 * pi * (t - peak_date)), so R0
## is the yearly mean.  Seasonality is from 0 to 1: a fall of f from winter to
## summer is f / (2 - f).  A date is in years from 1 January, or text such as
## @qcode{"1 Oct"}.
##
## @item @qcode{"imports"}, default 0
## A force of infection from outside, per year: a rate for each person, and no
## count of cases.
##
## @item @qcode{"population"}
## @itemx @qcode{"contacts"}
## The number of people, for results as totals.  Or up to 100 groups, such as
## ages: their sizes, as counts or shares, and their contact matrix.
## contacts(g,h) is the contacts that one member of group g has
## with group h, at any scale, since R0 sets the level.  A matrix that looks
## transposed, or is symmetric although the groups differ in size, gives the
## warning @code{sirs:contacts}.  With groups, uptake, response and severity
## have one value or one a group, observed has one a group, and none of them
## sweeps.  A list in any other option is a sweep, and
## @code{sirs:sweep-or-groups} marks one that looks meant for the groups.
## Nobody ages from one group into another: @code{sirs:no-ageing} marks immunity
## that outlasts the years of births in the first group.
##
## @item @qcode{"names"}
## A cell with a text for each group, for summaries, pictures and files.
##
## @item @qcode{"k"}, default @code{Inf}
## The number of steps in which immunity wanes.  @code{Inf} is the continuous
## model, solved exactly.  Only exponential and linear waning have steps.
##
## @item @qcode{"strategy"}
## What the planner knows: @qcode{"uninformed"}, the time since each person's
## last dose or infection, or @qcode{"informed"}, their class too.  Unset, it
## is informed for sudden waning and uninformed otherwise.
## @end table
##
## R0, omega, sigma, p, gamma, mu, efficacy, shape, uptake, response, severity,
## observed, seasonality, peak_date, imports and the numbers in infection and
## severe may be arrays that broadcast.  A named value that looks like a count,
## a rate per day or a @code{datenum} gives the warning @code{sirs:units}.
##
## @example
## @group
## m = sirs_model ("R0", 5, "sigma", 0.5);
## sirs_critical_supply (m, "efficacy", 0.9)
##   @result{} ans = 5.4399
## @end group
## @end example
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_critical_supply, sirs_endemic_level, sirs_impact,
## sirs_fit_waning}
## @end deftypefn

function m = sirs_model (varargin)
  try
    m = __sirs__ ("sirs_model", varargin{:});
  catch failure
    __sirs.errors.gateway_failed ("sirs_model", failure);
  end_try_catch
endfunction

%!demo
%! ## Three classes, with 3 months, 1 year and 5 years of cumulative immunity
%! m = sirs_model ("R0", 5, "rates", [4 1 0.2], "fractions", [0.2 0.5 0.3])
%! doses_a_year = sirs_critical_supply (m)

%!assert (sirs_model ("beta", 100, "gamma", 49, "mu", 1).R0, 2)
%!test  # an array made in C outlives the call, whatever its size
%! for n = [2 5000]
%!   m = sirs_model ("beta", 50 * (1:n), "mu", 0);
%!   sirs_model ("beta", zeros (1, n));
%!   assert (m.R0, 1:n);
%! endfor
%!assert (sirs_model (sirs_model (5, "sigma", 0.5)),
%!        sirs_model (5, "sigma", 0.5))
%!error <for 90%, give 0.9> sirs_model ("efficacy", 90)
