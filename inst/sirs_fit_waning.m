## -*- texinfo -*-
## @deftypefn  {} {@var{m} =} sirs_fit_waning (@var{t}, @var{protection}, "unit", @var{unit})
## @deftypefnx {} {@var{m} =} sirs_fit_waning (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{m}, @var{fit}] =} sirs_fit_waning (@dots{})
## Fit a model to vaccine effectiveness by time since the dose.
##
## @seealso{sirs_model, sirs_critical_supply, sirs_immunity}
## @end deftypefn

function [m, fit] = sirs_fit_waning (varargin)
  if (nargout < 2)
    m = __sirs__ ("sirs_fit_waning", varargin{:});
  else
    [m, fit] = __sirs__ ("sirs_fit_waning", varargin{:});
  endif
endfunction

%!assert (sirs_fit_waning (1:3, exp (-(1:3)), "unit", "years").omega, 1, 1e-9)
