## The scenario that stands for a sweep: the one with the median share AVERTED,
## and among equal shares the median burden in the IMPACT.  A summary takes all
## its numbers from it, since the medians of single columns need not agree.

function index = median_scenario (averted, impact)
  known = find (! isnan (averted(:)));
  [~, order] = sortrows ([averted(:), impact.burden](known,:));
  index = known(order(ceil (end / 2)));
endfunction
