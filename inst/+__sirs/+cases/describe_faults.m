## Notes on what DATA lack or hold amiss, and a caution if they look like
## running totals or IS_CUMULATIVE says so.  AT are their rows of the sheet.

function [notes, cautions] = describe_faults (sheet, at, data, is_cumulative)
  ## Counts that come in waves fall at some time within so many periods.
  least_rising = 60;
  lines = @(is_so) __sirs.sheet.list_lines (sheet, at(is_so));
  notes = cautions = {};
  is_missing = isnan (data.cases);
  if (any (is_missing))
    notes{end+1} = sprintf ("Counts are missing, and not 0, on %s.",
                            lines (is_missing));
  endif
  if (any (data.cases < 0))
    notes{end+1} = sprintf ("Counts are negative on %s.",
                            lines (data.cases < 0));
  endif

  gaps = __sirs.cases.gaps (data.dates);
  if (! isempty (gaps))
    [~, longest] = max (diff (gaps, 1, 2));
    span = __sirs.words.date_range (gaps(longest, :));
    notes{end+1} = merge (rows (gaps) == 1,
                          sprintf ("No row covers a gap, %s.", span),
                          sprintf ("No row covers %d gaps, the longest %s.",
                                   rows (gaps), span));
  endif

  rises = diff (data.cases(! is_missing));
  if (is_cumulative || (all (rises >= 0) && nnz (rises) >= least_rising))
    cautions = {"sirs:running-total", ...
                ["the cases look like running totals; choose a column of ", ...
                 "new cases, or take their differences"]};
  endif
endfunction
