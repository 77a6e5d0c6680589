## What a comparison in this SETTING counts, as a heading.

function text = compared (setting)
  text = ["What each plan averts", ...
          merge(isinf (setting.years), " in a year of the long run",
                __sirs.words.window (setting)), ...
          merge(isempty (setting.current), "", ", beside today's programme")];
endfunction
