## The least wall time of several calls, in seconds, and the last result.
## Calls go on until a second has passed and there have been two.

function [seconds, result] = best_time (work)
  times = [];
  do
    result = [];
    began = tic ();
    result = work ();
    times(end+1) = toc (began);
  until (sum (times) > 1 && numel (times) > 1)
  seconds = min (times);
endfunction
