## Where the square matrix lies in the sheet: its ROWS and COLUMNS, and the
## linear indices of the labels of each, which are empty where there are none.

function [at, notes] = find_matrix (sheet)
  most_groups = 500;  # A cell for each pair is parsed.
  if (all (size (sheet.cells) > most_groups)
      || numel (sheet.cells) > 2 * most_groups ^ 2)
    error ("sirs:too-large", "the table has %d rows of %d, and the limit is %d",
           size (sheet.cells), most_groups);
  endif
  forms = __sirs.sheet.number_forms (sheet.cells);
  n_numbers = sum (forms.is_number, 2);
  ## A title may hold a year, but most of a row of the matrix is numbers.
  rows_at = span_of (2 * n_numbers > max (n_numbers));
  if (isempty (rows_at))
    error ("sirs:cannot-read", "the file is no matrix: it holds no numbers");
  endif
  is_numeric = 2 * sum (forms.is_number(rows_at, :), 1) > numel (rows_at);
  ## The matrix is the last run of numeric columns.
  last = find (is_numeric, 1, "last");
  first = find ([true, ! is_numeric(1:last)], 1, "last");
  columns_at = first:last;

  index = reshape (1:numel (sheet.cells), size (sheet.cells));
  [has_top, has_side] = find_numeric_labels (sheet.cells(rows_at, columns_at));
  at.rows = rows_at(1+has_top:end);
  at.columns = columns_at(1+has_side:end);
  at.row_labels = at.column_labels = [];
  if (! isempty (at.columns) && at.columns(1) > 1)
    at.row_labels = index(at.rows, at.columns(1) - 1);
    at.row_labels(:, all (is_blank (sheet, at.row_labels))) = [];
  endif
  if (! isempty (at.rows) && at.rows(1) > 1)
    ## R's write.table leaves the corner out, which moves the labels left.
    above = index(at.rows(1) - 1, 1:last);
    above = above(! is_blank (sheet, above));
    if (numel (above) >= numel (at.columns))
      at.column_labels = above(end-numel(at.columns)+1:end)(:);
    endif
  endif
  if (isempty (at.row_labels) && last < columns (index))
    ## Labels at the right count if they are the ones above.
    right = index(at.rows, last + 1);
    if (all (ismember (sheet.cells(right), sheet.cells(at.column_labels))))
      at.row_labels = right;
    endif
  endif

  [at.rows, at.row_labels, has_row] = drop_totals (sheet, at.rows,
                                                   at.row_labels);
  [at.columns, at.column_labels, has_column] = drop_totals (sheet, at.columns,
                                                            at.column_labels);
  notes = {"Totals in the matrix are left out."}(has_row || has_column);
  if (numel (at.rows) != numel (at.columns) || isempty (at.rows))
    __sirs.errors.refuse (["the numbers on lines %d to %d are %d rows of ", ...
                           "%d, and a contact matrix is square, with a ", ...
                           "row and a column for each group"],
                          sheet.lines(rows_at([1, end])), numel (at.rows),
                          numel (at.columns));
  endif
  ## One column of numbers at the left may number the rows.
  left = find (is_numeric(1:first-1));
  beyond = index(at.rows, [left(2:end), last+1:end]);
  stray = beyond(forms.is_number(beyond));
  if (! isempty (stray))
    __sirs.sheet.refuse_cell (sheet, stray(1), "lies outside the matrix");
  endif
endfunction

function list = span_of (is_so)
  list = find (is_so, 1):find (is_so, 1, "last");
endfunction

function answer = is_blank (sheet, index)
  answer = cellfun ("isempty", sheet.cells(index));
endfunction

## Labels that are numbers are whole, and rise.  With labels on both sides the
## block is square either way, so they must agree, and the corner be no contact.
function [has_top, has_side] = find_numeric_labels (block)
  [has_top, has_side] = deal (false);
  if (isempty (block))
    return;
  endif
  is_total = __sirs.sheet.says_total (__sirs.sheet.plain ([block(1, end);
                                                           block(end, 1)]));
  block = block(1:end-is_total(2), 1:end-is_total(1));
  if (isempty (block))
    return;
  endif
  top = block(1, ! cellfun ("isempty", block(1, :)));
  top = __sirs.contacts.parse_ages (top);
  side = __sirs.contacts.parse_ages (block(:, 1));
  rises = @(ages) ! any (isnan (ages)) && all (diff (ages) > 0);
  n = rows (block) - 1;
  if (columns (block) == n + 1 && n > 1 && numel (top.low) >= n)
    has_corner = numel (top.low) > n && str2double (block{1}) > 0;
    has_top = has_side = (! has_corner && rises (side.low(2:end))
                          && isequal (top.low(end-n+1:end), side.low(2:end)));
  else
    has_top = rows (block) > columns (block) && rises (top.low);
    has_side = rows (block) < columns (block) && rises (side.low);
  endif
endfunction

function [list, labels, has_total] = drop_totals (sheet, list, labels)
  is_total = __sirs.sheet.says_total (__sirs.sheet.plain (sheet.cells(labels)));
  has_total = any (is_total) && ! all (is_total);
  if (has_total)
    list(is_total) = [];
    labels(is_total) = [];
  endif
endfunction
