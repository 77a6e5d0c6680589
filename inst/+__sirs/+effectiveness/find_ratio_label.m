## A label of the entries AT, or a heading above them, that calls them ratios,
## or "".  Estimates that no ratio of a vaccine could be are not doubted.

function label = find_ratio_label (sheet, at, estimates)
  most_ratio = 10;
  ## A table with more is no published one, and all would take seconds.
  most_labels = 2000;
  label = "";
  values = estimates.values(:, 1);
  if (any (estimates.has_percent | values < 0 | values > most_ratio))
    return;
  endif
  others = __sirs.effectiveness.label_columns (sheet);
  labels = [sheet.cells(unique (at.row), others)(:);
            sheet.above(sheet.columns.estimate)(:)];
  if (! isempty (sheet.wide))
    labels = [labels; sheet.names(others(others < sheet.wide(1)))(:)];
  endif
  ## Under a header such as "VE", a caption only says how it was computed.
  own = __sirs.effectiveness.classify (sheet.names(sheet.columns.estimate));
  if (all (own.estimate < 2))
    labels = [labels; sheet.captions];
  endif
  [labels, ~, label_of] = unique (labels);
  [~, order] = sort (accumarray (label_of(:), 1), "descend");
  labels = labels(order(1:min (end, most_labels)));
  roles = __sirs.effectiveness.classify (labels);
  label = [labels(roles.is_ratio); {""}]{1};
endfunction
