## The times of the entries AT, as parse_times gives them, from one cell each
## or two.  The field "blame" is the cell to name if an entry is not read.

function times = read_bins (sheet, at, decimal)
  text = __sirs.sheet.plain (sheet.cells(at.time));
  times = __sirs.effectiveness.parse_times (text(:, 1), decimal);
  times.blame = at.time(:, 1);
  if (columns (at.time) == 1)
    return;
  endif

  ends = __sirs.effectiveness.parse_times (text(:, 2), decimal);
  no_end = ['^(\+?inf(inity)?|\+|open|(or|and) (more|over)|', ...
            __sirs.sheet.missing_pattern(), ')$'];
  is_open = ends.t(:, 2) == Inf | cellfun ("isempty", text(:, 2));
  other = ! ends.is_read & ! is_open;
  is_open(other) = __sirs.sheet.matches (text(other, 2), no_end);
  has_start = times.t(:, 1) == times.t(:, 2) | times.t(:, 2) == Inf;
  has_end = is_open | ends.t(:, 1) == ends.t(:, 2) | ends.t(:, 1) == 0;

  times.is_read = has_start & has_end;
  times.blame(has_start) = at.time(has_start, 2);
  times.t(:, 2) = ends.t(:, 2);
  times.t(is_open, 2) = Inf;
  times.is_strict(:, 2) = ends.is_strict(:, 2);
  times.unit(:, 2) = ends.unit(:, 2);
  times.is_bare(:) = false;
endfunction
