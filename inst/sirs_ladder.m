## -*- texinfo -*-
## @deftypefn  {} {[@var{c}, @var{f}] =} sirs_ladder (@var{m}, "k", @var{k})
## @deftypefnx {} {[@var{c}, @var{f}] =} sirs_ladder (@var{name}, @var{value}, @dots{})
## Build the k steps in which immunity wanes.
##
## People go down a ladder of levels, from 0 (just recovered) to k-1, and are
## then fully susceptible.  Column j+1 of @var{c} is the rate of leaving level
## j, and that of @var{f} is the susceptibility on it.  Each class of people who
## wane alike has a row, whose cumulative immunity (the area under its curve of
## protection) is the same as in the continuous model.  The options are those of
## @code{sirs_model}; R0 is not needed.
##
## If the model's @qcode{"strategy"} is informed, susceptibility rises by 1/k a
## step, and each class has its own rates.
##
## @example
## @group
## [c, f] = sirs_ladder ("k", 3, "sigma", 0.5, "strategy", "informed");
## c
##   @result{} c =
##        8.9637   3.7107   1.5966
##        2.9879   1.2369   0.5322
## cumulative_immunity = sum ((1 - f) ./ c, 2)'
##   @result{} cumulative_immunity =
##        0.5000   1.5000
## @end group
## @end example
##
## If it is uninformed, all classes share the rates omega * (k:-1:1), and each
## class has its own susceptibilities.  That ladder exists only if every class's
## cumulative immunity, times omega, lies between 1/k and 1 + 1/2 + @dots{} +
## 1/k.  Otherwise the error @code{sirs:no-ladder} says which k would do.
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_dfe, sirs_immunity}
## @end deftypefn

function [c, f] = sirs_ladder (varargin)
  try
    if (nargout < 2)
      c = __sirs__ ("sirs_ladder", varargin{:});
    else
      [c, f] = __sirs__ ("sirs_ladder", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_ladder", failure);
  end_try_catch
endfunction

%!demo
%! ## Ten steps, against the curve that they stand for
%! [c, f] = sirs_ladder ("k", 10, "strategy", "informed");
%! stairs ([0, cumsum(1 ./ c(1,:))], [1 - f(1,:), 0]);
%! line (0:0.05:3, exp (-(0:0.05:3)), "linestyle", "--");
%! xlabel ("Years since recovery");
%! ylabel ("Protection");

%!assert (sirs_ladder ("k", 3, "omega", 2), [6 4 2; 6 4 2], -eps)
%!error <k of at least 11> sirs_ladder ("k", 10, "sigma", 0.9)
