## The unit of both ends of each time, and that of the result.  A cell's own
## unit comes first, then a column of units, the header, and the unit WANTED.

function [unit, wanted, note] = assign_units (sheet, at, times, wanted)
  names = __sirs.effectiveness.units ();
  unit = share_ends (times.unit);
  [labels, ~, label_of] = unique (sheet.cells(at.unit));
  roles = __sirs.effectiveness.classify (labels);
  unit = fill_in (unit, roles.unit(:)(label_of(:)));
  bad = find (! unit(:, 1) & ! cellfun ("isempty", sheet.cells(at.unit)), 1);
  if (! isempty (bad))
    __sirs.sheet.refuse_cell (sheet, at.unit(bad), "is none of the units %s",
                              __sirs.sheet.quote (names));
  endif
  unit = fill_in (unit, share_ends (header_units (sheet)));

  stated = unique (nonzeros (unit));
  source = "as the table says";
  if (isscalar (stated))
    unit = fill_in (unit, stated);  # as in "2-4 weeks", "5-9", "10-14"
  elseif (isempty (stated) && ! isempty (wanted))
    unit(:) = stated = wanted;
    source = "as \"unit\" says";
  endif
  bad = find (! unit(:, 1), 1);
  if (isempty (stated))
    __sirs.sheet.propose (sheet, "unit", {guess_unit(times.t)});
    __sirs.sheet.refuse_cell (sheet, at.time(bad),
                              ["has no unit, nor has its header; name ", ...
                               "\"unit\" as one of %s"],
                              __sirs.sheet.quote (names));
  elseif (! isempty (bad))
    __sirs.sheet.refuse_cell (sheet, at.time(bad),
                              ["has no unit, and other times are in %s; ", ...
                               "add its own, or leave it out with \"exclude\""],
                              strjoin (names(stated), " and "));
  endif

  wanted = [wanted, stated(1)](1);
  note = sprintf ("Times are in %s, %s", strjoin (names(stated), " and "),
                  source);
  if (any (stated != wanted))
    note = sprintf ("%s, and are converted to %s at 365.25 days a year", note,
                    names{wanted});
  endif
  note(end+1) = ".";
endfunction

## Only for advice.  Studies rarely run past 100 weeks or months, and bins of
## months tend to end at quarters of a year.
function name = guess_unit (t)
  t = t(t > 0 & isfinite (t));
  if (any (t > 100))
    name = "days";
  elseif (all (t <= 12) || mean (mod (t, 3) == 0) > 1 / 2)
    name = "months";
  else
    name = "weeks";
  endif
endfunction

## A heading from the row above, or a wide table's corner, counts only if it is
## about time, and so not "Age (years)".
function unit = header_units (sheet)
  own = __sirs.effectiveness.classify (sheet.names);
  above = __sirs.effectiveness.classify (sheet.above);
  above.unit(above.is_other) = 0;
  if (isempty (sheet.wide))
    ends = sheet.columns.time([1, end]);
    unit = fill_in (own.unit(ends), above.unit(ends));
  else
    own.unit(sheet.wide) = 0;
    named = unique (nonzeros ([above.unit(sheet.wide), ...
                               own.unit(own.time >= 2)]));
    unit = [0, 0] + sum (named) * isscalar (named);
  endif
endfunction

function unit = share_ends (unit)
  unit = fill_in (unit, fliplr (unit));
endfunction

function unit = fill_in (unit, fallback)
  unit += (unit == 0) .* fallback;
endfunction
