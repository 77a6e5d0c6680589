## The numbers of a figure or table, after its id, title and model.

function data = compute_exhibit (caller, exhibit, request)
  [m, extras] = exhibit_model (caller, exhibit, request);
  data = struct ("id", exhibit.id, "title", exhibit.title, "model", m);
  for [value, name] = exhibit.compute (m, extras{:})
    data.(name) = value;
  endfor
endfunction
