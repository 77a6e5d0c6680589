## Find the header among the first rows, and drop those above it.  The sheet
## gains the columns' "names", the headings that span them from the row "above",
## the texts of all rows above as "captions", and a list of the columns that are
## times, if the layout is "wide".
##
## A title can pass for a header, so the last that does before the data wins.

function sheet = find_header (sheet, given)
  most_above = 100;
  top = sheet.cells(1:min (end, most_above + 20), :);
  text = __sirs.sheet.plain (top);
  is_filled = ! cellfun ("isempty", top);
  ## R heads its limits with numbers.
  is_percentile = @(p) ismember (text, {[p, "%"], [p, " %"]});
  at = find (is_percentile ("2.5")(:, 1:end-1)
             & is_percentile ("97.5")(:, 2:end)
             & ! any (__sirs.sheet.matches (text, '^\d+$'), 2), 1);
  text([at, at + rows(top)]) = {"limit"};
  parsed = __sirs.effectiveness.parse_estimates (text, "estimate");
  is_value = reshape (parsed.is_read, size (top)) & ! cellfun ("isempty", text);
  is_number = reshape (! isnan (parsed.values(:, 1)), size (top));
  times = __sirs.effectiveness.parse_times (text);
  is_time = reshape (times.is_read, size (top));
  is_timed = any (reshape (times.unit(:, 1) > 0, size (top)), 1);
  start = reshape (times.t(:, 1), size (top));
  first_column = find (any (is_filled, 1), 1);

  header = [];
  is_headed = false;
  has_value = any (is_value, 2)';
  candidates = find (any (is_filled(1:min (end - 1, most_above),
                                    first_column+1:end), 2))';
  for row = candidates
    ## "Reference" stands for a missing estimate only under a column's name.
    is_value(row, :) &= is_number(row, :) | is_headed;
    above = spanning (top, row, first_column);
    wide = find (is_time(row, :));
    could_be_wide = (isempty (given.time)
                     && ! any (is_value(row, :) & ! is_time(row, :))
                     && (isempty (given.protection)
                         || any (__sirs.sheet.is_named (above(wide),
                                                        given.protection{1}))
                            && ischar (given.protection{1})));
    is_first = isempty (header) && nnz (any (is_number(1:row, :), 2)) == 1;
    is_named = numel (unique (above(wide))) == numel (wide);
    if (could_be_wide
        && is_wide (start(row, wide), is_number(row, wide),
                    is_first && all (wide > first_column) && ! is_named))
      header = {row, top(row, :), above, wide};
      break;
    endif
    n_values = nnz (is_value(row, :) | is_time(row, :));
    if (n_values >= 2 && ! isempty (header))
      break;
    elseif (any (is_number(row, :)))
      continue;
    endif
    joined = join_names (above, top(row, :));
    filled = top(row, is_filled(row, :));
    if (numel (unique (filled)) == numel (filled)
        && is_header (top(row, :), given, is_timed))
      header = {row, top(row, :), above, []};
    elseif (n_values == 0 && is_header (joined, given, is_timed))
      header = {row, joined, above, []};
    endif
    if (! isempty (header))
      is_headed = ! cellfun ("isempty", header{2});
    endif
  endfor

  if (isempty (header))
    ## The row above the first numbers, so that a message can list its names.
    row = find (any (is_number, 2) & sum (is_filled, 2) > 1, 1);
    if (isempty (row))
      error ("sirs:cannot-read",
             "the file is no table: its first %d rows hold no numbers",
             rows (top));
    endif
    candidates = candidates(candidates < row
                            & ! any (is_number(candidates, :), 2)');
    row = max (candidates(! has_value(candidates)));
    if (isempty (row))
      row = min (candidates);
    endif
    if (isempty (row))
      __sirs.errors.refuse (["line %d holds numbers, and no header is ", ...
                             "above it; add one, such as \"weeks,VE\""],
                            sheet.lines(find (any (is_number, 2), 1)));
    endif
    header = {row, top(row, :), spanning(top, row, first_column), []};
  endif

  [row, sheet.names, sheet.above, sheet.wide] = header{:};
  is_caption = is_filled & (1:rows (top))' < row;
  is_caption(max (row - 1, 1), :) &= cellfun ("isempty", sheet.above);
  sheet.captions = top(is_caption);
  sheet.cells = sheet.cells(row:end, :);
  sheet.lines = sheet.lines(row:end);
  if (! isequal (sheet.names, top(row, :)))
    sheet.widths(row) = max (sheet.widths(row-1:row));
  endif
  sheet.widths = sheet.widths(row:end);
  if (isempty (sheet.wide))
    sheet.columns = __sirs.effectiveness.choose_columns (sheet, given);
  else
    sheet.columns = __sirs.effectiveness.choose_wide_columns (sheet, given);
  endif
endfunction

## Bare numbers could be data, so as times they must rise, and be the table's
## first numbers, after a label, in columns that have no names of their own.
function answer = is_wide (starts, is_bare, may_be_bare)
  if (any (is_bare))
    answer = may_be_bare && numel (starts) >= 3 && all (diff (starts) > 0) ...
             && issorted (! is_bare);
  else
    answer = numel (starts) >= 2;
  endif
endfunction

function answer = is_header (names, given, is_timed)
  roles = __sirs.effectiveness.classify (names);
  is_named = @(list) all (cellfun (@(name) any (__sirs.sheet.is_named (names,
                                                                        name)),
                                   list));
  if (isempty (given.protection))
    answer = any (roles.estimate);
  else
    answer = is_named (given.protection);
  endif
  if (isempty (given.time))
    answer &= any ((roles.time | roles.from | is_timed) & ! roles.estimate);
  else
    answer &= is_named (given.time);
  endif
endfunction

## The row above, with each heading spread over the named columns to its right,
## as a merged cell was.  A lone text in the first column is a title.
function above = spanning (top, row, first_column)
  above = repmat ({""}, 1, columns (top));
  if (row > 1 && ! all (cellfun ("isempty", top(row-1, first_column+1:end))))
    is_filled = ! cellfun ("isempty", top(row-1:row, :));
    source = cummax ((1:columns (top)) .* is_filled(1, :));
    is_spanned = source > 0 & any (is_filled, 1);
    above(is_spanned) = top(row-1, source(is_spanned));
  endif
endfunction

function names = join_names (above, names)
  has_both = ! cellfun ("isempty", above) & ! cellfun ("isempty", names);
  above(has_both) = strcat (above(has_both), {" "});
  names = strcat (above, names);
endfunction
