## The years that a SETTING counts, to end a clause: " in the year from 1 Aug".
## It is empty for the long run.

function text = window (setting)
  text = "";
  if (isfinite (setting.years))
    span = regexprep (__sirs.words.duration (setting.years), '^1 ', "");
    text = [" in the " span " from " __sirs.words.day(setting.start)];
  endif
endfunction
