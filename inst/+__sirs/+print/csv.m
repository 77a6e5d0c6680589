## The table T as CSV text.  The paper's printed values, if any, follow each
## column, and the last column explains where they differ.

function text = csv (t)
  cells = [{"Row"}; t.rows];
  for j = 1:numel (t.columns)
    cells(:,end+1) = [t.columns(j); num2cell(t.values(:,j))];
    if (! isempty (t.paper))
      cells(:,end+1) = [{[t.columns{j} " (paper)"]}; num2cell(t.paper(:,j))];
    endif
  endfor
  if (! isempty (t.paper))
    notes = arrayfun (@(n) row_note (t, n), (1:numel (t.rows))',
                      "UniformOutput", false);
    cells(:,end+1) = [{"Differences"}; notes];
  endif
  text = __sirs.files.csv_text (cells);
endfunction

function text = row_note (t, n)
  notes = unique (t.notes(n,t.differs(n,:)), "stable");
  for j = 1:numel (notes)
    marked = t.columns(strcmp (t.notes(n,:), notes{j}));
    notes{j} = [strjoin(marked, ", ") ": " notes{j}];
  endfor
  text = strjoin (notes, "  ");
endfunction
