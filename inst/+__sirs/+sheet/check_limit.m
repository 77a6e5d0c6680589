## Refuse an AMOUNT of "bytes", "cells" or "columns" that could exhaust memory
## or patience.  The message starts with SUBJECT, such as "the file has".

function check_limit (what, amount, subject)
  ## A spreadsheet has as many columns.
  most = struct ("bytes", 20e6, "cells", 20e6, "columns", 16384);
  if (amount > most.(what))
    error ("sirs:too-large", "%s %d %s, and the limit is %d; save less of it",
           subject, amount, what, most.(what));
  endif
endfunction
