## The first and last day of each gap between these PERIODS, which are in order.

function gaps = gaps (periods)
  gaps = [periods(1:end-1, 2) + 1, periods(2:end, 1) - 1];
  gaps = gaps(gaps(:, 1) <= gaps(:, 2), :);
endfunction
