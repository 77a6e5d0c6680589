## The sheet from its HEADER row down, with the columns' "names".  With a HEADER
## of 0, it gets a first row of blank names.

function sheet = start_at (sheet, header)
  kept = [max(header, 1), header+1:rows(sheet.cells)];
  sheet.cells = sheet.cells(kept, :);
  sheet.lines = sheet.lines(kept);
  sheet.widths = sheet.widths(kept);
  if (header == 0)
    sheet.cells(1, :) = {""};
    sheet.widths(1) = mode (sheet.widths);
  elseif (has_row_names (sheet))
    sheet.cells(1, :) = circshift (sheet.cells(1, :), 1, 2);
    sheet.widths(1)++;
  endif
  sheet.names = sheet.cells(1, :);
endfunction

## R's write.table numbers the rows, and gives that column no cell in the
## header.
function answer = has_row_names (sheet)
  answer = (rows (sheet.cells) > 1 && isempty (sheet.cells{1, end})
            && all (sheet.widths(2:end) == sheet.widths(1) + 1)
            && all (cellfun (@(name) all (isdigit (name)),
                             __sirs.sheet.top_rows (sheet, 1)))
            && strcmp (sheet.cells{2, 1}, "1"));
endfunction
