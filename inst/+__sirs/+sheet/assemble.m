## A matrix with these TEXTS at their ROW and COLUMN, without the rows that have
## none, and the numbers of the rows that are KEPT.

function [cells, kept] = assemble (row, column, texts)
  [kept, ~, row] = unique (row(:));
  shape = [numel(kept), max([0; column(:)])];
  if (isempty (kept))
    error ("sirs:cannot-read", "the file is no table: it is empty");
  endif
  __sirs.sheet.check_limit ("columns", shape(2), "the table has");
  __sirs.sheet.check_limit ("cells", prod (shape), "the table has");
  cells = repmat ({""}, shape);
  cells(sub2ind (shape, row(:), column(:))) = texts;
endfunction
