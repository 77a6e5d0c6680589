## Whether these labels, which may be bare numbers, give their bands' lowest
## AGES.  5, 10, 15 may be their highest, and 0, 1, 2 may only number the rows,
## unless they run on into old age.

function answer = are_lowest_ages (ages)
  least_single_years = 60;
  lows = unique (ages.low);
  answer = (! isempty (lows) && ! any (isnan (lows))
            && (! all (ages.is_bare)
                || (lows(1) == 0 && (lows(end) >= numel (lows)
                                     || numel (lows) > least_single_years))));
endfunction
