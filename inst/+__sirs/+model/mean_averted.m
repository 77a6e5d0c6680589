## What the search for the BEST plan made greatest: its mean share averted, over
## the scenarios that hold no NaN.

function share = mean_averted (best)
  share = mean (best.averted(! isnan (best.averted)));
endfunction
