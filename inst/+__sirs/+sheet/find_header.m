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
  is_filled = ! cellfun ("isempty", top);
  ## Dashes that underline a header, or stand for its units, are no words.
  is_word = ! is_value & __sirs.sheet.matches (forms.text, '[^-+=_:. ]');
  is_wordy = (any (is_word, 2) & ! has_value
              | has_numbered_names (forms, keys, is_word, is_filled));

  ## A row of words ends the run above it, unless it is a heading at the left.
  ends_run = is_wordy & (any (is_filled(:, 2:end), 2) | columns (top) == 1);
  stops = [find(ends_run); rows(top) + 1];
  next_stop = stops(lookup (stops, (1:rows (top))') + 1);
  n_data = cumsum (has_value & ! is_wordy);
  run = n_data(next_stop - 1) - n_data;

  ## First comes a row with the NAMES, and then one that is not a lone heading.
  rank = min (sum (is_filled, 2), 2) .* (run > 0) .* is_wordy;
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

## Which rows are headers though they hold numbers, as "Age, 2020" does.  A row
## of data may lack a key too, so a header needs two of three signs: that the
## keys start under it, that its numbers are years, and that no row above it is
## as wide.
function answer = has_numbered_names (forms, keys, is_word, is_filled)
  has_key = any (keys, 2);
  is_year = __sirs.sheet.matches (forms.text, '^(19|20)\d\d$');
  width = sum (is_filled, 2);
  n_signs = ([has_key(2:end, :); false] + all (is_year == forms.is_number, 2)
             + (width > cummax ([0; width(1:end-1)])));
  is_total = all (__sirs.sheet.says_total (forms.text) | ! is_word, 2);
  is_over_data = [diff(sum (is_word, 2), 1, 1) < 0 | is_total(2:end)(:); false];
  answer = n_signs >= 2 & is_over_data & ! is_total & ! cumsum (has_key);
endfunction

## Rows of data above the header would be lost without a word.  KINDS has 0 for
## a cell that is no value, and the same number for values of the same kind.
function check_above (sheet, header, kinds)
  like_data = all (kinds(1:header-1, :) == kinds(min (header + 1, end), :), 2);
  above = find (like_data & sum (kinds(1:header-1, :) > 0, 2) >= 2, 1);
  if (! isempty (above))
    __sirs.errors.refuse (["line %d looks like data, but lies above the ", ...
                           "header on line %d; save one table a file"],
                          sheet.lines([above, header]));
  endif
endfunction
