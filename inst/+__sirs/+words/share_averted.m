## What a plan does, given the LIMITS [low, median, high] of the share that it
## averts: "averts 12% (9% to 15%)".

function text = share_averted (limits)
  share = __sirs.words.with_range (limits, @__sirs.words.percent);
  text = merge (limits(2) == -Inf, "lets the disease back", ["averts " share]);
endfunction
