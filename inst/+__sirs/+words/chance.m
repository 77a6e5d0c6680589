## A SHARE of the scenarios in whole percent, which is all that some hundreds of
## draws can give.  Only none is called 0%, and only all 100%.

function text = chance (share)
  text = sprintf ("%d%%", round (100 * share));
  if (share > 0 && share < 0.005)
    text = "<1%";
  elseif (share >= 0.995 && share < 1 - 1e-12)
    text = ">99%";
  endif
endfunction
