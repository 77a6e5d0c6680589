## The PAIRS of neighbouring columns, among those that are FREE, whose numbers
## look like the starts and ends of bins: mostly, they do not overlap the bin
## of the next row.  STARTS has a column for each pair.  A pair that is not
## RISING from row to row may as well be falling counts or estimates.

function [pairs, starts, is_rising] = find_bin_columns (sheet, is_free)
  first = find (is_free(1:end-1) & is_free(2:end));
  [pairs, starts, is_rising] = deal ({}, [], []);
  if (isempty (first))
    return;
  endif
  cells = __sirs.sheet.top_rows (sheet, [first, first + 1]);
  times = __sirs.effectiveness.parse_times (__sirs.sheet.plain (cells));
  numbers = reshape (merge (times.is_bare, times.t(:, 1), NaN), size (cells));
  [from, to] = deal (numbers(:, 1:end/2), numbers(:, end/2+1:end));

  is_mostly = @(is_so, among) 2 * sum (is_so & among, 1) > sum (among, 1);
  step = diff (from, 1, 1);
  gap = max (from(2:end, :) - to(1:end-1, :), from(1:end-1, :) - to(2:end, :));
  is_pair = (! any (from > to, 1) & is_mostly (from < to, ! isnan (from))
             & is_mostly (gap >= 0, abs (step) > 0));
  pairs = num2cell (first(is_pair)(:) + [0, 1], 2)';
  starts = from(:, is_pair);
  is_rising = (sum (step > 0, 1) >= sum (step < 0, 1))(is_pair);
endfunction
