## The doses of a plan less those of its BASELINE, where they differ by more
## than rounding, and otherwise 0.

function extra = extra_doses (doses, baseline)
  extra = doses - baseline;
  extra(abs (extra) <= 1e-9 * baseline) = 0;
endfunction
