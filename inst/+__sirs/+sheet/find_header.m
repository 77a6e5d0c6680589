## The sheet from its header down, as __sirs.sheet.start_at gives it, for a
## table whose rows hold numbers and a key, such as a date or an age.  IS_KEY
## says which of some cells are keys, and NAMES are columns that the user has
## named.
##
## The header is the row of words with the longest run of data under it, so
## titles and notes do not pass for it.  There may be none.

function sheet = find_header (sheet, is_key, names)
  [most_rows, most_columns] = deal (200, 100);
  top = sheet.cells(1:min (end, most_rows), 1:min (end, most_columns));
  keys = reshape (is_key (top), size (top));
  forms = __sirs.sheet.number_forms (top);
  is_value = keys | forms.is_number;
  has_value = any (is_value, 2);
  is_word = ! is_value & ! cellfun ("isempty", top);
  n_words = sum (is_word, 2);

  ## A header may name some of its columns by numbers, such as years.  A row of
  ## totals above the first key looks the same, but for its words.
  starts_keys = [diff(any (keys, 2)) > 0 & diff(n_words) < 0; false];
  first = find (starts_keys, 1);
  starts_keys(first) = ! all (__sirs.sheet.says_total (
    __sirs.sheet.plain (top(first, any (is_word(first, :), 1)))));
  is_wordy = (n_words > 0 & ! has_value
              | starts_keys & cumsum (any (keys, 2)) == 0);
  row = (1:rows (top))';
  next_break = flipud (cummin (flipud (merge (has_value & ! is_wordy,
                                              rows (top) + 1, row))));
  run = [next_break(2:end) - row(2:end); 0];

  ## First comes a row with the NAMES, and then one that is not a lone heading.
  rank = min (n_words + sum (is_value, 2), 2) .* (run > 0) .* is_wordy;
  names = [{}, names];
  for name = names(cellfun ("ischar", names))(:)'
    rank += 3 * any (__sirs.sheet.is_named (top, name{1}), 2);
  endfor
  [best, header] = max ((rank > 0) .* (rank * most_rows + run));
  if (best == 0)
    header = 0;
  else
    ## Files that were joined repeat their header.
    header = find (all (strcmp (top, repmat (top(header, :), rows (top), 1)),
                        2), 1);
    check_above (sheet, header, 2 * keys + forms.is_number);
  endif
  sheet = __sirs.sheet.start_at (sheet, header);
endfunction

## Rows of data above the header would be lost without a word.
function check_above (sheet, header, kinds)
  like_data = all (kinds(1:header-1, :) == kinds(min (header + 1, end), :), 2);
  above = find (like_data & sum (kinds(1:header-1, :) > 0, 2) >= 2, 1);
  if (! isempty (above))
    __sirs.errors.refuse (["line %d looks like data, but lies above the ", ...
                           "header on line %d; save one table a file"],
                          sheet.lines([above, header]));
  endif
endfunction
