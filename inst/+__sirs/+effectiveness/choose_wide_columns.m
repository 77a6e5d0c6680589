## As choose_columns, for a table whose headers are the times.  It has several
## columns of estimates, each with a row of limits, and none of times.
## "protection" may name a heading that spans some of them.

function chosen = choose_wide_columns (sheet, given)
  ## In "2-4 weeks, lower" the time would hide what the column is.
  [~, ~, unit_words] = __sirs.effectiveness.units ();
  names = __sirs.sheet.plain (sheet.names);
  any_unit = ['(?<![a-z])(', strjoin(unit_words, "|"), ')(?![a-z])'];
  roles = __sirs.effectiveness.classify (regexprep (names, any_unit, " "));
  roles = __sirs.effectiveness.match_limit_names (sheet, roles);
  is_time = ismember (1:numel (names), sheet.wide);
  is_limit = any (roles.limits, 1) & ! is_time;
  has_digits = __sirs.sheet.matches (names, '\d');
  is_pooled = (__sirs.effectiveness.says_pooled (names) & ! is_limit
               & ! roles.is_other);

  ## "Overall (7-179)" is listed, so that it is skipped with a warning.
  wanted = find (is_time | (is_pooled & has_digits));
  if (! isempty (given.protection))
    wanted = wanted(__sirs.sheet.is_named (sheet.above(wanted),
                                           given.protection{1}));
  endif
  chosen = struct ("time", [], "estimate", wanted, "unit", [],
                   "limits", zeros (numel (wanted), 3));
  if (! (isempty (given.ci) || isequal (given.ci, {"none"})))
    __sirs.sheet.propose (sheet, "ci", {[]});
    __sirs.errors.refuse (["the headers on line %d are times, so each has ", ...
                           "its own limits, and \"ci\" can only be \"none\""],
                          sheet.lines(1));
  endif

  ## A time that was not understood must not pass for a label.
  is_odd = (has_digits & ! (is_time | is_limit | is_pooled | roles.is_other)
            & (1:numel (names) >= sheet.wide(1)
               | __sirs.sheet.matches (names, '^[?=<>\d]|^[a-z]{3}-\d')));
  if (any (is_odd))
    __sirs.effectiveness.refuse_unreadable (
      sheet, sub2ind (size (sheet.cells), 1, find (is_odd, 1)),
      "a time, as the headers beside it are", "time");
  endif
  if (isempty (given.ci) && any (is_limit))
    for n = 1:numel (wanted)
      chosen.limits(n, :) = __sirs.effectiveness.find_limits (
        sheet, roles, wanted(n), is_time | is_pooled, sheet.wide);
    endfor
  endif
endfunction
