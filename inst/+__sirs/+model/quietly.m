## The first three outputs of the gateway for the function NAME with these
## arguments, as the fields averted, impact and setting.  It serves the summary
## of a call that has had its own warnings, so it shows none; last_warning is
## the identifier of the last.

function answer = quietly (name, varargin)
  [message, id] = lastwarn ("", "");
  warning ("on", "sirs:several-long-runs", "local");
  unwind_protect
    args = [{name}, varargin];
    evalc ("[averted, impact, setting] = __sirs__ (args{:});");
    answer = struct ("averted", averted, "impact", impact,
                     "setting", {setting});
    [~, answer.last_warning] = lastwarn ();
  unwind_protect_cleanup
    lastwarn (message, id);
  end_unwind_protect
endfunction
