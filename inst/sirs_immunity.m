## -*- texinfo -*-
## @deftypefn  {} {@var{mean} =} sirs_immunity (@var{m}, "times", @var{t})
## @deftypefnx {} {@var{mean} =} sirs_immunity (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{mean}, @var{by_class}, @var{t}, @var{infection}] =} sirs_immunity (@dots{})
## @deftypefnx {} {} sirs_immunity (@dots{})
## Compute the protection left @var{t} years after a dose.
##
## @var{mean} is a column with the population's mean at each time, and
## @var{by_class} has a column for each class of people who wane at the same
## rate.  The options are those of @code{sirs_model}; R0 is not needed.  The
## curves are those of the continuous model, whatever k is.  For sudden waning
## they give the share still immune.
##
## @var{infection} is the mean protection @var{t} years after recovery.
##
## The default times run from 0 to 4/omega, where omega is the dose's or the
## infection's, whichever is lower.  With no output, the dose's curves are
## drawn, and the infection's mean beside them if it differs.
##
## @example
## @group
## sirs_immunity ("sigma", 0.5, "efficacy", 0.9, "times", [0 1])'
##   @result{} ans =
##        0.9000   0.2919
## @end group
## @end example
##
## The manual has more, in @file{model.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_fit_waning, sirs_ladder}
## @end deftypefn

function [mean, by_class, t, infection] = sirs_immunity (varargin)
  try
    if (nargout == 1)
      mean = __sirs__ ("sirs_immunity", varargin{:});
    elseif (nargout == 2 || nargout == 3)
      [mean, by_class, t] = __sirs__ ("sirs_immunity", varargin{:});
    else
      [mean, by_class, t, infection] = __sirs__ ("sirs_immunity", varargin{:});
    endif
  catch failure
    __sirs.errors.gateway_failed ("sirs_immunity", failure);
  end_try_catch
  if (nargout == 0)
    __sirs.draw.immunity (mean, by_class, t, infection);
    clear mean;
  endif
endfunction

%!demo
%! ## Fast and slow waners, and their mean
%! sirs_immunity ("sigma", 0.5, "efficacy", 0.9);

%!demo
%! ## A dose that fades, and an infection whose protection holds and then falls
%! sirs_immunity ("efficacy", 0.7, "omega", 2, "infection",
%!                struct ("omega", 1.3, "waning", "weibull", "shape", 3));

%!assert (sirs_immunity ("omega", 2, "times", [0 1]), exp ([0; -2]), eps)
%!assert (sirs_immunity ("waning", "linear", "times", [1 3]), [0.5; 0])
%!error <at least 0> sirs_immunity ("times", -1)
