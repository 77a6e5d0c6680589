## Raise the error for an option NAME, quoted as SHOWN, that is not among the
## NAMES of a function that reads its own options.

function unknown_option (name, shown, names)
  try
    owners = __sirs__ ("option_owners", name);
  catch
    ## Reading a file needs no compiled part.
    owners = "";
  end_try_catch
  if (isempty (owners))
    problem = ["unknown option " shown];
  else
    problem = ["there is no option " shown " here; it is an option of " owners];
  endif
  error ("sirs:unknown-option", "%s; the options here are %s", problem,
         strjoin (names(:)', ", "));
endfunction
