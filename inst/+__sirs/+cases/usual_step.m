## The commonest step between these DAYS, which are distinct and in order, and
## of equally common ones the shortest.  Any month counts as 30 days, and a
## longer step is refused.

function step = usual_step (days)
  steps = diff (days);
  steps(steps >= 29 & steps <= 31) = 30;
  step = mode (steps);
  if (step > 31)
    __sirs.errors.refuse (["the dates, %s, are mostly %d days apart, and ", ...
                           "only daily, weekly or monthly counts are read"],
                          __sirs.words.date_range (days([1, end])(:)'), step);
  endif
endfunction
