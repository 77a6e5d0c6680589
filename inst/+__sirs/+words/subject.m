## What averts the burden in a SETTING, to begin a sentence.

function text = subject (setting)
  text = merge (isempty (setting.current), "Vaccination",
                "Compared with today's programme, the new plan");
endfunction
