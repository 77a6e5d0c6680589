## The fields NAMES of M, as text.  Unset fields, vectors and the default
## distribution are left out.
##
## NAMES are chosen from the parameters of the paper.  Any other field follows
## them if it differs from its default, so that no caption hides it.  The
## groups' names are for +words/named_groups.m, since they must stay plain text.

function text = describe (m, names)
  ## Labels may then name the infection's curve, and not the dose's.
  if (! isempty (m.infection) && ! any (strcmp ("waning", names)))
    names{end+1} = "waning";
  endif
  text = strjoin ([describe_fields(m, names), describe_extensions(m), ...
                   describe_groups(m)], ", ");
endfunction

function parts = describe_fields (m, names = fieldnames (m)')
  parts = {};
  for name = names
    value = m.(name{1});
    if (strcmp (name{1}, "rates") && ! isempty (value))
      parts{end+1} = sprintf ("%d listed classes", numel (value));
    elseif (ischar (value) && ! strcmp (value, "two-point"))
      parts{end+1} = [value " " name{1}];
    elseif (isscalar (value) && isfinite (value))
      parts{end+1} = sprintf ("%s = %.4g", name{1}, value);
    endif
  endfor
endfunction

function parts = describe_extensions (m)
  in_paper = {"R0", "omega", "sigma", "p", "gamma", "mu", "efficacy", ...
              "waning", "k", "strategy", "distribution", "rates", ...
              "fractions", "names"};
  parts = {};
  for [default, name] = rmfield (sirs_model (),
                                 [in_paper, __sirs.model.group_fields(m)])
    value = m.(name);
    if (isequal (value, default) || isempty (value))
      continue;
    elseif (strcmp (name, "peak_date") && isscalar (value) && isfinite (value))
      parts{end+1} = ["transmission peaks on " __sirs.words.day(value)];
    elseif (isnumeric (value) && isscalar (value))
      parts{end+1} = sprintf ("%s = %.4g", name, value);
    elseif (isstruct (value) && ! strcmp (name, "current"))
      parts{end+1} = sprintf ("%s (%s)", name,
                              strjoin (describe_fields (value), ", "));
    else
      parts{end+1} = [name " as given"];
    endif
  endfor
endfunction

function parts = describe_groups (m)
  parts = {};
  if (isempty (m.contacts))
    return;
  endif
  m.population = __sirs.model.group_shares (m);
  for name = {"population", "uptake", "response", "severity", "observed"}
    if (any (m.(name{1})(:) != 1) || isempty (parts))
      parts{end+1} = [name{1} " = " describe_by_group(m.(name{1}))];
    endif
  endfor
  n = numel (m.population);
  parts = {sprintf("%d contact group%s (%s)", n, merge (n > 1, "s", ""),
                   strjoin (parts, ", "))};
endfunction

function text = describe_by_group (values)
  most_listed = 4;
  if (all (values == values(1)))
    text = sprintf ("%.4g", values(1));
  elseif (numel (values) <= most_listed)
    text = ["[" strtrim(sprintf ("%.3g ", values)) "]"];
  else
    text = sprintf ("%.3g to %.3g", min (values), max (values));
  endif
endfunction
