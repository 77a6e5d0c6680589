## The 2.5% point, the median and the 97.5% point of each column of VALUES, a
## row a column, with NaN left out.

function limits = middle_range (values)
  limits = NaN (columns (values(:,:)), 3);
  if (! isempty (values))
    ## Method 1 does not interpolate, which could give NaN beside Inf.
    limits = quantile (values(:,:), [0.025; 0.5; 0.975], 1, 1)';
    ## An even number of values has two in the middle, and that took the lower.
    upper_middle = -quantile (-values(:,:), 0.5, 1, 1)';
    limits(:,2) = (limits(:,2) + upper_middle) / 2;
  endif
endfunction
