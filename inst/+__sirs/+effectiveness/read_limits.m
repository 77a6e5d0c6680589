## Complete the ESTIMATES of the entries AT with the limits that their margins
## imply, and those in other cells.  NAMED is the option "ci".

function [estimates, notes] = read_limits (sheet, at, estimates, named, decimal)
  notes = {};
  if (isequal (named, {"none"}))
    estimates.values(:, 2:3) = NaN;
    return;
  elseif (! isempty (named) && any (sheet.columns.limits))
    estimates.values(:, 2:3) = NaN;
  endif
  ## Any refusal from here on is one of the limits.
  __sirs.sheet.propose (sheet, "ci", {{"none"}});
  roles = __sirs.effectiveness.classify (sheet.names);
  ## The blank last column, which label_rows adds, names no level.
  levels = [roles.level, NaN];
  levels(isnan (levels)) = level_of_table (sheet);
  check_level (sheet, at.estimate, estimates, levels, named,
               any (! isnan (estimates.values(:, 2:3)), 2));

  parts = {"limit", 1, 2, "a limit"; "limit", 1, 3, "a limit";
           "interval", 2:3, 2:3, "two limits, such as 47 to 57"};
  for n = find (any (sheet.columns.limits, 1) | any (sheet.limit_rows, 1))
    [kind, source, target, what] = parts{n, :};
    index = at.limits(:, n);
    text = __sirs.sheet.plain (sheet.cells(index));
    parsed = __sirs.effectiveness.parse_estimates (text, kind, decimal);
    if (! all (parsed.is_read))
      __sirs.effectiveness.refuse_unreadable (
        sheet, index(find (! parsed.is_read, 1)), what, "ci");
    endif
    values = parsed.values(:, source);
    check_level (sheet, index, parsed, levels, named,
                 any (! isnan (values), 2));
    known = estimates.values(:, target);
    bad = find (any (abs (values - known) > 0, 2), 1);
    if (! isempty (bad))
      __sirs.sheet.refuse_cell (sheet, index(bad),
                                ["differs from the limits elsewhere in ", ...
                                 "its row; choose with \"ci\""]);
    endif
    estimates.values(:, target) = merge (isnan (values), known, values);
  endfor

  has_margin = (! isnan (estimates.margin)
                & all (isnan (estimates.values(:, 2:3)), 2));
  if (any (has_margin))
    check_level (sheet, at.estimate, estimates, levels, named, has_margin);
    [reach, notes] = read_margins (sheet, estimates.margin(has_margin));
    estimates.values(has_margin, 2:3) = (estimates.values(has_margin, 1)
                                         + reach .* [-1, 1]);
  endif
  __sirs.sheet.propose (sheet, "ci", {});
endfunction

function [reach, notes] = read_margins (sheet, margins)
  errors_to_limit = 1.959963984540054;
  named = merge (isempty (sheet.wide), sheet.columns.estimate,
                 1:numel (sheet.above));
  roles = __sirs.effectiveness.classify ([sheet.names(named), ...
                                          sheet.above(named)]);
  captions = __sirs.effectiveness.classify ([sheet.captions; {""}]);
  reach = margins;
  meaning = ["the distance to each 95% limit; if it is a standard error, ", ...
             "add \"\xC2\xB1 SE\" to the header"];
  if (any (roles.has_error) || any (captions.margin_is_error))
    reach *= errors_to_limit;
    meaning = ["a standard error, as the table says, so the 95% limits ", ...
               "are 1.96 times as far"];
  endif
  notes = {sprintf("The number after \xC2\xB1 is taken as %s.", meaning)};
endfunction

## The percent of confidence on which titles, footnotes and headings agree, or
## NaN.
function level = level_of_table (sheet)
  used = nonzeros ([sheet.columns.estimate(:); sheet.columns.limits(:)]);
  corner = 1:min (sheet.wide) - 1;
  roles = __sirs.effectiveness.classify ([sheet.captions; sheet.above(used)(:);
                                          sheet.names(corner)(:)]);
  level = unique (roles.level(roles.interval & ! isnan (roles.level)));
  level = merge (isscalar (level), level, NaN);
endfunction

## Trials that looked early report levels such as 95.03%, which are as good.
function check_level (sheet, index, parsed, levels, named, has_limits)
  level = parsed.level;
  in_header = levels(:)(ceil (index / rows (sheet.cells)));
  in_label = sheet.limit_level(mod (index - 1, rows (sheet.cells)) + 1);
  level = merge (isnan (level), merge (isnan (in_label), in_header, in_label),
                 level);
  bad = find (has_limits & abs (level - 95) > 0.5, 1);
  if (! isempty (bad) && isempty (named))
    __sirs.sheet.refuse_cell (sheet, index(bad),
                              ["has %g%% limits, and a fit takes 95%% ", ...
                               "ones; name its column as \"ci\" to use ", ...
                               "them as they are, or give \"ci\", \"none\""],
                              level(bad));
  endif
endfunction
