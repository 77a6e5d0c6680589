## The first day of each month, in years from 1 January.

function firsts = month_starts ()
  firsts = cumsum ([0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30]) / 365;
endfunction
