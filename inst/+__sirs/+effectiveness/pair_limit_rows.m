## For each row, the rows [lower upper interval] that hold its limits, or 0.
## Limits belong to the estimate whose other labels they share.  Only among
## estimates with the same labels does the order of the rows count.

function limit_rows = pair_limit_rows (sheet)
  limit_rows = zeros (rows (sheet.cells), 3);
  if (isempty (sheet.limit_labels))
    return;
  endif
  labels = __sirs.sheet.plain (sheet.cells(sheet.body, sheet.limit_labels));
  is_statistic = __sirs.sheet.matches (labels, '^(n|se|sd|p|p.value|cases)$');
  row = sheet.body(! is_statistic);
  [group, order] = sort (group_by_labels (sheet, row));
  row = row(order);
  kind = sheet.limit_kind(row);

  is_estimate = kind == 0;
  count = @(is_so) accumarray (group, is_so)(group);
  first = lookup (group, group - 1) + 1;
  before = @(is_so) [0; cumsum(is_so)](first);
  for n = 1:3
    ## Where every estimate has these limits, they come in the same order.
    ## Otherwise they follow their estimate, if the group starts with one.
    is_limit = kind == n;
    is_complete = count (is_limit) == count (is_estimate);
    in_order = before (is_estimate) + cumsum (is_limit) - before (is_limit);
    owner = merge (is_complete, in_order, cumsum (is_estimate));
    at = find (is_limit & (is_complete | is_estimate(first)));
    at = at(accumarray (owner(at), 1, size (row))(owner(at)) == 1);
    limit_rows(row(is_estimate)(owner(at)), n) = row(at);
  endfor
endfunction

## A number for each row, which is the same for rows with the same labels.
function group = group_by_labels (sheet, row)
  ids = ones (size (row));
  for column = [setdiff(__sirs.effectiveness.label_columns (sheet),
                        sheet.limit_labels)(:)', sheet.columns.time]
    [labels, ~, id] = unique (__sirs.sheet.fold (sheet.cells(row, column)));
    is_filled = ! cellfun ("isempty", labels)(id);
    if (is_label (sheet, column, id(is_filled),
                  sheet.limit_kind(row(is_filled))))
      ids(:, end+1) = id;
    endif
  endfor
  [~, ~, group] = unique (ids, "rows");
  group = group(:);
endfunction

## Notes, counts and the numbers of rows are no labels: no value of theirs is
## shared by rows of different KIND, such as "lower" and "upper".  But times,
## and words to the left of the kind, are labels wherever limits have them.
function answer = is_label (sheet, column, id, kind)
  n_pairs = rows (unique ([id(:), kind(:)], "rows"));
  answer = (any (kind > 0)
            && ((any (kind == 0) && n_pairs > numel (unique (id)))
                || any (column == sheet.columns.time)
                || (column < sheet.limit_labels
                    && ! __sirs.effectiveness.holds_numbers (sheet, column))));
endfunction
