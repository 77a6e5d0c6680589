## The paper's figures or tables, as KIND is "figure" or "table": a struct
## array.  Each has a file of its own, which gives its title, its options (see
## exhibit_model), a function that computes it and, for a figure, one that
## draws it.

function list = exhibits (kind)
  ids = struct ("figure", {{"1", "2", "3", "4", "5", "6", "A1", "A2"}},
                "table", {{"1", "2", "3", "4"}}).(kind);
  for n = numel (ids):-1:1
    exhibit = feval ([kind "_" lower(ids{n})]);
    exhibit.id = ids{n};
    exhibit.name = [kind " " ids{n}];
    list(n) = exhibit;
  endfor
endfunction
