## Where the parts of each estimate that "where" and "exclude" keep are, as
## linear indices of the sheet's cells.  From here on the long and the wide
## layout are alike.

function [at, notes, cautions] = locate_entries (sheet, given)
  chosen = sheet.columns;
  [which, row] = ndgrid (1:numel (chosen.estimate), sheet.body);
  [which, row] = deal (which(:), row(:));
  implied = struct ();
  if (isempty (chosen.time))
    implied.time = sheet.names(chosen.estimate)(:)(which);
  endif
  [is_kept, notes, named] = __sirs.sheet.select_rows (sheet, row, given,
                                                      implied);
  ## "Lower" is an ordinary label to a user who asks for it and for no other.
  is_estimate = sheet.limit_kind(row) == 0;
  if (any (is_kept & is_estimate)
      || ! any (ismember (sheet.limit_labels, named)))
    is_kept &= is_estimate;
  endif
  [which, at.row] = deal (which(is_kept)(:), row(is_kept)(:));

  index = @(row, column) row + rows (sheet.cells) * (column - 1);
  column = chosen.estimate(:)(which);
  limits = chosen.limits;
  limits(limits == 0) = columns (sheet.cells);
  at.estimate = index (at.row, column);
  at.limits = index (at.row, limits(which, :));
  limit_rows = sheet.limit_rows(at.row, :);
  in_rows = index (limit_rows, column);
  at.limits(limit_rows > 0) = in_rows(limit_rows > 0);
  at.unit = index (at.row, [chosen.unit, columns(sheet.cells)](1));
  if (isempty (chosen.time))
    at.time = index (1, column);
  else
    at.time = index (at.row, chosen.time);
  endif

  notes = [describe_layout(sheet, limit_rows, named), notes];
  cautions = {};
  unpaired = setdiff (find (sheet.limit_kind), [sheet.limit_rows(:); at.row]);
  if (! isempty (unpaired) && ! any (sheet.limit_kind(at.row))
      && ! all (all (limit_rows(:, 1:2), 2) | limit_rows(:, 3))
      && ! isequal (given.ci, {"none"}))
    cautions = {"sirs:skipped-rows", ...
                sprintf(["skipped the limits on %s, whose labels do not ", ...
                         "tie them to one estimate"],
                        __sirs.sheet.list_lines (sheet, unpaired))};
  endif
endfunction

function notes = describe_layout (sheet, limit_rows, named)
  chosen = sheet.columns;
  name = @(list) __sirs.sheet.name_columns (sheet, nonzeros (list'));
  if (isempty (chosen.time))
    note = sprintf ("The header is line %d, whose times are %s", sheet.lines(1),
                    name (chosen.estimate));
  else
    note = sprintf ("The header is line %d: time is %s; protection is %s",
                    sheet.lines(1), name (chosen.time), name (chosen.estimate));
  endif
  if (any (chosen.limits(:)))
    note = [note, "; limits are ", name(chosen.limits)];
  endif
  if (any (limit_rows(:)))
    note = [note, "; limits are on ", ...
            __sirs.sheet.list_lines(sheet, nonzeros (limit_rows))];
  endif
  notes = {[note, "."]};
  if (any (sheet.is_heading))
    notes{end+1} = sprintf ("Taken for headings or footnotes: %s.",
                            __sirs.sheet.list_lines (sheet, sheet.is_heading));
  endif
  for column = intersect (named, find (sheet.is_copied))(:)'
    notes{end+1} = sprintf ("A blank in %s stands for the label above.",
                            name (column));
  endfor
endfunction
