## The colour of run N: 1 for the baseline, or 2 for a plan.

function rgb = run_colour (n)
  rgb = __sirs.draw.palette (3 - n);
endfunction
