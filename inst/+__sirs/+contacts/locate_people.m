## Where a sheet has its counts of people.  The sheet comes back from its header
## down, and AT has a row for each band in each row that the options keep:
##
##   row     its row of the sheet
##   label   the linear index of its label, or 0 if it has none
##   counts  the linear indices of its counts, which are to be added
##
## OTHERS are the columns that hold neither.  The bands may run down or across.

function [sheet, at, others, notes] = locate_people (sheet, given)
  header = find_wide_header (sheet);
  if (isempty (header))
    sheet = __sirs.sheet.find_header (sheet, @is_band, given.count);
  else
    sheet = __sirs.sheet.start_at (sheet, header);
  endif
  [body, notes, named] = __sirs.sheet.select_body (sheet, given);
  most_cells = 1e6;  # Each is parsed.
  if (numel (body) * columns (sheet.cells) > most_cells)
    error ("sirs:too-large", ["the table has %d rows of %d, and the limit ", ...
                              "is %d cells; choose rows with \"where\""],
           numel (body), columns (sheet.cells), most_cells);
  endif
  forms = __sirs.sheet.number_forms (sheet.cells(body, :));
  ## Titles and footnotes hold neither numbers nor ages.
  is_data = any (forms.is_number, 2);
  is_data(! is_data) = is_band (sheet.cells(body(! is_data), 1));
  body = body(is_data);
  if (isempty (body))
    error ("sirs:cannot-read", "the file is no table: it holds no numbers");
  endif
  __sirs.sheet.check_widths (sheet, body);
  is_free = (2 * sum (forms.is_number(is_data, :), 1)
             > sum (! forms.is_missing(is_data, :), 1));
  is_free(named) = false;
  index = @(row, column) row + rows (sheet.cells) * (column - 1);

  ## The bands run across, under a header of ages or in a single row.
  if (! isempty (header) || (isscalar (body) && isempty (given.count)))
    if (! isempty (header))
      ages = __sirs.contacts.parse_ages (sheet.names);
      is_free = ! isnan (ages.low');
    endif
    bands = find (is_free);
    if (isempty (bands))
      __sirs.errors.refuse ("line %d holds no number of people",
                            sheet.lines(body(1)));
    endif
    [row, band] = ndgrid (body, bands);
    at = struct ("row", row(:), "label", index (1, band(:)),
                 "counts", index (row(:), band(:)));
    others = find (! is_free);
    return;
  endif

  label = find_labels (sheet, body, is_free, named);
  is_free(label) = false;
  [counts, notes{end+1}] = __sirs.contacts.choose_counts (sheet, body, is_free,
                                                          given);
  at = struct ("row", body, "label", 0 * body, "counts", index (body, counts));
  if (! isempty (label))
    at.label = index (body, label);
  endif
  others = setdiff (1:numel (sheet.names), [label, counts]);
endfunction

## "0-4" and "5 years" are bands, and a mere 5 may be a count.
function answer = is_band (cells)
  ages = __sirs.contacts.parse_ages (cells);
  forms = __sirs.sheet.number_forms (cells(:));
  answer = ! isnan (ages.low) & ! forms.is_number;
endfunction

## A row of ages that rise from 0.  Three bare numbers could be a row of data.
function header = find_wide_header (sheet)
  [most_rows, most_columns, least_bare] = deal (30, 300, 10);
  top = sheet.cells(1:min (end - 1, most_rows), 1:min (end, most_columns));
  ages = __sirs.contacts.parse_ages (top);
  lows = reshape (ages.low, size (top));
  is_bare = reshape (ages.is_bare, size (top));
  for header = 1:rows (top)
    is_age = ! isnan (lows(header, :));
    low = lows(header, is_age);
    n_bands = nnz (! is_bare(header, is_age));
    if (numel (low) > 1 && low(1) == 0
        && (n_bands > 1 || (all (diff (low) > 0)
                            && (numel (low) >= least_bare
                                || ! is_bare(header, is_age)(end)))))
      return;
    endif
  endfor
  header = [];
endfunction

## The column of labels.  Best are bands of age, then numbers under a header
## such as "Age", then texts that differ in each row, and last numbers from 0.
function column = find_labels (sheet, body, is_numeric, named)
  [most_rows, most_columns] = deal (300, 50);
  cells = sheet.cells(body(1:min (end, most_rows)), 1:min (end, most_columns));
  ages = __sirs.contacts.parse_ages (cells);
  mostly = @(is_so) 2 * sum (reshape (is_so, size (cells)), 1) > rows (cells);
  roles = __sirs.contacts.classify (sheet.names(1:columns (cells)));
  is_age = mostly (! isnan (ages.low));
  has_zero = any (reshape (ages.low == 0, size (cells)), 1);
  is_text = (! is_numeric(1:columns (cells))
             & mostly (! cellfun ("isempty", cells)));
  is_text(named(named <= columns (cells))) = false;
  for n = find (is_text)
    is_text(n) = numel (unique (cells(:, n))) == rows (cells);
  endfor
  rank = (8 * (is_age & ! mostly (ages.is_bare)) + 4 * (is_age & roles.age)
          + 2 * is_text + (is_age & has_zero & nnz (is_numeric) > 1));
  [best, column] = max (rank);
  column = column(best > 0);
endfunction
