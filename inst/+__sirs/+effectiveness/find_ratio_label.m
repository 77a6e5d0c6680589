## A label of the entries AT, or a heading above them, that calls them ratios,
## or "".  Estimates that no ratio of a vaccine could be are not doubted.

function label = find_ratio_label (sheet, at, estimates)
  most_ratio = 10;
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
  labels = unique (labels);
  ## It must start so, unlike "1 - HR".
  ratio = ['^((un)?adj[a-z.]*|crude)?[ _]?(a?([hor]r|irr)($| ?[(,])|', ...
           'relative.risk|((hazard|odds|risk|rate|incidence).){0,2}ratio)'];
  is_ratio = __sirs.sheet.matches (__sirs.sheet.plain (labels), ratio);
  label = [labels(is_ratio); {""}]{1};
endfunction
