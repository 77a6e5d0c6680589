## Print the span, the step and the notes of a series of cases, and draw it.

function show (data)
  lengths = diff (data.dates, 1, 2) + 1;
  usual = median (lengths);
  unit = sprintf ("period of %g days", usual);
  if (usual == 1 || usual == 7)
    unit = merge (usual == 1, "day", "week");
  elseif (usual > 28)
    unit = merge (usual <= 31, "month", unit);
  endif
  is_known = ! isnan (data.cases);
  heading = sprintf ("Cases by %s, %s.", unit,
                     __sirs.words.date_range (data.dates));
  n_gaps = rows (__sirs.cases.gaps (data.dates));
  account = sprintf (["Periods: %d, of which %d without a count. Gaps ", ...
                      "between them: %d."], numel (lengths), nnz (! is_known),
                     n_gaps);
  sentences = {heading, account};
  if (any (is_known))
    [most, peak] = max (data.cases);
    sentences{end+1} = sprintf (["The cases add up to %.10g, and the most ", ...
                                 "are %.10g, %s."], sum (data.cases(is_known)),
                                most,
                                __sirs.words.date_range (data.dates(peak, :)));
  endif
  __sirs.print.sentences (sentences);
  __sirs.print.notes (data.notes);
  draw = @(ax) __sirs.draw.cases (ax, data, ["Cases a ", unit]);
  key = merge (n_gaps > 0 || ! all (is_known), "Grey: days without a count.",
               "No count is missing.");
  __sirs.draw.result_page ("sirs_read_cases", heading, key,
                           __sirs.draw.section ([70, 585], 220, 0, draw));
endfunction
