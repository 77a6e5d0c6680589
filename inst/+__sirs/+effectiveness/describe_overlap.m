## The warning, if any, that the entries AT with times T are not one series:
## their times repeat, or a pooled bin spans others.

function caution = describe_overlap (sheet, at, t, given)
  caution = {};
  [~, one_of, time_of] = unique (t, "rows");
  if (numel (one_of) < rows (t))
    caution = {"sirs:mixed-series", ...
               describe_mixture(sheet, at, t, one_of(time_of)(:), given)};
  elseif (any (spans_others (t)))
    caution = {"sirs:pooled-row", describe_pooled(sheet, at, spans_others (t))};
  endif
endfunction

## A point at the edge of a bin is not within it.
function answer = spans_others (t)
  is_point = t(:, 1) == t(:, 2);
  t(is_point, :) += [-1, 1] .* eps (t(is_point, 1));
  [t, order] = sortrows (t, [1, -2]);
  least_later_end = flipud (cummin ([Inf; t(end:-1:2, 2)]));
  answer(order, 1) = least_later_end <= t(:, 2);
endfunction

function text = describe_pooled (sheet, at, is_pooled)
  if (isempty (sheet.wide))
    place = __sirs.sheet.list_lines (sheet, at.row(is_pooled));
    rule = {"line", num2cell(sheet.lines(at.row(is_pooled)))};
  else
    place = ["line ", num2str(sheet.lines(1))];
    rule = {"time", sheet.cells(at.time(is_pooled))};
  endif
  text = sprintf (["a bin on %s spans others, so a fit would count the ", ...
                   "same people twice; if it is pooled from them, drop it ", ...
                   "with \"exclude\", %s"], place, __sirs.sheet.as_code (rule));
endfunction

## Each entry has a TWIN, which stands for all with its time.
function text = describe_mixture (sheet, at, t, twin, given)
  repeated = twin == twin(find (twin != (1:rows (t))', 1));
  text = sprintf ("times repeat, as on %s, so there may be several series",
                  __sirs.sheet.list_lines (sheet, at.row(repeated)));
  headings = unique (sheet.above(sheet.columns.estimate), "stable");
  if (numel (headings) > 1 && ! isempty (sheet.wide))
    text = sprintf ("%s; choose one of the headings %s as \"protection\"", text,
                    __sirs.sheet.quote (headings));
    __sirs.sheet.propose (sheet, "protection", num2cell (headings), text);
    return;
  endif

  others = __sirs.effectiveness.label_columns (sheet);
  ids = zeros (rows (t), numel (others));
  for n = 1:numel (others)
    [~, ~, ids(:, n)] = unique (sheet.cells(at.row, others(n)));
  endfor
  differs = any (ids != ids(twin, :), 1);
  if (! any (differs))
    text = [text, "; no column tells them apart"];
    return;
  endif
  ## Columns of counts differ too, but labels have fewer values.
  is_label = differs & max (ids, [], 1) < numel (unique (at.row));
  shown = others(merge (any (is_label), is_label, differs));
  text = sprintf ("%s; they differ in %s, so choose one with \"where\"", text,
                  __sirs.sheet.name_columns (sheet, shown));
  needed = others(first_series (ids, t, differs));
  added = [__sirs.sheet.key_of(sheet, needed);
           num2cell(sheet.cells(at.row(1), needed))];
  if (isempty (needed))
    added = first_lines (sheet, at, t);
  endif
  if (! isempty (added))
    where = [given.where, added];
    __sirs.sheet.propose (sheet, "where", {where}, text);
    text = sprintf ("%s, such as %s", text, __sirs.sheet.as_code (where));
  endif
endfunction

## The columns of labels that pick out the first entry's series.  It starts from
## those shared with the most similar entry of another time, and drops each that
## only cuts the series short.
function is_needed = first_series (ids, t, differs)
  is_same = ids == ids(1, :);
  [~, mate] = max ((1 + sum (is_same, 2)) .* any (t != t(1, :), 2));
  is_needed = differs & is_same(mate, :);
  n_differences = sum (! is_same(:, is_needed), 2);
  n_clashes = count_clashes (t(n_differences == 0, :));
  for n = fliplr (find (is_needed))
    without = n_differences - ! is_same(:, n);
    if (nnz (is_needed) > 1 && count_clashes (t(without == 0, :)) <= n_clashes)
      [is_needed(n), n_differences] = deal (false, without);
    endif
  endfor
endfunction

## Where no label picks it out, the first series ends as the times start again.
function pair = first_lines (sheet, at, t)
  most_lines = 30;
  last = find (diff (t(:, 1)) <= 0, 1);
  pair = {};
  if (last >= 2 && last <= most_lines)
    pair = {"line"; num2cell(unique (sheet.lines(at.row(1:last))))'};
  endif
endfunction

function count = count_clashes (t)
  t = sortrows (t);
  count = nnz (t(2:end, 1) < cummax (t(1:end-1, 2))
               | ! any (diff (t, 1, 1), 2));
endfunction
