## Print a cell of texts as a TABLE: its first column flush left, as names are,
## and the others flush right.

function text_table (table)
  widths = cellfun (@__sirs.words.width, table);
  padding = arrayfun (@blanks, max (widths, [], 1) - widths,
                      "UniformOutput", false);
  for n = 1:rows (table)
    others = [padding(n,2:end); table(n,2:end)];
    others(1,:) = strcat ({"  "}, others(1,:));
    printf ("%s\n", deblank (["  ", table{n,1}, padding{n,1}, others{:}]));
  endfor
  fflush (stdout);
endfunction
