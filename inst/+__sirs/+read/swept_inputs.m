## The inputs that vary in a sweep, with a name and values each: those of its
## model M, and any supply or interval in the call's checked ARGS.

function inputs = swept_inputs (m, args)
  m = rmfield (m, [{"rates", "fractions", "current"}, ...
                   __sirs.model.group_fields(m)]);
  for [values, name] = __sirs.read.take_options (args, {"supply", "interval"})
    m.(name) = full (double (values));
  endfor
  inputs = varying (m, "");
endfunction

function inputs = varying (fields, prefix)
  inputs = struct ("name", {}, "values", {});
  for [values, name] = fields
    if (isstruct (values))
      inputs = [inputs, varying(values, [name "."])];
    elseif (isnumeric (values) && numel (values) > 1)
      inputs(end+1) = struct ("name", [prefix name], "values", values);
    endif
  endfor
endfunction
