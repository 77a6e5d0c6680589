## A SHARE in percent, to a tenth.  Only the whole is called 100%.

function text = percent (share)
  tenths = round (1000 * share);
  if (share == -Inf)
    text = "minus infinity";
  elseif (tenths == 1000 && share < 1)
    text = "over 99.9%";
  else
    ## Adding 0 drops the sign of -0.
    text = sprintf ("%.10g%%", tenths / 10 + 0);
  endif
endfunction
