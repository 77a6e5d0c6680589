## The first and last day of the period that each of these DAYS marks, which are
## distinct and in order.  MARKS is the option of that name, and ROLES are those
## of the dates' header.

function [periods, note] = make_periods (days, marks, roles)
  if (isscalar (days))
    __sirs.errors.refuse (["there is only one date, which does not show ", ...
                           "how long its period is"]);
  endif
  [year, month, day] = datevec (days);
  is_month_end = all (day == eomday (year, month));
  is_monthly = is_month_end || all (day == day(1));
  step = __sirs.cases.usual_step (days);

  reason = "";
  if (isempty (marks))
    if (any (roles.start) != any (roles.end))
      [is_start, reason] = deal (any (roles.start), ", as the header says");
    else
      is_start = is_monthly && day(1) == 1;
      reason = "; \"marks\" names the other choice";
    endif
    marks = merge (is_start, "start", "end");
  endif
  is_end = strcmp (marks, "end");

  ## The day that marks the neighbouring period, if the series had no gaps.
  towards = merge (is_end, -1, 1);
  if (is_monthly)
    [year, month] = datevec (datenum (year, month, 15) + 30 * towards);
    beside = datenum (year, month, min (merge (is_month_end, 31, day),
                                        eomday (year, month)));
  else
    ## A report that comes a little early or late moves the edge with it.
    beside = days + towards * step;
    is_next = diff (days) < 1.5 * step;
    at = find (is_next) + is_end;
    beside(at) = days(at + towards);
  endif
  periods = sort ([days, beside - towards], 2);
  note = {sprintf("Each date is the %s day of its period%s.",
                  merge (is_end, "last", "first"), reason)}(step > 1);
endfunction
