## Label the axis WHICH of AX, "x" or "y", for these SHARES of the burden of the
## model M, which are drawn in percent.  Any further argument is for
## amount_axis.

function share_axis (ax, which, shares, m, varargin)
  ## At least a percentage point, so that small differences look small.
  __sirs.draw.amount_axis (ax, which, [1; 100 * shares(:)],
                           __sirs.draw.share_label (m), 100, varargin{:});
endfunction
