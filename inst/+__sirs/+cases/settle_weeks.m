## The first days of the weeks whose years and numbers are in PARTS, for the
## cells at this INDEX of the sheet.  RULE is the option "weeks", and ROLES are
## those of the dates' headers.

function [days, note] = settle_weeks (sheet, index, parts, roles, rule)
  [year, week] = deal (parts(:, 1), parts(:, 2));
  exists = @(rule) (week >= 1 & __sirs.cases.week_start (year, week, rule)
                                < __sirs.cases.week_start (year + 1, 1, rule));
  reason = "";
  if (! isempty (rule))
  elseif (any (roles.iso) != any (roles.mmwr))
    [rule, reason] = deal (merge (any (roles.iso), "iso", "mmwr"),
                           ", as the header says");
  elseif (all (exists ("iso")) != all (exists ("mmwr")))
    [rule, reason] = deal (merge (all (exists ("iso")), "iso", "mmwr"),
                           ", as a week 53 shows");
  else
    [rule, reason] = deal (merge (any (roles.epi), "mmwr", "iso"),
                           "; \"weeks\" names the other rule");
  endif

  wrong = find (! exists (rule), 1);
  if (! isempty (wrong))
    __sirs.sheet.propose (sheet, "weeks", setdiff ({"iso", "mmwr"}, rule));
    __sirs.sheet.refuse_cell (sheet, index(wrong),
                              ["is no week, since %d has no week %d under ", ...
                               "%s rules; see \"weeks\" and \"exclude\""],
                              year(wrong), week(wrong), upper (rule));
  endif
  days = __sirs.cases.week_start (year, week, rule);
  note = sprintf ("Weeks follow the %s rules, from %s%s.", upper (rule),
                  merge (strcmp (rule, "iso"), "Monday to Sunday",
                         "Sunday to Saturday"), reason);
endfunction
