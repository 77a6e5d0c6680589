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
## The most doses per person per year, counted when there is no disease.  They
## are timed to give the lowest Rv that the model's @qcode{"strategy"} allows.
##
## @item @qcode{"interval"}
## Everyone who accepts is dosed at birth, and this many years after their last
## dose.  After an infection the wait is interval * omega / infection.omega.  A
## ladder (gradual waning in k steps) does not track the time since a dose.  On
## a ladder, everyone who accepts gets mu / (1 - exp (-mu * interval)) doses a
## year, timed as for @qcode{"supply"}.
##
## @item @qcode{"eta"}
## At finite k, the rates at which those who accept are dosed.  Column j is for
## people who have lost j steps of immunity, so column k is for the fully
## susceptible.  Give one row, or a row for each class.  @code{Inf} means at
## once.
##
## @item @qcode{"campaigns"}
## The dates on which all who accept are dosed, whatever their earlier doses and
## infections.  A date is in years from 1 January, or text such as
## @qcode{"1 Oct"} or @qcode{"1 Oct, year 2"}.  Several dates are a vector of
## numbers or a cell of text, never a mixture.  Campaigns need gradual waning
## with k = @code{Inf}.
##
## With contact groups, a cell can hold the dates of each group, and @code{[]}
## for none, as in @code{@{"1 Oct", []@}} or
## @code{@{@{"1 Oct"@}, @{"1 Apr"@}@}}.  A cell that holds only text gives every
## group all of its dates.  Two more options go with campaigns:
##
## @table @asis
## @item @qcode{"every"}, default 1
## The years after which the dates repeat; a whole number if there are seasons.
##
## @item @qcode{"rollout"}, default 0
## The years over which each campaign is spread evenly from its date, at most
## @qcode{"every"}.  People are dosed in the same order every time.
## @end table
## @end table
##
## The first three policies go ``by the clock'': a person's wait for a dose
## starts again after each dose or infection.  So a yearly campaign is not
## @code{"interval", 1}.  Seasons affect Rv only under campaigns.  Imports and
## severity never do.
##
## Supply and interval broadcast with the model's arrays; campaigns, every and
## rollout do not.  @var{plan} is described in @code{sirs_critical_supply}.
## Under campaigns, its @code{interval} is the longest gap between dates, and
## its @code{immunity} the protection left at the end of that gap.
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
