## -*- texinfo -*-
## @deftypefn  {} {@var{Rv} =} sirs_reproduction_number (@var{R0}, @var{policy}, @var{value})
## @deftypefnx {} {@var{Rv} =} sirs_reproduction_number (@var{m}, @var{policy}, @var{value})
## @deftypefnx {} {@var{Rv} =} sirs_reproduction_number (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{Rv}, @var{plan}] =} sirs_reproduction_number (@dots{})
## Compute the reproduction number under a vaccination policy.
##
## The disease cannot invade if @var{Rv} is at most 1.  The options are those of
## @code{sirs_model}, and one of these policies.  With none, @var{Rv} is R0.
##
## @table @asis
## @item @qcode{"supply"}
## The plan with the lowest Rv, under the model's strategy, that uses at most
## this many doses per person per year when there is no disease.
##
## @item @qcode{"interval"}
## Everyone who accepts is dosed at birth, and this many years after their last
## dose.  After an infection the wait is interval * omega / infection.omega.
## Gradual waning at finite k has no clock: there each of them gets the supply
## mu / (1 - exp (-mu * interval)), under the model's strategy.
##
## @item @qcode{"eta"}
## At finite k, the rates of dosing: a column a level from 1 to k, where k is
## the fully susceptible, and one row or a row a class.  They apply to those who
## accept, and @code{Inf} means at once.
##
## @item @qcode{"campaigns"}
## The dates on which all who accept are dosed, whatever their past.  A date is
## in years from 1 January, or text such as @qcode{"1 Oct"} or
## @qcode{"1 Oct, year 2"}; several are a vector, or a cell of text with no
## numbers in it.  It needs gradual waning with k = @code{Inf}.
##
## With contact groups, a cell can hold the dates of each, and @code{[]} for
## none, as in @code{@{"1 Oct", []@}} or @code{@{@{"1 Oct"@}, @{"1 Apr"@}@}}.  A
## flat cell of text is always dates for all.  Two more options go with it:
##
## @table @asis
## @item @qcode{"every"}, default 1
## The years after which the dates repeat; a whole number if there are seasons.
##
## @item @qcode{"rollout"}, default 0
## The years over which each campaign is spread evenly from its date, at most
## @qcode{"every"}.  People keep their place in the queue.
## @end table
## @end table
##
## The first three go by each person's clock, which an infection restarts, so a
## yearly campaign is not @code{"interval", 1}.  Seasons move Rv only under
## campaigns.  Imports and severity never do.
##
## Supply and interval broadcast with the model's arrays; campaigns, every and
## rollout do not.  @var{plan} is described in @code{sirs_critical_supply}.
## Under campaigns, its @code{interval} is the longest gap between dates, and its
## @code{immunity} what is left at the end of that gap.
##
## @example
## @group
## sirs_reproduction_number (5, "sigma", 0.5, "supply", [1 2 3])
##   @result{} ans =
##        2.0992   1.2956   0.9346
## @end group
## @end example
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_critical_supply, sirs_endemic_level, sirs_impact,
## sirs_dfe}
## @end deftypefn

function [Rv, plan] = sirs_reproduction_number (varargin)
  try
    if (nargout < 2)
      Rv = __sirs__ ("sirs_reproduction_number", varargin{:});
    else
      [Rv, plan] = __sirs__ ("sirs_reproduction_number", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_reproduction_number", failure);
  end_try_catch
endfunction

%!demo
%! ## Boosters every 12, 6, 4 and 3 months
%! Rv = sirs_reproduction_number (5, "sigma", 0.5, "interval", [12 6 4 3] / 12)

%!assert (sirs_reproduction_number (5), 5)
%!assert (sirs_reproduction_number (5, "mu", 0, "interval", 1), 5 / e, -1e-14)
%!assert (sirs_reproduction_number (5, "mu", 0, "campaigns", "1 Oct"), 5 / e,
%!        -1e-12)
%!error <cannot both be given>
%! sirs_reproduction_number (5, "supply", 1, "interval", 1);
