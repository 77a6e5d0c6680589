## The first days of the weeks whose years and numbers are in PARTS, for the
## cells at this INDEX of the sheet.  RULE is the option "weeks", and ROLES are
## those of the dates' headers.

function [days, note] = settle_weeks (sheet, index, parts, roles, rule)
  [year, week] = deal (parts(:, 1), parts(:, 2));
  exists = @(rule) (week >= 1 & __sirs.cases.week_start (year, week, rule)
                                < __sirs.cases.week_start (year + 1, 1, rule));
  reason = "";
  if (isempty (rule))
    [rule, reason] = choose_rule (roles, all (exists ("iso")),
                                  all (exists ("mmwr")));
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

function [rule, reason] = choose_rule (roles, fits_iso, fits_mmwr)
  if (any (roles.iso) != any (roles.mmwr))
    [is_iso, reason] = deal (any (roles.iso), ", as the header says");
  elseif (fits_iso != fits_mmwr)
    [is_iso, reason] = deal (fits_iso, ", as a week 53 shows");
  else
    is_iso = ! any (roles.epi);
    reason = "; \"weeks\" names the other rule";
  endif
  rule = merge (is_iso, "iso", "mmwr");
endfunction
