## The first cells under the header in these columns: enough to show how they
## relate, and few enough to be quick.

function cells = top_rows (sheet, list)
  [most_rows, most_cells] = deal (200, 2e4);
  n_rows = min (most_rows, ceil (most_cells / numel (list)));
  cells = sheet.cells(2:min (end, n_rows + 1), list);
endfunction
