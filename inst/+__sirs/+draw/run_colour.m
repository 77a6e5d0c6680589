## The colour of the n-th run of a comparison, whose first is the baseline.

function rgb = run_colour (n)
  rgb = __sirs.draw.palette (merge (n <= 2, 3 - n, n));
endfunction
