## -*- texinfo -*-
## @deftypefn  {} {@var{rate} =} sirs_stability (@var{R0})
## @deftypefnx {} {@var{rate} =} sirs_stability (@var{m})
## @deftypefnx {} {@var{rate} =} sirs_stability (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{rate}, @var{period}] =} sirs_stability (@dots{})
## Find whether the epidemic settles at its endemic level, or comes in waves.
##
## The inputs are those of @code{sirs_endemic_level}.  Arrays broadcast.
##
## Near the endemic equilibrium, a small disturbance of prevalence eventually
## grows or shrinks as exp (@var{rate} * t), with t in years.  If @var{rate} is
## negative, small waves die out.  If it is positive they grow, and
## @code{sirs_impact} gives the long run.  @var{period} is the years between
## that disturbance's peaks, or @code{Inf} if it does not oscillate.
##
## Under linear waning, yearly boosters turn waves that die within months into
## waves that last:
##
## @example
## @group
## [rate, period] = sirs_stability (5, "waning", "linear", "supply", [0 1])
##   @result{} rate =
##       -1.572091   0.033503
##   @result{} period =
##        0.5502   0.7724
## @end group
## @end example
##
## Where Rv, the reproduction number under the policy, is at most 1, @var{rate}
## is (gamma + mu) * (Rv - 1): the rate at which a few cases die out.
##
## @var{rate} is the real part of the rightmost root of the characteristic
## equation, to 1e-6.  If no root is rightmost, because the roots approach a
## vertical line in the complex plane, it is the real part on that line.  Where
## the rightmost root cannot be confirmed, the error is
## @code{sirs:no-convergence}.
##
## A large disturbance can lead to lasting waves even if the equilibrium is
## stable, and their period can differ from @var{period}.
##
## The manual has more, in @file{stability.md}; @code{sirs} says where.
##
## @seealso{sirs_endemic_level, sirs_impact, sirs_simulate}
## @end deftypefn

function [rate, period] = sirs_stability (varargin)
  try
    if (nargout < 2)
      rate = __sirs__ ("sirs_stability", varargin{:});
    else
      [rate, period] = __sirs__ ("sirs_stability", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_stability", failure);
  end_try_catch
endfunction

%!demo
%! ## The booster intervals at which waves grow
%! interval = linspace (0.35, 2.5, 200);
%! plot (interval, sirs_stability (5, "interval", interval), interval, ...
%!       0 * interval, "k:");
%! xlabel ("Years between boosters");
%! ylabel ("Growth of small waves, per year");

%!assert (sirs_stability ([0.5 NaN], "gamma", 10, "mu", 0), [-5 NaN], -1e-14)
%!assert (sirs_stability (5, "waning", "linear", "interval", 1) > 0)
%!error id=sirs:unsupported sirs_stability (5, "seasonality", 0.1)
