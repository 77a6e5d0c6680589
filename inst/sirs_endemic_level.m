## -*- texinfo -*-
## @deftypefn  {} {@var{level} =} sirs_endemic_level (@var{R0})
## @deftypefnx {} {@var{level} =} sirs_endemic_level (@var{m})
## @deftypefnx {} {@var{level} =} sirs_endemic_level (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{level}, @var{by_class}, @var{by_group}] =} sirs_endemic_level (@dots{})
## Compute the infectious fraction at the endemic equilibrium.
##
## The options are those of @code{sirs_model} and the policies of
## @code{sirs_reproduction_number}.  Arrays broadcast.  @var{level} is 0 where
## Rv, the reproduction number under the policy, is at most 1.  @var{by_class}
## splits each level among the classes of waning, in a row that sums to it.
## @var{by_group} has a column for each contact group, with the infectious
## fraction within that group.
##
## An infection restarts a person's wait for a booster, so a supply below the
## critical one lowers prevalence little:
##
## @example
## @group
## m = sirs_model (5, "sigma", 0.5);
## theta = sirs_critical_supply (m);
## percent = 100 * sirs_endemic_level (m, "supply", [0 0.5 1] * theta)
##   @result{} percent =
##        5.8657   5.4176        0
## @end group
## @end example
##
## @strong{Boosting can make this equilibrium unstable.}  Prevalence then cycles
## for ever, with peaks far above @var{level}: at R0 = 5, with linear waning and
## yearly boosters, the equilibrium is 1.9% and the peaks reach 7%.  Check a
## policy with @code{sirs_stability} before you quote its level, and take the
## mean over a cycle from @code{sirs_impact}.
##
## A booster replaces whatever protection a person has, even higher protection
## from an infection.  Doses can then raise the level, and the warning
## @code{sirs:dose-lowers-protection} says so.
##
## With sudden waning, the policy must be @qcode{"eta"}, or @qcode{"supply"}
## with the informed strategy.  @qcode{"infection"} needs gradual waning with
## k = @code{Inf}.  Seasons, imports and campaigns are refused:
## @code{sirs_impact} gives the long run under them.  Severity has no bearing.
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_reproduction_number, sirs_stability, sirs_impact}
## @end deftypefn

function [level, by_class, by_group] = sirs_endemic_level (varargin)
  try
    if (nargout < 2)
      level = __sirs__ ("sirs_endemic_level", varargin{:});
    else
      [level, by_class, by_group] = __sirs__ ("sirs_endemic_level",
                                              varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_endemic_level", failure);
  end_try_catch
endfunction

%!demo
%! ## What each supply buys, up to the critical one
%! m = sirs_model (5, "sigma", 0.5);
%! supply = linspace (0, 3, 301);
%! plot (supply, 100 * sirs_endemic_level (m, "supply", supply));
%! xlabel ("Doses per person per year");
%! ylabel ("Infectious at equilibrium (%)");

%!assert (sirs_endemic_level (5, "waning", "sudden", "mu", 0), 0.8 / 51, -1e-13)
%!assert (sirs_endemic_level ([0.5 1]), [0 0])
%!error id=sirs:unsupported
%! sirs_endemic_level (5, "waning", "sudden", "interval", 1);
