## The first and last day of the period that each of these DAYS marks, which are
## distinct and in order.  MARKS is the option of that name, and ROLES are those
## of the dates' header.

function [periods, note] = make_periods (days, marks, roles)
  longest_step = 31;
  if (isscalar (days))
    __sirs.errors.refuse (["there is only one date, which does not show how ", ...
                           "long its period is"]);
  endif
  [year, month, day] = datevec (days);
  is_month_end = all (day == eomday (year, month));
  is_monthly = is_month_end || all (day == day(1));
  step = usual_step (diff (days));
  if (step > longest_step)
    __sirs.errors.refuse (["the dates are mostly %d days apart, and only ", ...
                           "daily, weekly or monthly counts are read"], step);
  endif

  reason = "";
  if (! isempty (marks))
  elseif (any (roles.start) != any (roles.end))
    [marks, reason] = deal (merge (any (roles.start), "start", "end"),
                            ", as the header says");
  else
    [marks, reason] = deal (merge (is_monthly && day(1) == 1, "start", "end"),
                            "; \"marks\" names the other choice");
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

## The commonest step, and of equally common ones the shortest.  Months count as
## one length.
function step = usual_step (steps)
  is_month = steps >= 29 & steps <= 31;
  steps(is_month) = 30;
  step = mode (steps);
endfunction
