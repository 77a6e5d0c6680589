## The first and last day of the period of each of the rows AT, from its DATES
## in the CHOSEN columns.  DAYS is the day that each row gives, or else its
## last.

function [periods, days, notes] = read_periods (sheet, at, dates, chosen, given)
  index = at + rows (sheet.cells) * (chosen.date - 1);
  roles = __sirs.cases.classify (sheet.names(chosen.date));
  is_pair = strcmp (chosen.parts, "date") && columns (index) == 2;
  [days, unit, notes] = __sirs.cases.settle_dates (
    sheet, index(:, merge (is_pair, 1, end)), dates, roles, given);
  if (is_pair)
    others = __sirs.cases.parse_dates (sheet.cells(index(:, 2)));
    is_day = ismember (others.form, {"day", "either", "serial"});
    if (! (all (is_day) && strcmp (unit, "day")))
      __sirs.sheet.refuse_row (sheet, at(! is_day | ! strcmp (unit, "day")),
                               chosen.date, "is no first and last day");
    endif
    periods = sort ([days, __sirs.cases.settle_dates(sheet, index(:, 2), others,
                                                     roles, given)], 2);
  elseif (strcmp (unit, "week"))
    periods = days + [0, 6];
  elseif (strcmp (unit, "month"))
    [year, month] = datevec (days);
    periods = [days, days + eomday(year, month) - 1];
  else
    [distinct, ~, day_of] = unique (days);
    [periods, of_marks] = __sirs.cases.make_periods (distinct, given.marks,
                                                     roles);
    periods = periods(day_of, :);
    notes = [notes, of_marks];
    return;
  endif
  days = periods(:, 2);
endfunction
