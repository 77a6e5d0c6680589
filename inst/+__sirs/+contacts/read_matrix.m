## The matrix in a file, with its columns in the order of its rows.  MATRIX has:
##
##   contacts  as in the file
##   lows      each row's lowest age, or [] if the labels are no ages
##   top       the age at which the oldest band ends, as in check_bands
##   labels    each row's label, or {} if they only number the rows

function [matrix, notes] = read_matrix (file, given)
  [sheet, of_file] = __sirs.sheet.open_file (file, given, true);
  sheet.names = repmat ({""}, 1, columns (sheet.cells));
  [at, of_totals] = __sirs.contacts.find_matrix (sheet);
  index = at.rows(:) + rows (sheet.cells) * (at.columns - 1);
  [contacts, of_numbers] = __sirs.sheet.read_numbers (sheet, index,
                                                      given.decimal, false);
  if (! all (contacts(:) >= 0))
    __sirs.sheet.refuse_cell (sheet, index(find (! (contacts >= 0), 1)),
                              "is no number of contacts, which is 0 or more");
  endif

  matrix = read_labels (sheet, at.row_labels);
  across = read_labels (sheet, at.column_labels);
  order = match_sides (matrix, across);
  if (isempty (matrix.lows) && (! isempty (across.lows)
                                || isempty (matrix.labels)))
    matrix = across;
  endif
  matrix.contacts = contacts(:, order);
  notes = [{of_file}, of_totals, of_numbers];
endfunction

function side = read_labels (sheet, index)
  side = struct ("lows", [], "top", Inf, "labels", {{}});
  labels = sheet.cells(index)(:);
  ages = __sirs.contacts.parse_ages (labels);
  is_age = ! isnan (ages.low);
  ## Such as 1, V1, X1 or [,1]
  is_numbering = all (__sirs.sheet.matches (__sirs.sheet.plain (labels),
                                            '^([vx]|\[,?)?\d+,?\]?$'));
  if (is_numbering && ! __sirs.contacts.are_lowest_ages (ages))
    return;
  elseif (all (is_age))
    [side.lows, side.top] = __sirs.contacts.check_bands (sheet, index, ages);
  elseif (2 * nnz (is_age) >= numel (is_age))
    ## A spreadsheet turns 5-9 into a date.
    __sirs.sheet.refuse_cell (sheet, index(find (! is_age, 1)),
                              "is no band of ages, though other labels are");
  endif
  ## Octave's save writes "# columns: 3" above a matrix.
  if (! any (cellfun ("isempty", labels) | strcmp (labels, "#")))
    side.labels = labels;
  endif
endfunction

## The column that belongs to each row.
function order = match_sides (down, across)
  order = ":";
  if (! isempty (down.lows) && ! isempty (across.lows))
    [is_found, order] = ismember (down.lows, across.lows);
    if (! all (is_found))
      __sirs.errors.refuse (["the rows are labelled %s, but the columns ", ...
                             "%s; they must be the same groups"],
                            __sirs.sheet.quote (down.labels),
                            __sirs.sheet.quote (across.labels));
    endif
  elseif (! isempty (down.labels) && ! isempty (across.labels))
    order = __sirs.contacts.match_labels (down.labels, across.labels);
  endif
endfunction
