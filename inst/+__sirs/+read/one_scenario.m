## The arguments for the long run of scenario number INDEX alone, of a call of
## sirs_impact with the model M, the checked ARGS and an answer of size DIMS.

function args = one_scenario (m, args, dims, index)
  policy = __sirs.read.take_options (args, {"supply", "interval", "eta", ...
                                            "campaigns", "every", "rollout", ...
                                            "start"});
  for swept = __sirs.read.swept_inputs (m, args)
    value = (swept.values + zeros (dims))(index);
    if (isfield (policy, swept.name))
      policy.(swept.name) = value;
    else
      m = setfield (m, strsplit (swept.name, "."){:}, value);
    endif
  endfor
  args = [{m}, [fieldnames(policy), struct2cell(policy)]'(:)'];
endfunction
