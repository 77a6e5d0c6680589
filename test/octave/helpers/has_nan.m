## Whether there is a NaN anywhere inside a value.  Two fields of an impact are
## let off: a long run may have no period, and no doses avert nothing.  So is
## the chance of being best in a sweep that has no scenarios.

function answer = has_nan (value)
  if (isstruct (value))
    excused = {"period", "doses_per_averted"};
    if (isfield (value, "chance_best") && isempty (value.averted))
      excused{end+1} = "chance_best";
    endif
    value = struct2cell (rmfield (value, excused(isfield (value, excused))));
  endif
  if (iscell (value))
    answer = any (cellfun (@has_nan, value(:)));
  else
    answer = isfloat (value) && numel (value) < 1e9 && any (isnan (value(:)));
  endif
endfunction
