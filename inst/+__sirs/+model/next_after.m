## The first time from FROM on at which each of the DATES comes round, if they
## repeat EVERY so many years.

function times = next_after (from, dates, every)
  times = dates + every * ceil ((from - dates) / every - 1e-9);
endfunction
