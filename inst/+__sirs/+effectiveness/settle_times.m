## The bins [from to] of the entries AT in one unit, and that unit's name.  An
## open bin ends at the follow-up given, or else at Inf.  The follow-up also
## closes a last bin that is far wider than the rest.

function [t, name, notes, cautions] = settle_times (sheet, at, times,
                                                    has_estimate, given)
  [names, days] = __sirs.effectiveness.units ();
  [unit, wanted, note] = __sirs.effectiveness.assign_units (
    sheet, at, times, find (strcmp (names, given.unit)));
  name = names{wanted};
  factor = reshape (days(unit), size (unit)) / days(wanted);
  check_bins (sheet, at, times, unit, times.t .* factor);
  [t, notes] = __sirs.effectiveness.count_whole_units (times, unit);
  notes = [{note}, notes];
  t .*= factor;

  cautions = {};
  is_overlong = are_overlong (t);
  ## A pooled row ends at the same made-up time.
  is_open = ismember (t(:, 2), [Inf; t(is_overlong, 2)]);
  if (isempty (given.follow_up))
    for n = find (is_overlong & has_estimate, 1)(:)'
      cautions = {"sirs:wide-bin", ...
                  sprintf(["the last bin, %g to %g %s on line %d, is far ", ...
                           "wider than the rest, and a fit averages over ", ...
                           "all of it; if it means \"and over\", name its ", ...
                           "true end as \"follow_up\""], t(n, :), name,
                          sheet.lines(at.row(n)))};
    endfor
  elseif (any (is_open))
    bad = find (is_open & t(:, 1) >= given.follow_up, 1);
    if (! isempty (bad))
      __sirs.sheet.propose (sheet, "follow_up", {[]});
      __sirs.sheet.refuse_cell (sheet, at.time(bad),
                                ["starts at %g %s, so \"follow_up\" must ", ...
                                 "be later than that, not %g"], t(bad, 1), name,
                                given.follow_up);
    endif
    t(is_open, 2) = min (t(is_open, 2), given.follow_up);
    notes{end+1} = sprintf ("The last bin ends at %g %s, given \"follow_up\".",
                            max (t(is_open, 2)), name);
  else
    notes{end+1} = "No bin is open, so \"follow_up\" has no effect.";
  endif
endfunction

## Tables write "4 and over" as 4 to 100, or to 999.
function answer = are_overlong (t)
  ## Honest bins often double or treble in width from one to the next.
  most_growth = 5;
  is_last = t(:, 1) == max (t(:, 1));
  width = t(:, 2) - t(:, 1);
  is_earlier = t(:, 2) < max (t(is_last, 2)) & ! is_last;
  usual = max ([0; width(is_earlier); diff(unique (t(:, 1)))]);
  answer = is_last & isfinite (width) & usual > 0 & width > most_growth * usual;
endfunction

function check_bins (sheet, at, times, unit, t)
  bad = find (t(:, 2) < t(:, 1), 1);
  if (! isempty (bad))
    __sirs.sheet.refuse_cell (sheet, at.time(bad, end),
                              ["makes a bin that ends before it starts; ", ...
                               "mend it, or name other columns as \"time\""]);
  endif
  ## A workbook stores a date as days since 1900: these are 1982 to 2064.
  is_serial = times.is_bare & times.t(:, 1) >= 3e4 & times.t(:, 1) < 6e4;
  is_date = ((is_serial & (sheet.is_workbook || any (t(:, 1) < t(:, 2))))
             | (unit(:, 1) == 4 & times.t(:, 1) >= 1900));
  if (any (is_date))
    __sirs.sheet.refuse_cell (sheet, at.time(find (is_date, 1)),
                              ["is a date, and no time since a dose; ", ...
                               "retype a range as \"2 to 4\", or name ", ...
                               "other columns as \"time\""]);
  endif
endfunction
