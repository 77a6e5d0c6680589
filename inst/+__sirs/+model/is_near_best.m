## Which plans of the grid come within a percentage point of the BEST.

function is_near = is_near_best (best)
  is_near = best.grid.averted >= __sirs.model.mean_averted (best) - 0.01;
endfunction
