## The result of sirs_impact as a cell of sentences.  The first can stand alone,
## as a heading.  LONG_RUN_ARGS takes the number of a scenario, and gives the
## arguments of sirs_impact for its long run.

function sentences = impact (averted, result, setting, long_run_args)
  if (isempty (averted))
    sentences = {"The sweep has no scenarios."};
    return;
  elseif (all (isnan (averted(:))))
    sentences = {"There is no result, since every scenario holds a NaN."};
    return;
  endif
  m = setting.model;
  runs = __sirs.model.runs (setting, result);
  shown = __sirs.model.median_scenario (averted, result);
  if (isscalar (averted))
    sentences = __sirs.words.scenario (averted, runs, setting);
    last = of_cycles (runs, setting);
  else
    [sentences, last] = __sirs.words.sweep (averted(:), runs, setting);
  endif
  ## A plan can give its first dose after the window.
  has_plan = (! __sirs.model.is_unchanged (runs)
              || (isempty (setting.current)
                  && ! isempty (__sirs.model.calendars (runs(2), m))));
  if (isfinite (setting.years) && has_plan)
    long_run = __sirs.words.long_run ([{"sirs_impact"}, long_run_args(shown)],
                                      @kept_up);
    if (! isscalar (averted))
      long_run = regexprep (long_run, '^In the long run',
                            "In that scenario's long run");
    endif
    sentences = [sentences, long_run];
  endif
  sentences = [sentences, __sirs.words.programmes(runs, setting), ...
               __sirs.words.seasons(m, runs), last];
endfunction

function text = kept_up (answer)
  text = ["the same plan ", ...
          __sirs.words.verdict(answer.averted, answer.impact, answer.setting)];
endfunction

function sentences = of_cycles (runs, setting)
  cycles = arrayfun (@(run) __sirs.words.cycle (run.result.period), runs,
                     "UniformOutput", false);
  is_window = isfinite (setting.years);
  if (isempty ([cycles{:}]))
    sentences = {};
    return;
  elseif (is_window)
    sentences = {["Until the start, the disease " cycles{1} "."]};
  elseif (isequal (cycles{:}))
    sentences = {["The disease " cycles{1} "."]};
  else
    say = @(n) [__sirs.words.capital(runs(n).phrase) ", the disease ", ...
                cycles{n} "."];
    sentences = {say(2), say(1)}(! cellfun ("isempty", cycles([2, 1])));
  endif
  if (isnan (runs(1).result.period + runs(2).result.period)
      && ! __sirs.model.is_unchanged (runs))
    sentences{end+1} = ["The share averted is good to about half a ", ...
                        "percentage point."];
  endif
  if (! is_window)
    sentences{end+1} = "Single years differ from these means.";
  elseif (__sirs.model.has_several_starts (runs(1).result, setting))
    sentences{end+1} = ["These are means over the years in which the ", ...
                        "start could fall, and any one can differ."];
  else
    sentences{end+1} = "A start in another of its years would differ.";
  endif
endfunction
