## Print the ids and titles of the figures or tables, or return them.

function list = list_exhibits (kind)
  found = exhibits (kind);
  if (nargout > 0)
    list = struct ("id", {found.id}, "title", {found.title});
  else
    printf ("%4s  %s\n", [{found.id}; {found.title}]{:});
  endif
endfunction
