## The options of the call that ends a reader's MESSAGE, or [] if it has none.

function options = pasted_call (message)
  options = [];
  call = regexp (message, '\n  sirs_read_\w+ \(([^\n]*)\)$', "tokens", "once");
  if (! isempty (call))
    options = eval (["{", call{1}, "}"])(2:end);
  endif
endfunction
