## Print the numbers T of TABLE in aligned columns, and then its notes.

function aligned_table (table, t)
  quantities = cellstr (table.quantity);
  notes = unique (t.notes'(t.differs'), "stable");
  lines = char ([{""; ""}; regexprep(t.rows, '^.*: class', "  class")]);
  for j = 1:numel (t.columns)
    quantity = quantities{min (j, end)};
    block = flush_right (arrayfun (@(x) show (x, quantity), t.values(:,j),
                                   "UniformOutput", false), "here");
    if (! isempty (t.paper))
      [~, note] = ismember (t.notes(:,j), notes);
      marks = char ([{""}, arrayfun(@mark, note', "UniformOutput", false)]);
      block = [block, gap(block, 1), flush_right(table.paper(:,j), "paper"), ...
               marks];
    endif
    block = flush_right (num2cell (block, 2), t.columns{j});
    lines = [lines, gap(lines, 2), block];
  endfor
  lines = cellstr (lines);
  rule = repmat ("-", 1, max (cellfun ("numel", lines)));

  printf ("Table %s: %s\n", t.id, t.title);
  caption = __sirs.model.describe (t.model, table.parameters);
  __sirs.print.sentences ([{caption}, __sirs.words.named_groups(t.model)]);
  printf ("%s\n", rule, lines{1:2 - isempty(t.paper)}, rule, lines{3:end},
          rule);
  for n = 1:numel (notes)
    printf ("%s\n", __sirs.words.wrap ([mark(n) " " notes{n}]));
  endfor
endfunction

function text = show (x, quantity)
  if (isnan (x))
    text = "";
  elseif (strcmp (quantity, "parameter"))
    text = sprintf ("%.7g", x);
  elseif (strcmp (quantity, "months") && isinf (x))
    text = "never";
  elseif (isinf (x) || (strcmp (quantity, "months") && x == 0))
    text = "unreachable";
  elseif (x != 0 && (x < 0.1 || x >= 1e5))
    text = sprintf ("%.3g", x);
  else
    decimals = struct ("months", 2, "Rv", 3, "doses", 4).(quantity);
    text = sprintf ("%.*f", decimals, x);
  endif
endfunction

function text = mark (n)
  text = {"", "*", "+", "#", "&"}{n + 1};
endfunction

## Unlike strjust, this keeps the trailing blanks that align the marks.
function block = flush_right (entries, heading)
  entries = [{heading}; entries];
  width = max (cellfun ("numel", entries));
  block = char (cellfun (@(entry) [blanks(width - numel (entry)), entry],
                         entries, "UniformOutput", false));
endfunction

function block = gap (beside, width)
  block = repmat (" ", rows (beside), width);
endfunction
