## Say which VALUES of an OPTION might settle the refusal that comes next, the
## likeliest first, for __sirs.sheet.read_or_advise to try.  A value has the
## form that __sirs.sheet.options gives it, and [] drops the option.  HOLDER is
## the sheet or the options.  Where no refusal follows, PROBLEM says what the
## option would mend.

function propose (holder, option, values, problem = "")
  ## An Octave error can carry only text, but a map is shared by its copies.
  advice = holder.advice;
  advice("proposal") = struct ("option", option, "values", {values(:)'},
                               "problem", problem);
endfunction
