## The first and last day of the period of each of the rows AT, from its DATES
## in the CHOSEN columns.  DAYS is the day that each row gives, or else its
## last.

function [periods, days, notes] = read_periods (sheet, at, dates, chosen, given)
  index = at + rows (sheet.cells) * (chosen.date - 1);
  roles = __sirs.cases.classify (sheet.names(chosen.date));
  if (strcmp (chosen.parts, "date") && columns (index) == 2)
    [periods, notes] = read_pairs (sheet, at, index, chosen, roles, given);
    days = periods(:, 2);
    return;
  endif
  [days, unit, notes] = __sirs.cases.settle_dates (sheet, index(:, end), dates,
                                                   roles, given);
  [distinct, ~, day_of] = unique (days);
  if (strcmp (unit, "day"))
    [periods, of_marks] = __sirs.cases.make_periods (distinct, given.marks,
                                                     roles);
    [periods, notes] = deal (periods(day_of, :), [notes, of_marks]);
    return;
  elseif (! isscalar (distinct))
    ## Seasons such as 2019/20 pass for weeks, but lie a year apart.
    __sirs.cases.usual_step (distinct);
  endif
  n_days = 7;
  if (strcmp (unit, "month"))
    [year, month] = datevec (days);
    n_days = eomday (year, month);
  endif
  periods = [days, days + n_days - 1];
  days = periods(:, 2);
endfunction

## Both columns are settled as one, so that they have the same order of day and
## month.
function [periods, notes] = read_pairs (sheet, at, index, chosen, roles, given)
  dates = __sirs.cases.parse_dates (sheet.cells(index));
  is_day = ismember (dates.form, {"day", "either", "serial"});
  if (! all (is_day))
    __sirs.sheet.refuse_row (sheet, at(! all (reshape (is_day, [], 2), 2)),
                             chosen.date, "is no first and last day");
  endif
  [days, ~, notes] = __sirs.cases.settle_dates (sheet, index(:), dates, roles,
                                                given);
  periods = sort (reshape (days, [], 2), 2);
endfunction
