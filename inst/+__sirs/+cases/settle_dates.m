## The DATES of the cells at this INDEX of the sheet, as datenums.  UNIT is
## "day", "week" or "month", and for the last two DAYS are each period's first.
## ROLES are those of the dates' headers.

function [days, unit, notes] = settle_dates (sheet, index, dates, roles, given)
  [form, parts] = deal (dates.form, dates.parts);
  notes = {};
  is_numbered = strcmp (form, "numbered");
  if (any (is_numbered))
    is_week = (any (roles.week) || ! isempty (given.weeks)
               || any (strcmp (form, "week"))
               || (any (parts(is_numbered, 2) > 12) && ! any (roles.month)));
    form(is_numbered) = {merge(is_week, "week", "month")};
    notes{end+1} = sprintf ("%s is a year and a %s.",
                            quote_first (sheet, index(is_numbered)),
                            merge (is_week, "week", "month"));
  endif
  is_serial = strcmp (form, "serial");
  is_either = strcmp (form, "either");
  form(is_serial | is_either) = {"day"};
  unit = form{1};
  other = find (! strcmp (form, unit), 1);
  if (! isempty (other))
    __sirs.sheet.refuse_cell (sheet, index(other),
                              "is a %s, but %s is a %s; see \"where\"",
                              form{other}, quote_first (sheet, index), unit);
  endif

  switch (unit)
    case "week"
      [days, notes{end+1}] = __sirs.cases.settle_weeks (sheet, index, parts,
                                                        roles, given.weeks);
    case "month"
      days = __sirs.cases.to_datenums ([parts(:, 1:2), ones(rows (parts), 1)]);
    otherwise
      days = __sirs.cases.to_datenums (parts);
      days(is_serial) = sheet.day_zero + parts(is_serial, 3);
      if (any (is_serial))
        notes{end+1} = sprintf ("%s is a spreadsheet's number for %s.",
                                quote_first (sheet, index(is_serial)),
                                __sirs.words.date (days(find (is_serial, 1))));
      endif
      if (any (is_either))
        [days, notes{end+1}] = settle_order (sheet, index, days, parts,
                                             is_either, given.order);
      endif
  endswitch
  if (any (isnan (days)))
    __sirs.sheet.refuse_cell (sheet, index(find (isnan (days), 1)),
                              "is no %s of the calendar%s", unit,
                              merge (any (is_either), "; see \"order\"", ""));
  endif
endfunction

## BY_MONTH are the days if the month comes first.
function [days, note] = settle_order (sheet, index, by_month, parts, is_either,
                                      order)
  by_day = by_month;
  by_day(is_either) = __sirs.cases.to_datenums (parts(is_either, [1, 3, 2]));
  reason = "";
  if (isempty (order))
    n_faults = sum (isnan ([by_day, by_month]), 1);
    if (! any (n_faults))
      n_faults = [is_broken(by_day), is_broken(by_month)];
      reason = ", since only that order gives a series without gaps";
    endif
    if (diff (n_faults) == 0 && ! any (isnan (by_day))
        && ! isequal (by_day, by_month))
      __sirs.sheet.propose (sheet, "order", {"dmy", "mdy"});
      __sirs.sheet.refuse_cell (sheet, index(find (by_day != by_month, 1)),
                                ["could have the day or the month first; ", ...
                                 "name \"order\" as \"dmy\" or \"mdy\""]);
    endif
    order = merge (n_faults(1) <= n_faults(2), "dmy", "mdy");
  endif
  is_dmy = strcmp (order, "dmy");
  days = merge (is_dmy, by_day, by_month);
  note = sprintf ("The dates have the %s first%s.",
                  merge (is_dmy, "day", "month"), reason);
endfunction

## Months differ in length by up to three days.
function answer = is_broken (days)
  steps = diff (unique (days));
  answer = ! (all (steps >= 28 & steps <= 31)
              || (all (steps == steps(1)) && steps(1) < 28));
endfunction

function text = quote_first (sheet, index)
  text = __sirs.sheet.quote (sheet.cells(index(1)));
endfunction
