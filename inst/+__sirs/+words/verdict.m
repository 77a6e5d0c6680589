## What the plan of a SETTING does to the burden, given the share AVERTED and
## the RESULT of one scenario: such as "averts 20% of infections".  IS_CLEAR is
## false if the share is within its error of 0.

function [text, is_clear] = verdict (averted, result, setting)
  cases = [__sirs.words.burden(setting.model) "s"];
  is_clear = abs (averted) > __sirs.model.resolution (result, setting);
  share = merge (abs (averted) < 5e-4, "under 0.1%",
                 __sirs.words.percent (abs (averted)));
  if (averted == -Inf)
    text = ["does harm: it lets " cases " come back"];
  elseif (result.infections == 0 && result.baseline.infections == 0)
    text = "makes no difference: the disease dies out either way";
  elseif (result.infections == 0)
    text = ["averts all " cases ": the disease dies out"];
  elseif (! is_clear)
    text = ["makes no measurable difference to " cases];
  elseif (averted < 0)
    text = ["does harm: " cases " rise by " share];
  else
    text = ["averts " share " of " cases];
  endif
endfunction
