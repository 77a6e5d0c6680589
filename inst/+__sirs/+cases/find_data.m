## Which of the rows AT are data, given their DATES.  A row without a date is
## passed over if it is a heading, a footnote or a total.  Any other would lose
## a count, and is refused.

function [is_data, notes] = find_data (sheet, at, dates, chosen)
  is_data = ! cellfun ("isempty", dates.form);
  if (! any (is_data))
    __sirs.sheet.refuse_cell (sheet, sub2ind (size (sheet.cells), at(1),
                                              chosen.date(1)),
                              ["is no date, and nor is any under it; ", ...
                               "write them as 2020-01-31, 2020-W05 or ", ...
                               "Jan 2020, or name \"date\""]);
  endif
  undated = find (! is_data);
  labels = __sirs.sheet.plain (sheet.cells(at(undated), chosen.date));
  counts = __sirs.sheet.number_forms (sheet.cells(at(undated), chosen.cases));
  is_outside = (undated < find (is_data, 1)
                | undated > find (is_data, 1, "last"));
  ## It starts as a date does: with a number, a month's name or "week 5".
  is_like_date = __sirs.sheet.matches (
    __sirs.sheet.rewrite (labels, @__sirs.cases.number_months),
    '^(M|w[a-z]* ?)?\d');
  is_aside = (! counts.is_number | any (__sirs.sheet.says_total (labels), 2)
              | is_outside & ! any (is_like_date, 2));
  lost = at(undated(! is_aside));
  if (! isempty (lost))
    __sirs.sheet.refuse_row (sheet, lost, chosen.date, "is no date");
  endif
  notes = {};
  if (! isempty (undated))
    notes = {sprintf("Rows without a date are left out, on %s.",
                     __sirs.sheet.list_lines (sheet, at(undated)))};
  endif
  __sirs.sheet.check_widths (sheet, at(is_data));
endfunction
