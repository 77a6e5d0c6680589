## The columns that hold neither times, estimates nor limits.

function list = label_columns (sheet)
  chosen = sheet.columns;
  list = 1:numel (sheet.names);
  list(ismember (list, [chosen.time, chosen.estimate, chosen.limits(:)', ...
                        sheet.wide])) = [];
endfunction
