## The columns of the dates and of the cases, as the options name them or else
## by what they hold and are called.  CHOSEN.cases is one column, and
## CHOSEN.date is one of these, in this order:
##
##   a column of whole dates, or two with each period's first and last day
##   a year and a week, a year and a month, or a year, a month and a day
##
## CHOSEN.parts says "date", "week" or "month", for those three.

function [chosen, note] = choose_columns (sheet, given, where_columns)
  roles = __sirs.cases.classify (sheet.names);
  holds = survey (sheet, roles);
  if (isempty (given.date))
    named = __sirs.sheet.look_up (sheet, given.cases, "cases");
    holds.dates(named) = false;
    chosen.date = find_dates (sheet, roles, holds);
  else
    chosen.date = __sirs.sheet.look_up (sheet, given.date, "date");
  endif
  [chosen.date, chosen.parts] = order_parts (sheet, chosen.date, roles, holds);

  if (isempty (given.cases))
    is_free = holds.numbers & ! is_calendar (roles, holds);
    is_free([chosen.date, where_columns]) = false;
    chosen.cases = find_cases (sheet, roles, is_free);
  else
    chosen.cases = __sirs.sheet.look_up (sheet, given.cases, "cases");
  endif
  if (any (chosen.cases == chosen.date))
    __sirs.errors.refuse ("the column %s cannot hold both dates and cases",
                          __sirs.sheet.name_columns (sheet, chosen.cases));
  endif
  note = sprintf ("The dates are in the column%s %s, and the cases in %s.",
                  merge (isscalar (chosen.date), "", "s"),
                  __sirs.sheet.name_columns (sheet, chosen.date),
                  __sirs.sheet.name_columns (sheet, chosen.cases));
endfunction

## What most cells of each column are, in a sample of the rows.  Each field of
## HOLDS is a row with a flag for each column.  "small" are whole numbers that
## could count weeks, months or days.
function holds = survey (sheet, roles)
  [most_rows, most_cells] = deal (200, 2e4);
  n_rows = min (most_rows, ceil (most_cells / numel (sheet.names)));
  cells = sheet.cells(2:ceil (end / n_rows):end, :);
  forms = __sirs.sheet.number_forms (cells);
  ## A heading or a footnote has no other cell in its row.
  n_filled = sum (! forms.is_missing
                  & sum (! cellfun ("isempty", cells), 2) > 1, 1);
  mostly = @(is_so) (2 * sum (reshape (is_so, size (cells)), 1)
                     >= max (n_filled, 1));
  holds.numbers = (mostly (forms.is_number)
                   | roles.count & any (forms.is_number, 1));
  dates = __sirs.cases.parse_dates (cells);
  is_date = reshape (! cellfun ("isempty", dates.form), size (cells));
  is_season = (strcmp (dates.form, "numbered")
               & dates.parts(:, 2) == mod (dates.parts(:, 1) + 1, 100));
  ## 2010-11 is a month among 2010-10 and 2010-12, and a season among 2011-12.
  is_date &= any (is_date & ! reshape (is_season, size (cells)), 1);
  holds.possible_dates = mostly (is_date);
  ## A count can look like 202001 or 43835, so such a column needs a fit name.
  is_timely = roles.date | roles.week | roles.month | roles.year;
  is_sure = (is_timely & ! roles.count | ! holds.numbers
             | mostly (strcmp (dates.form, "day")));
  holds.dates = (holds.possible_dates & is_sure
                 | roles.date & any (is_date & ! forms.is_number, 1));
  part = __sirs.cases.parse_parts (cells);
  holds.years = mostly (part.value >= 1000 & part.value < 3000);
  holds.small = mostly (part.value <= 54);
  holds.month_names = mostly (part.is_month);
  holds.marked_weeks = mostly (part.is_week);
endfunction

## "Week number" is part of the calendar, and "Cases a day" is not.
function answer = is_calendar (roles, holds)
  answer = (roles.year & holds.years | holds.dates
            | (roles.week | roles.month | roles.day) & holds.small
              & ! (roles.count & ! roles.week | roles.rate));
endfunction

## Whole dates come before parts, which tables often add as a convenience.
function list = find_dates (sheet, roles, holds)
  whole = find (holds.dates);
  if (numel (whole) == 2 && any (roles.start(whole)) && any (roles.end(whole)))
    candidates = {whole};
  elseif (! isempty (whole))
    candidates = num2cell (whole);
  else
    candidates = find_parts (roles, holds);
  endif
  if (isempty (candidates))
    ## Such a column gets an error that shows its first cell.
    candidates = num2cell (find ((roles.date | roles.week) & ! holds.numbers));
  endif
  guesses = merge (isempty (candidates), num2cell (find (holds.possible_dates)),
                   candidates);
  if (isempty (guesses))
    __sirs.errors.refuse (["line %d has no column that is recognised as ", ...
                           "the dates; each period needs a row, with its ", ...
                           "date, or its year and its week or month; see ", ...
                           "\"date\""], sheet.lines(1));
  endif
  list = __sirs.sheet.only_candidate (sheet, candidates, guesses, "the dates",
                                      "date");
endfunction

## Each year with each column of the finest unit that the table has.
function candidates = find_parts (roles, holds)
  most = 6;  # of each kind, since the pairs multiply
  is_part = holds.small & ! roles.rate;
  weeks = find (roles.week & is_part | holds.marked_weeks, most);
  months = find (roles.month & is_part | holds.month_names, most);
  days = find (roles.day & ! roles.week & ! roles.count & is_part, most);
  if (isscalar (months) && isscalar (days))
    finest = {[months, days]};
  else
    finest = num2cell (merge (isempty (weeks), months, weeks));
  endif
  candidates = {};
  for year = find (roles.year & holds.years, most)(:)'
    for part = finest(:)'
      candidates{end+1} = [year, part{1}];
    endfor
  endfor
endfunction

## The LIST of the dates' columns in the order of CHOSEN.date, and its PARTS.
function [list, parts] = order_parts (sheet, list, roles, holds)
  parts = "date";
  if (isscalar (list) || (numel (list) == 2 && all (holds.dates(list))))
    return;
  endif
  is_year = holds.years(list);
  is_month = roles.month(list) & ! is_year | holds.month_names(list);
  is_week = roles.week(list) & ! is_year | holds.marked_weeks(list);
  if (nnz (is_year) == 1 && numel (list) == 2 && ! any (is_month | is_week))
    part = __sirs.cases.parse_parts (sheet.cells(2:end, list(! is_year)));
    is_week = ! is_year & any (part.value > 12);
    is_month = ! is_year & ! is_week & any (part.value == 12);
  endif
  if (nnz (is_year) != 1 || numel (list) > 2 + any (is_month)
      || nnz (is_month | is_week) != 1)
    __sirs.errors.refuse (["\"date\" names %s, which are neither a first ", ...
                           "and a last day, nor a year with a week, a ", ...
                           "month, or a month and a day; see that their ", ...
                           "headers say which"],
                          __sirs.sheet.name_columns (sheet, list));
  endif
  parts = merge (any (is_month), "month", "week");
  list = [list(is_year), list(is_month), list(! is_year & ! is_month)];
endfunction

function column = find_cases (sheet, roles, is_free)
  ## pandas and R number the rows in a first column without a name.
  is_free(1) &= ! (isempty (sheet.names{1}) && nnz (is_free) > 1);
  is_named = is_free & (roles.count | roles.rate) & ! roles.unlikely;
  if (any (is_named & ! roles.cumulative))
    is_named &= ! roles.cumulative;
  endif
  ## The guesses have counts before rates, and new cases before totals.
  rank = (4 * (is_named & ! roles.rate) + 2 * (roles.likely & ! roles.rate)
          + is_named + 3 * roles.new - 8 * roles.unlikely);
  [~, order] = sort (rank, "descend");
  guesses = num2cell (order(is_free(order)));
  ## A rate is no likelier than a count that has the name of its disease.
  is_sure = is_named & ! roles.rate;
  candidates = find (merge (any (is_sure), is_named, is_free));
  column = __sirs.sheet.only_candidate (sheet, num2cell (candidates), guesses,
                                        "the cases", "cases");
endfunction
