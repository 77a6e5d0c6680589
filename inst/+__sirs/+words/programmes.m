## When and to whom the RUNS of a SETTING give doses, as a cell of sentences.

function sentences = programmes (runs, setting)
  m = setting.model;
  if (isempty (setting.current))
    calendar = __sirs.words.campaigns (runs(2), m);
    sentences = {["Doses are given " calendar "."]}(! isempty (calendar));
    return;
  endif
  sentences = {["Today's programme " __sirs.words.doses_of(runs(1), m) "."]};
  if (! __sirs.model.is_unchanged (runs))
    sentences{2} = ["The new plan " __sirs.words.doses_of(runs(2), m) "."];
  endif
endfunction
