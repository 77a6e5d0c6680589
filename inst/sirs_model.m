## -*- texinfo -*-
## @deftypefn  {} {@var{m} =} sirs_model (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{m} =} sirs_model (@var{R0}, @dots{})
## @deftypefnx {} {@var{m} =} sirs_model (@var{m}, @dots{})
## Describe a disease whose immunity wanes, and check the description.
##
## The result is a plain struct with a field for each option below, which you
## may edit, @code{save} and @code{load}.  An unset field is @code{[]}.
## Functions that analyse a model take this struct, or just R0, followed by
## options that override its fields.  Names and words are case-insensitive.
## Time is in years, and rates are per year.
##
## @table @asis
## @item @qcode{"R0"}
## The basic reproduction number.  Or give the transmission rate @qcode{"beta"},
## and the model stores R0 = beta / (gamma + mu).
##
## @item @qcode{"omega"}, default 1
## The waning rate.  A person's cumulative immunity is the area under their
## curve of protection, in years, at an efficacy of 1.  Its mean is 1/omega.
##
## @item @qcode{"sigma"}, default 0
## The coefficient of variation of cumulative immunity between people.
##
## @item @qcode{"distribution"}, default @qcode{"two-point"}
## The distribution of cumulative immunity.  The default has two classes of
## people, of whom the share @qcode{"p"} (default 0.5) wanes faster.  It takes
## sigma up to sqrt (p / (1 - p)), at which the fast class keeps no immunity.
## @qcode{"gamma"} and @qcode{"lognormal"} take sigma up to 2, and ignore p.
##
## @item @qcode{"rates"}, @qcode{"fractions"}
## The waning rate of each class, and its share of the population, in place of
## omega, sigma, p and distribution.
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
## The curve by which protection falls.  The other gradual curves are
## @qcode{"linear"}, @qcode{"weibull"} and @qcode{"logistic"}.  @qcode{"sudden"}
## is the classic SIRS model, in which a person loses all protection at once.
##
## @item @qcode{"shape"}
## Needed by the Weibull curve (0.2 to 20) and the logistic (0.01 to 1e6).  1
## gives the exponential.  With a larger shape protection holds and then falls,
## and with a smaller one it drops early and leaves a long tail.  Naming
## @qcode{"waning"} clears a model's shape.
##
## @item @qcode{"infection"}
## The protection after recovery, which has no bearing on the critical supply or
## on Rv, the reproduction number under vaccination.  Give a struct with any of
## @code{efficacy}, @code{omega}, @code{waning} and @code{shape}, or a model
## such as a fit.  Its efficacy defaults to 1, and the rest to the dose's.  With
## an efficacy below 1, people can be reinfected as soon as they recover, which
## can multiply the infections.
##
## @item @qcode{"uptake"}, default 1
## The share who accept doses, the same people every time.
##
## @item @qcode{"response"}, default 1
## A factor from 0 to 1 on a dose's protection, against infection and severe
## disease alike, as for an age group that responds weakly.
##
## @item @qcode{"current"}
## Today's programme: @qcode{"campaigns"}, @qcode{"uptake"} and optionally
## @qcode{"every"} and @qcode{"rollout"} (see @code{sirs_reproduction_number}),
## as a struct or a cell of name/value pairs.  A new plan is compared with it,
## and changes only what it names.
##
## The model's own @qcode{"uptake"} is that of the new plan, and is the one that
## Rv and the critical supply use.  Naming @qcode{"current"} sets it to today's
## uptake, unless you name both.  Editing @code{m.current} does not change it.
##
## @item @qcode{"severity"}, default 1
## The chance that an infection is severe, without a dose.  The burden is
## infections weighted by it.
##
## @item @qcode{"observed"}
## The severe cases a year that are seen today, in the same unit as
## @qcode{"population"}, or per person if there is none.  Severity is then
## calibrated so that the long run under @qcode{"current"}, or without doses,
## has that many.
##
## @item @qcode{"severe"}
## A dose's overall protection against severe disease, including that from
## preventing infection, as studies report it.  It is given like
## @qcode{"infection"}, but each field defaults to the dose's.  Campaigns are
## the only policy that takes it.
##
## @item @qcode{"seasonality"}, default 0
## @itemx @qcode{"peak_date"}, default 0
## Beta is multiplied by 1 + seasonality * cos (2 * pi * (t - peak_date)), so R0
## is the yearly mean.  Seasonality is from 0 to 1.  If transmission falls by
## the fraction f from its peak to its trough, give f / (2 - f).  A date is in
## years from 1 January, or text such as @qcode{"1 Oct"}.
##
## @item @qcode{"imports"}, default 0
## The force of infection from outside: a rate per person per year, not a count
## of cases.
##
## @item @qcode{"population"}
## @itemx @qcode{"contacts"}
## One number for the population gives results as totals.  For up to 100 groups,
## such as ages, give their sizes, as counts or shares, and their contact
## matrix.  contacts(g,h) is the contacts that one member of group g has with
## all of group h.  Its scale does not matter, since R0 sets the level.  Nobody
## ages from one group into another.
##
## With groups, uptake, response and severity take one value for all or one for
## each group, and observed takes one for each group.  An array in any other
## option is still a sweep (see below).
##
## @item @qcode{"names"}
## A cell with a text for each group, for summaries, pictures and files.
##
## @item @qcode{"k"}, default @code{Inf}
## The number of steps in which immunity wanes.  A model with finite k is called
## a ladder, and needs exponential or linear waning.  @code{Inf} is the
## continuous model, solved exactly.
##
## @item @qcode{"strategy"}
## What is known when doses are timed.  An @qcode{"uninformed"} planner knows
## only the time since each person's last dose or infection.  An
## @qcode{"informed"} one also knows their class, and under sudden waning who
## has lost immunity.  The default is informed for sudden waning, and otherwise
## uninformed.
## @end table
##
## R0, omega, sigma, p, gamma, mu, efficacy, shape, uptake, response, severity,
## observed, seasonality, peak_date, imports and the numbers in infection and
## severe may be arrays, which broadcast as in @code{+}.  That makes a sweep,
## and each element of its result is called a scenario.
##
## Likely mistakes, such as a rate per day or a transposed contact matrix, get a
## warning that says what to give instead.  @file{functions.md} lists them.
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
