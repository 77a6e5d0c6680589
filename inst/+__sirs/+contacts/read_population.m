## The people in a file, by band or group.  POPULATION has:
##
##   people  the number in each
##   lows    each band's lowest age, or [] if the labels are no ages
##   top     the age at which the oldest band ends, as in check_bands
##   labels  the label of each, or {} if there are none

function [population, notes] = read_population (file, given)
  [sheet, of_file] = __sirs.sheet.open_file (file, given, true,
                                             "population_sheet");
  [sheet, at, others, of_layout] = __sirs.contacts.locate_people (sheet, given);
  [at, of_totals] = drop_totals (sheet, at);
  [counts, of_numbers] = __sirs.sheet.read_numbers (sheet, at.counts,
                                                    given.decimal, true);
  if (! all (counts(:) >= 0))
    __sirs.sheet.refuse_cell (sheet, at.counts(find (! (counts >= 0), 1)),
                              "is no number of people, which is 0 or more");
  endif
  at.people = sum (counts, 2);

  population = struct ("lows", [], "labels", {{}});
  of_sexes = of_spans = {};
  if (all (at.label > 0) && ! all (cellfun ("isempty", sheet.cells(at.label))))
    [at, of_sexes] = add_sexes (sheet, at, others, given);
    [at, ages] = read_ages (sheet, at);
    if (__sirs.contacts.are_lowest_ages (ages))
      [is_kept, of_spans] = drop_spans (sheet, at, ages);
      at = __sirs.sheet.keep_rows (at, is_kept);
      [population.lows, population.top] = __sirs.contacts.check_bands (
        sheet, at.label, __sirs.sheet.keep_rows (ages, is_kept));
    endif
    population.labels = sheet.cells(at.label)(:);
  endif
  population.people = at.people;
  notes = [{of_file}, of_layout, of_totals, of_numbers, of_sexes, of_spans];
endfunction

## If most labels are ages, any other is refused, unless it has nobody, as is
## usual for "unknown".
function [at, ages] = read_ages (sheet, at)
  most_bands = 1000;  # Each is compared with every other.
  if (numel (at.row) > most_bands)
    error ("sirs:too-large", ["the table has %d groups, and the limit is ", ...
                              "%d; choose rows with \"where\""],
           numel (at.row), most_bands);
  endif
  ages = __sirs.contacts.parse_ages (sheet.cells(at.label));
  is_age = ! isnan (ages.low);
  if (2 * nnz (is_age) > numel (is_age))
    lost = find (! is_age & at.people > 0);
    if (! isempty (lost))
      [~, column] = ind2sub (size (sheet.cells), at.label(lost(1)));
      __sirs.sheet.refuse_row (sheet, at.row(lost), column,
                               "is no band of ages");
    endif
    at = __sirs.sheet.keep_rows (at, is_age);
    ages = __sirs.sheet.keep_rows (ages, is_age);
  endif
endfunction

## A last row without a label, under rows that have one, is a total too.
function [at, notes] = drop_totals (sheet, at)
  notes = {};
  if (! all (at.label > 0))
    return;
  endif
  labels = __sirs.sheet.plain (sheet.cells(at.label)(:));
  is_total = __sirs.sheet.says_total (labels);
  is_blank = cellfun ("isempty", labels);
  is_total(end) |= is_blank(end) && nnz (is_blank) == 1;
  if (any (is_total) && ! all (is_total))
    notes = {sprintf("Totals are left out, on %s.",
                     __sirs.sheet.list_lines (sheet, at.row(is_total)))};
    at = __sirs.sheet.keep_rows (at, ! is_total);
  endif
endfunction

## Rows by sex are added up, unless others hold their totals.  No other label
## may repeat.
function [at, notes] = add_sexes (sheet, at, others, given)
  notes = {};
  [~, first, band] = unique (sheet.cells(at.label)(:), "first");
  if (numel (first) == numel (band))
    return;
  endif
  [column, is_female, is_total] = find_sexes (sheet, at.row, others);
  if (! isempty (column))
    notes = {sprintf("The sexes in the column %s are %s.",
                     __sirs.sheet.name_columns (sheet, column),
                     merge (any (is_total), "counted by their totals",
                            "added up"))};
  endif
  is_kept = is_total | ! any (is_total);
  at = __sirs.sheet.keep_rows (at, is_kept);
  [~, first, band] = unique (band(is_kept)(:), "first");
  __sirs.sheet.refuse_repeats (sheet, at.row, 2 * band(:) + is_female(is_kept),
                               setdiff (others, column), given, "ages");
  n_rows = accumarray (band(:), 1);
  lone = first(n_rows < max (n_rows));
  if (! isempty (lone))
    __sirs.sheet.refuse_cell (sheet, at.label(lone(1)),
                              "has a row for one sex, and other ages for two");
  endif
  people = accumarray (band(:), at.people);
  [first, order] = sort (first);
  at = __sirs.sheet.keep_rows (at, first);
  at.people = people(order);
endfunction

## The first of the OTHERS that holds sexes, if any, and what it says of each of
## the rows AT.  Under a header such as "Sex", 1 and 2 are the two.
function [column, is_female, is_total] = find_sexes (sheet, at, others)
  [most_columns, most_texts] = deal (100, 10);
  headers = __sirs.contacts.classify (sheet.names);
  for column = others(1:min (end, most_columns))(:)'
    [texts, ~, text_of] = unique (sheet.cells(at, column));
    if (numel (texts) < 2 || numel (texts) > most_texts)
      continue;
    elseif (headers.sex(column) && isequal (texts, {"1"; "2"}))
      texts = {"male"; "female"};
    endif
    roles = __sirs.contacts.classify (texts);
    if (all (roles.male | roles.female | roles.total) && any (roles.female))
      is_female = roles.female(text_of);
      is_total = roles.total(text_of);
      return;
    endif
  endfor
  column = [];
  is_female = is_total = false (size (at));
endfunction

## A band that spans others, such as 65+ beside 65-79 and 80+, is their total.
function [is_kept, notes] = drop_spans (sheet, at, ages)
  ## Published totals are rounded apart from their parts.
  rounding = 0.01;
  is_within = ages.low' >= ages.low & ages.high' <= ages.high;
  is_within &= ! is_within';
  is_kept = ! any (is_within, 2);
  parts = is_within(:, is_kept) * at.people(is_kept);
  wrong = find (! is_kept & abs (parts - at.people) > rounding * at.people);
  if (! isempty (wrong))
    __sirs.sheet.refuse_cell (sheet, at.label(wrong(1)),
                              ["spans other bands, but is not their sum; ", ...
                               "choose rows with \"where\" or \"exclude\""]);
  endif
  notes = {};
  if (! all (is_kept))
    notes = {sprintf("Bands that add others up are left out: %s.",
                     __sirs.sheet.quote (sheet.cells(at.label(! is_kept))))};
  endif
endfunction
