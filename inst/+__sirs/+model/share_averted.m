## The share of the BASELINE's burden that is averted if this BURDEN is left.
## It is 0 where there is neither.

function share = share_averted (burden, baseline)
  share = 1 - burden ./ baseline;
  share(burden == 0 & baseline == 0) = 0;
endfunction
