## When transmission peaks in the model M, and the burden in its two RUNS, as a
## cell of sentences.  It is empty without seasons.

function sentences = seasons (m, runs)
  sentences = {};
  if (! any (m.seasonality(:) > 0))
    return;
  endif
  sentences = {["Transmission peaks on ", ...
                __sirs.words.peak_dates(m.peak_date) "."]};
  days = cellfun (@highest_day, {runs.result}, "UniformOutput", false);
  if (__sirs.model.is_unchanged (runs))
    parts = days(1)(! isempty (days{1}));
  else
    parts = strcat (days, {" "}, {runs.phrase});
    parts = fliplr (parts(! cellfun ("isempty", days)));
  endif
  if (! isempty (parts))
    sentences{2} = [__sirs.words.capital(__sirs.words.burden (m)), ...
                    "s peak around " strjoin(parts, ", and ") "."];
  endif
endfunction

## Empty for a sweep, for a run that dies out, is steady or never repeats, and
## for a window that holds only the rise or the fall of a wave.
function text = highest_day (run)
  text = "";
  if (! isempty (run.t) && run.period > 0 && run.burden > 0)
    [~, at] = max (run.weekly);
    is_whole = run.t(1) == 0 && run.t(end) == run.period;
    if (is_whole || ! any (at == [1, numel(run.t)]))
      text = __sirs.words.day (run.t(at));
    endif
  endif
endfunction
