## A name for each group of the model M: its own, or else such as "Group 2".

function names = group_names (m)
  names = m.names;
  n = numel (m.population);
  if (isempty (names) && n <= 1)
    names = {"Everyone"};
  elseif (isempty (names))
    names = arrayfun (@(g) sprintf ("Group %d", g), 1:n,
                      "UniformOutput", false);
  endif
endfunction
