## What a disease does whose long run has this PERIOD, such as "has a cycle of 2
## years".  It is empty if all years are alike.

function text = cycle (period)
  text = "";
  if (isnan (period))
    text = "comes in waves that never repeat";
  elseif (period > 0 && ! __sirs.model.divides (period, 1))
    text = ["has a cycle of " __sirs.words.duration(period)];
  endif
endfunction
