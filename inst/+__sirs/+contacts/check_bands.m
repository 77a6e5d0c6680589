## Refuse bands of AGES, from the cells at this INDEX of the sheet, that overlap
## or leave a gap.  Returns the lowest age of each, and the age at which the
## oldest ends, which is Inf if it is open, and NaN if it does not say.

function [lows, top] = check_bands (sheet, index, ages)
  [low, order] = sort (ages.low);
  [high, is_bare] = deal (ages.high(order), ages.is_bare(order));
  ## Some write 0-5, 5-10 for 0-4, 5-9, so that each band has a year of slack.
  slack = high(1:end-1) - low(2:end);
  shares_ends = numel (slack) > 0 && all (slack(1:max (end - 1, 1)) == 1);
  if (high(end) == Inf && ! shares_ends && numel (slack) > 0
      && slack(end) == 1)
    ## "Over 64" follows 60-64.
    low(end)++;
  endif
  ## A bare number says only where its band starts.
  is_joined = (slack == 0 | slack == 1 | is_bare(1:end-1)) & diff (low) > 0;
  fault = find (! is_joined, 1);
  if (! isempty (fault))
    __sirs.sheet.refuse_cell (sheet, index(order(fault + 1)),
                              "does not start where %s ends",
                              __sirs.sheet.quote (
                                sheet.cells(index(order(fault)))));
  endif
  lows(order, 1) = low;
  top = merge (is_bare(end), NaN, high(end) - shares_ends);
endfunction
