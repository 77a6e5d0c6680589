## What the plan of sirs_impact with these ARGS does if it is kept up, as a cell
## of sentences.  They follow the result for a window, which they must not
## spoil.

function sentences = long_run (args)
  sentences = {"Doses can put a wave off until after the time counted."};
  try
    answer = __sirs.model.quietly ("sirs_impact", args{:});
  catch
    sentences{2} = ["The long run could not be found; sirs_impact with ", ...
                    "\"years\", Inf says why."];
    return;
  end_try_catch
  [impact, setting] = deal (answer.impact, answer.setting);
  text = __sirs.words.verdict (answer.averted, impact, setting);
  if (strcmp (answer.last_warning, "sirs:several-long-runs"))
    text = [text ", as a mean: it depends on the year in which it starts"];
  elseif (isnan (impact.period + impact.baseline.period))
    text = [text ", to within about half a percentage point"];
  endif
  sentences{2} = ["In the long run, the same plan " text "."];
endfunction
