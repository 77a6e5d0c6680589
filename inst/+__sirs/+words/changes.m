## What each plan of a comparison does, given their SETTINGS, as a cell of
## sentences.  A plan takes what it does not name from the call and the model,
## and this shows what that came to.

function sentences = changes (settings)
  [sentences, today] = deal ({}, []);
  if (! isempty (settings{1}.current))
    runs = __sirs.model.runs (settings{1});
    today = runs(1);
    sentences = __sirs.words.programmes (runs, settings{1});
    sentences = sentences(1);
  endif
  for setting = [settings{:}]
    runs = __sirs.model.runs (setting);
    ## A plan with no campaigns can still have boosters.
    if (! isempty (runs(2).campaigns))
      sentences{end+1} = sprintf ("\"%s\" %s.", setting.name,
                                  __sirs.words.doses_of (runs(2),
                                                         setting.model, today));
    endif
  endfor
endfunction
