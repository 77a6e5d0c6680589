## Whether there is a NaN anywhere inside a value.

function answer = has_nan (value)
  if (isstruct (value))
    value = struct2cell (value);
  endif
  if (iscell (value))
    answer = any (cellfun (@has_nan, value(:)));
  else
    answer = isfloat (value) && numel (value) < 1e9 && any (isnan (value(:)));
  endif
endfunction
