## Seconds, to three digits in a fitting unit.

function text = time_text (seconds)
  thousands = min (max (ceil (-log10 (seconds) / 3), 0), 3);
  units = {"s", "ms", "us", "ns"};
  text = sprintf ("%.3g %s", seconds * 1000 ^ thousands, units{thousands + 1});
endfunction
