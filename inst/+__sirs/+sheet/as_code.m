## The value of an option as Octave code.  A cell of one is written as its item.

function code = as_code (value)
  if (iscell (value))
    code = strjoin (cellfun (@__sirs.sheet.as_code, value(:)', "UniformOutput",
                             false), ", ");
    if (! isscalar (value))
      code = ["{", code, "}"];
    endif
  elseif (ischar (value))
    code = ["\"", undo_string_escapes(value), "\""];
    [~, is_utf8] = __sirs.sheet.to_utf8 (uint8 (code));
    if (! is_utf8)  # as a file's name may not be
      code = ["\"", sprintf("\\%03o", double (uint8 (value))), "\""];
    endif
  elseif (isempty (value))
    code = "[]";
  else
    code = mat2str (value);
  endif
endfunction
