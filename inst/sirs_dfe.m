## -*- texinfo -*-
## @deftypefn  {} {@var{dfe} =} sirs_dfe (@var{R0}, "k", @var{k}, @var{policy}, @var{value})
## @deftypefnx {} {@var{dfe} =} sirs_dfe (@var{m}, @var{policy}, @var{value})
## @deftypefnx {} {@var{dfe} =} sirs_dfe (@dots{}, @var{name}, @var{value})
## Compute the disease-free equilibrium of the k-step model.
##
## The options are those of @code{sirs_model} and the policies of
## @code{sirs_reproduction_number}, for one scenario.  Level j holds the people
## who have lost j of the k steps of immunity.  The first three fields of
## @var{dfe} have a row for each class of waning:
##
## @table @code
## @item s
## The fraction of the population that is fully susceptible, including all who
## refuse doses.
##
## @item r
## The fractions on levels 0 to k-1.  All of them got there by a dose, so their
## protection is efficacy * (1 - f), with f from @code{sirs_ladder}.
##
## @item eta
## The rates of dosing on levels 1 to k-1 and, last, in s, for those who accept.
##
## @item Rv, supply
## The reproduction number under the policy, and the doses used per person per
## year.
## @end table
##
## @example
## @group
## dfe = sirs_dfe (5, "k", 4, "sigma", 0.5, "eta", [0 2 Inf Inf]);
## [dfe.Rv, dfe.supply]
##   @result{} ans =
##        1.5015   1.2084
## @end group
## @end example
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_ladder, sirs_reproduction_number, sirs_critical_supply}
## @end deftypefn

function dfe = sirs_dfe (varargin)
  try
    dfe = __sirs__ ("sirs_dfe", varargin{:});
  catch failure
    __sirs.errors.gateway_failed ("sirs_dfe", failure);
  end_try_catch
endfunction

%!demo
%! ## Where people are under the best plan for herd immunity
%! m = sirs_model (5, "k", 6, "sigma", 0.5, "strategy", "informed");
%! dfe = sirs_dfe (m, "supply", sirs_critical_supply (m))

%!assert (sirs_dfe (5, "waning", "sudden", "mu", 0, "eta", 3).s, [1; 1] / 8,
%!        eps)
%!error <k must be finite> sirs_dfe (5, "supply", 1)
