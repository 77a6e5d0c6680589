## Tell the entries that are data from footnotes, totals and repeated headers,
## and refuse any that could be data but cannot be read.  Data may lack their
## estimate.  IS_UNTIMED marks estimates with no time, such as "Overall".

function [is_data, is_untimed, notes] = find_data (sheet, at, times, estimates,
                                                   given)
  has_estimate = ! isnan (estimates.values(:, 1));
  is_data = times.is_read;
  if (isempty (sheet.wide))
    is_dated = is_data;
    unread = __sirs.sheet.plain (sheet.cells(at.time(! is_data, 1)));
    is_dated(! is_data) = (__sirs.sheet.matches (unread, '\d')
                           & ! __sirs.effectiveness.says_pooled (unread));
    is_plausible = is_data | estimates.values(:, 1) <= 100;
    is_header = is_same (sheet, at.time(:, 1)) & is_same (sheet, at.estimate);
  else
    is_dated = is_data;
    count = @(is_so) accumarray (at.row, is_so)(at.row);
    is_plausible = count (estimates.values(:, 1) <= 100) > 0;
    is_plausible |= count (starts_with_number (sheet, at.estimate,
                                               ! estimates.is_read)) > 0 ...
                    & sheet.widths(at.row) == sheet.widths(1);
    is_header = count (! is_same (sheet, at.estimate)) == 0;
  endif
  is_footer = at.row > max ([0; at.row(is_plausible)]);
  is_ignored = is_header | is_footer;
  is_data &= ! is_ignored;
  is_untimed = has_estimate & ! is_dated & ! is_ignored;

  is_row = is_data | (has_estimate & ! is_ignored);
  __sirs.sheet.check_widths (sheet, unique (at.row(is_row)));
  has_bad_time = has_estimate & is_dated & ! is_data & ! is_ignored;
  has_bad_estimate = ! estimates.is_read & ! is_ignored;
  if (any (has_bad_time | has_bad_estimate))
    propose_to_exclude (sheet, at, has_bad_time | has_bad_estimate, given);
    if (any (has_bad_time))
      __sirs.effectiveness.refuse_unreadable (
        sheet, times.blame(find (has_bad_time, 1)),
        "a time or a range, such as 2-4 weeks", "time");
    endif
    __sirs.effectiveness.refuse_unreadable (
      sheet, at.estimate(find (has_bad_estimate, 1)),
      "an estimate, such as 52 or 52 (47 to 57)", "protection");
  endif

  notes = {};
  is_other = ! is_data & ! is_untimed;
  if (any (is_other))
    notes = {sprintf("Taken for no data: %s.",
                     __sirs.sheet.list_lines (sheet, at.row(is_other)))};
  endif
endfunction

## Dropping rows is a remedy only for a few.
function propose_to_exclude (sheet, at, is_bad, given)
  most_lines = 10;
  lines = unique (sheet.lines(at.row(is_bad)))';
  if (isempty (given.exclude) && numel (lines) <= most_lines
      && 2 * numel (lines) < numel (unique (at.row)))
    __sirs.sheet.propose (sheet, "exclude", {{"line"; num2cell(lines)}});
  endif
endfunction

## Whether these cells repeat their headers.
function answer = is_same (sheet, index)
  header = index - mod (index - 1, rows (sheet.cells));
  answer = (strcmp (sheet.cells(index), sheet.cells(header))
            & ! cellfun ("isempty", sheet.cells(header)));
endfunction

function answer = starts_with_number (sheet, index, answer)
  answer(answer) = __sirs.sheet.matches (
    __sirs.sheet.plain (sheet.cells(index(answer))), '^[^a-z]*\d');
endfunction
