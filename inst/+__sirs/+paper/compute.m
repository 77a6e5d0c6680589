## The numbers of a figure or table, after its id, title and model.

function data = compute (caller, definition, request)
  ## The model was judged as it was read, and each call below would repeat that.
  for id = {"sirs:contacts", "sirs:sweep-or-groups", "sirs:no-ageing"}
    warning ("off", id{1}, "local");
  endfor
  [m, extras, left_out] = __sirs.paper.choose_model (caller, definition,
                                                     request);
  data = struct ("id", definition.id, "title", definition.title, "model", m);
  if (any (strcmp (definition.options(:,2), "omitted")))
    data.left_out = left_out;
  endif
  for [value, name] = definition.compute (m, extras{:})
    data.(name) = value;
  endfor
endfunction
