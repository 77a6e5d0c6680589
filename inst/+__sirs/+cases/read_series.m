## Read a series of cases, step by step, for __sirs.sheet.run_reader.

function [data, cautions] = read_series (file, given)
  span = [__sirs.cases.read_limit(given, "from"), ...
          __sirs.cases.read_limit(given, "to")];
  [sheet, of_file] = __sirs.sheet.open_file (file, given);
  sheet = __sirs.sheet.find_header (sheet, @is_date, [given.date, given.cases]);
  [at, of_rows, where_columns] = __sirs.sheet.select_body (sheet, given);
  [chosen, of_columns] = __sirs.cases.choose_columns (sheet, given,
                                                      where_columns);
  dates = __sirs.cases.read_dates (sheet, at, chosen);
  [is_data, of_data] = __sirs.cases.find_data (sheet, at, dates, chosen);
  at = at(is_data);
  [periods, days, of_dates] = __sirs.cases.read_periods (
    sheet, at, __sirs.sheet.keep_rows (dates, is_data), chosen, given);

  is_kept = days >= span(1) & days <= span(2);
  if (! any (is_kept))
    __sirs.errors.refuse (["\"from\" and \"to\" leave no row: the dates ", ...
                           "run from %s to %s"], __sirs.words.date (min (days)),
                          __sirs.words.date (max (days)));
  endif
  [at, periods] = deal (at(is_kept), periods(is_kept, :));
  others = setdiff (1:numel (sheet.names), [chosen.date, chosen.cases]);
  __sirs.sheet.refuse_repeats (sheet, at, periods(:, 1), others, given,
                               "dates");
  [data.dates, order] = sortrows (periods);
  at = at(order);
  check_overlap (sheet, at, data.dates);

  roles = __sirs.cases.classify (sheet.names(chosen.cases));
  [data.cases, of_numbers] = __sirs.sheet.read_numbers (
    sheet, sub2ind (size (sheet.cells), at, chosen.cases + 0 * at),
    given.decimal, roles.count && ! roles.rate);
  [of_cases, cautions] = __sirs.cases.describe_faults (sheet, at, data,
                                                       roles.cumulative);
  data.notes = [{of_file}, of_rows, {of_columns}, of_data, of_dates, ...
                of_numbers, of_cases]';
endfunction

function answer = is_date (cells)
  dates = __sirs.cases.parse_dates (cells);
  answer = ! cellfun ("isempty", dates.form);
endfunction

function check_overlap (sheet, at, periods)
  later = 1 + find (periods(2:end, 1) <= periods(1:end-1, 2), 1);
  if (! isempty (later))
    __sirs.errors.refuse (["the periods on %s overlap; choose rows with ", ...
                           "\"where\" or \"exclude\""],
                          __sirs.sheet.list_lines (sheet, at(later - [1, 0])));
  endif
endfunction
