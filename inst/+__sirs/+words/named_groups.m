## A sentence with the names of the groups of M, in a cell, if it has any.

function sentences = named_groups (m)
  sentences = {};
  if (! isempty (m.names))
    sentences = {[merge(isscalar (m.names), "Population: ", "Groups: "), ...
                  strjoin(m.names, "; ") "."]};
  endif
endfunction
