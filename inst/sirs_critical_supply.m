## -*- texinfo -*-
## @deftypefn  {} {@var{theta} =} sirs_critical_supply (@var{R0})
## @deftypefnx {} {@var{theta} =} sirs_critical_supply (@var{m})
## @deftypefnx {} {@var{theta} =} sirs_critical_supply (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{theta}, @var{plan}] =} sirs_critical_supply (@dots{})
## Find the fewest doses per person per year that keep a disease out.
##
## @var{theta} is the least supply that holds Rv, the reproduction number under
## vaccination, at or below 1.  It is 0 when R0 is at most 1, and @code{Inf}
## when no supply is enough; @code{plan.least_uptake} then shows why.  It counts
## per head of the whole population, whatever the uptake.  The options are those
## of @code{sirs_model}; seasons, imports and severity have no bearing.  Where
## no supply is enough, @code{sirs_impact} tells what doses still avert.
##
## With contact groups, all who accept are dosed on one schedule, whatever their
## group.  To target some groups, give each group its own uptake.
##
## @example
## @group
## sirs_critical_supply (5, "sigma", 0.5)
##   @result{} ans = 2.7658
## @end group
## @end example
##
## Arrays broadcast as in @code{+}, and are solved on all cores.  NaN gives NaN.
##
## @example
## @group
## sirs_critical_supply ([2 5], "sigma", [0; 0.5])
##   @result{} ans =
##        0.6311   2.1582
##        0.7375   2.7658
## @end group
## @end example
##
## @var{plan} says who is boosted when.  Its fields have a row for each element
## of @var{theta}, and a column for each class of people who wane at the same
## rate:
##
## @table @code
## @item rates, fractions
## Each class's waning rate and share of the population.  The two classes that
## @qcode{"sigma"} makes come with the faster first, and @qcode{"rates"} keep
## their order.
##
## @item supply
## Doses a year per member of the class, those who refuse included.
##
## @item interval
## Years from one dose to the next, for those who accept; @code{Inf} for no
## boosters.  At finite k, the fixed interval that uses the same supply.
##
## @item coverage
## The share of the class that is ever dosed.
##
## @item immunity
## The protection left when the booster is due.
##
## @item step, step_rate
## At finite k, people are dosed at the rate @code{step_rate} once they have
## lost @code{step} steps of immunity, and at once if they lose more.
##
## @item eta
## At finite k and for one scenario, the plan as the policy @qcode{"eta"} of
## @code{sirs_reproduction_number}.
##
## @item Rv
## One column: Rv under the plan.  Where @var{theta} is @code{Inf}, the lowest
## Rv within reach.
##
## @item least_uptake
## One column: the uptake above which some supply is enough.  It is over 1 if
## the vaccine is too weak.  With groups, it assumes the same uptake in all.
## @end table
##
## @example
## @group
## [~, plan] = sirs_critical_supply (5, "sigma", 0.5, "strategy", "informed");
## months = 12 * plan.interval
##   @result{} months =
##        3.7076   5.8496
## @end group
## @end example
##
## The manual has more, in @file{getting-started.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_reproduction_number, sirs_endemic_level,
## sirs_impact}
## @end deftypefn

function [theta, plan] = sirs_critical_supply (varargin)
  try
    if (nargout < 2)
      theta = __sirs__ ("sirs_critical_supply", varargin{:});
    else
      [theta, plan] = __sirs__ ("sirs_critical_supply", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_critical_supply", failure);
  end_try_catch
endfunction

%!demo
%! ## The more people differ, the more doses it takes
%! R0 = 1:0.1:7;
%! plot (R0, sirs_critical_supply (R0, "sigma", [0; 0.5; 0.8]));
%! legend ("sigma = 0", "sigma = 0.5", "sigma = 0.8", "location", "northwest");
%! xlabel ("R_0");
%! ylabel ("Doses per person per year");

%!assert (sirs_critical_supply (5, "waning", "sudden"), 0.8 * (1 + 1/80),
%!        -1e-14)
%!assert (sirs_critical_supply (5, "waning", "linear", "mu", 0), 1.25, -1e-14)
%!assert (sirs_critical_supply ([0.5 NaN 5], "efficacy", 0.8), [0 NaN Inf])
%!error id=sirs:unknown-option sirs_critical_supply (5, "sigam", 0.5)
