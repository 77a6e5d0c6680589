## A table as sirs_table returns it: with the paper's printed values, if REQUEST
## has the paper's parameters.

function t = compute (caller, table, request)
  t = __sirs.paper.compute (caller, table, request);
  t.paper = [];
  t.differs = false (size (t.values));
  t.notes = repmat ({""}, size (t.values));
  original = __sirs.paper.compute (caller, table,
                                   __sirs.read.model_request (caller, {}));
  ## The paper's tables cover both strategies, and any population that mixes
  ## evenly.
  free = {"strategy", "population", "names"};
  if (! isequal (rmfield (t.model, free), rmfield (original.model, free))
      || ! isequal (t.columns, original.columns))
    return;
  endif

  t.paper = str2double (table.paper);
  t.paper(strcmp (table.paper, "--")) = 0;
  decimals = cellfun ("numel", regexprep (table.paper, '^[^.]*\.?', ""));
  t.differs = abs (t.values - t.paper) > 0.5 * 10 .^ -decimals;
  for n = find (t.differs)'
    [row, column] = ind2sub (size (t.values), n);
    t.notes{n} = table.explain (row, column);
  endfor
endfunction
