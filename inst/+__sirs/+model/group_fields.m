## The fields of M whose arrays go by contact group, and so are no sweep.

function names = group_fields (m)
  names = {};
  if (! isempty (m.contacts))
    names = {"population", "contacts", "uptake", "response", "severity", ...
             "observed"};
  endif
endfunction
