## A label of the entries AT, or a heading above them, that calls them ratios,
## or "".  A label is not doubted if it has an estimate that no ratio of a
## vaccine could be.

function label = find_ratio_label (sheet, at, estimates)
  most_ratio = 10;
  ## A table with more is no published one, and all would take seconds.
  most_labels = 2000;
  label = "";
  values = estimates.values(:, 1);
  is_doubted = ! (estimates.has_percent | values < 0 | values > most_ratio);
  others = __sirs.effectiveness.label_columns (sheet);
  labels_of = @(is_so) sheet.cells(unique (at.row(is_so)), others)(:);
  labels = labels_of (is_doubted);
  if (all (is_doubted))
    labels = [labels; headings(sheet, others)];
  elseif (any (is_doubted))
    labels(ismember (labels, labels_of (! is_doubted))) = [];
  endif
  if (isempty (labels))
    return;
  endif
  [labels, ~, label_of] = unique (labels);
  [~, order] = sort (accumarray (label_of(:), 1), "descend");
  labels = labels(order(1:min (end, most_labels)));
  roles = __sirs.effectiveness.classify (labels);
  label = [labels(roles.is_ratio); {""}]{1};
endfunction

## The texts that speak of every estimate.  OTHERS are the columns of labels.
function texts = headings (sheet, others)
  texts = sheet.above(sheet.columns.estimate)(:);
  if (! isempty (sheet.wide))
    texts = [texts; sheet.names(others(others < sheet.wide(1)))(:)];
  endif
  ## Under a header such as "VE", a caption only says how it was computed.
  own = __sirs.effectiveness.classify (sheet.names);
  if (all (own.estimate(sheet.columns.estimate) < 2))
    texts = [texts; sheet.captions];
  endif
endfunction
