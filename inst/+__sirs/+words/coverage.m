## What the ranges over the scenarios of a comparison cover, and what they do
## not, as a cell of sentences.  The shares AVERTED have a row a scenario, and
## the INPUTS are those that vary.

function sentences = coverage (averted, inputs)
  is_left_out = any (isnan (averted), 2);
  if (nnz (! is_left_out) == 1)
    sentences = {["There are no ranges, since there is one scenario.  ", ...
                  "Give a fit's draws, or a sweep, to see how sure this is."]};
  else
    sentences = {sprintf(["Numbers are medians over %d scenarios, and ", ...
                          "brackets hold the middle 95%%.  They cover the ", ...
                          "values given for %s.  They do not cover errors ", ...
                          "in other inputs, chance, or what the model ", ...
                          "leaves out, such as a new variant."],
                         nnz (! is_left_out),
                         __sirs.words.list ({inputs.name}))};
    if (columns (averted) > 1)
      sentences{1} = [sentences{1} "  The best plan is the one that ", ...
                      "averts most, whatever its doses."];
    endif
  endif
  if (any (is_left_out))
    sentences{end+1} = sprintf ("Left out for holding a NaN: %d more.",
                                nnz (is_left_out));
  endif
endfunction
