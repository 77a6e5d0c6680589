## The people in a file.  POPULATION has a row for each band or group:
##
##   people  their number
##   lows    the band's lowest age, or [] if the labels are no ages
##   labels  its label, or {} if there are none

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
    ages = __sirs.contacts.parse_ages (sheet.cells(at.label));
    if (2 * nnz (! isnan (ages.low)) > numel (at.row) && any (isnan (ages.low)))
      lost = find (isnan (ages.low), 1);
      [~, column] = ind2sub (size (sheet.cells), at.label(lost));
      __sirs.sheet.refuse_row (sheet, at.row(isnan (ages.low)), column,
                               "is no band of ages");
    endif
    if (__sirs.contacts.are_lowest_ages (ages))
      [is_kept, of_spans] = drop_spans (sheet, at, ages);
      at = __sirs.sheet.keep_rows (at, is_kept);
      population.lows = __sirs.contacts.check_bands (
        sheet, at.label, __sirs.sheet.keep_rows (ages, is_kept));
    endif
    population.labels = sheet.cells(at.label)(:);
  endif
  population.people = at.people;
  notes = [{of_file}, of_layout, of_totals, of_numbers, of_sexes, of_spans];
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
  is_female = false (size (band));
  for column = others(:)'
    [texts, ~, text_of] = unique (sheet.cells(at.row, column));
    roles = __sirs.contacts.classify (texts);
    if (all (roles.male | roles.female | roles.total) && any (roles.female)
        && numel (texts) > 1)
      has_total = any (roles.total);
      is_kept = roles.total(text_of) | ! has_total;
      at = __sirs.sheet.keep_rows (at, is_kept);
      [band, is_female] = deal (band(is_kept), roles.female(text_of(is_kept)));
      notes = {sprintf("The sexes in the column %s are %s.",
                       __sirs.sheet.name_columns (sheet, column),
                       merge (has_total, "counted by their totals", "added up"))};
      others(others == column) = [];
      break;
    endif
  endfor
  __sirs.sheet.refuse_repeats (sheet, at.row, 2 * band(:) + is_female(:), others,
                               given, "ages");
  [~, first, band] = unique (band(:), "first");
  people = accumarray (band(:), at.people);
  [first, order] = sort (first);
  at = __sirs.sheet.keep_rows (at, first);
  at.people = people(order);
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
