## The 2.5%, 50% and 97.5% points of each column of VALUES, a row a column, with
## NaN left out.  Method 1 does not interpolate, which could give NaN beside
## Inf.

function limits = middle_range (values)
  limits = NaN (columns (values(:,:)), 3);
  if (! isempty (values))
    limits = quantile (values(:,:), [0.025; 0.5; 0.975], 1, 1)';
  endif
endfunction
