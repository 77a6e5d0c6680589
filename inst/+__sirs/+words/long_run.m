## What the plans of a window do if they are kept up, as a cell of sentences.
## ARGS are the function's name and arguments for that long run, and VERDICT_OF
## puts the answer into words.  The window's result is already printed, so a
## failure here is no error, and leaves the ANSWER empty.

function [sentences, answer] = long_run (args, verdict_of)
  answer = [];
  sentences = {"Doses can put a wave off until after the time counted."};
  try
    answer = __sirs.model.quietly (args{:});
  catch
    sentences{2} = ["The long run could not be found; " args{1} " with ", ...
                    "\"years\", Inf says why."];
    return;
  end_try_catch
  impact = answer.impact;
  sentences{2} = ["In the long run, " verdict_of(answer) "."];
  if (strcmp (answer.last_warning, "sirs:several-long-runs"))
    sentences{3} = ["That is a mean, since the long run can depend on the ", ...
                    "year in which a plan starts; \"years\", Inf gives ", ...
                    "the range."];
  elseif (any (isnan (impact.period + impact.baseline.period)
               & ! isnan (impact.burden)))
    sentences{3} = "That is good to about half a percentage point.";
  endif
endfunction
