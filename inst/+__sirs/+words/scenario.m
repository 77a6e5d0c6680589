## The share AVERTED, the burdens and the doses of the RUNS of one scenario, as
## a cell of sentences.

function sentences = scenario (averted, runs, setting)
  [baseline, result] = runs.result;
  noun = __sirs.words.burden (setting.model);
  scale = __sirs.words.scale (setting, baseline.burden);
  count = @(amount) __sirs.words.number (scale.whole * amount);
  has_current = ! isempty (setting.current);
  is_unchanged = __sirs.model.is_unchanged (runs);
  is_gain = false;
  is_absent = baseline.infections == 0 && result.infections == 0;
  if (is_absent && has_current && ! is_unchanged && isfinite (setting.years))
    sentences = {["The disease has died out " runs(1).phrase ", and with ", ...
                  "no imports nothing brings it back", ...
                  __sirs.words.window(setting) "."]};
  elseif (is_absent)
    sentences = {["The disease dies out " merge(has_current, "", "even "), ...
                  runs(1).phrase, merge(has_current && ! is_unchanged,
                                        [", and " runs(2).phrase], "") "."]};
  elseif (baseline.burden == 0 && result.burden == 0)
    sentences = {"No infection is severe, so there is no burden to avert."};
  elseif (is_unchanged)
    sentences = {sprintf("%s, there are %s %ss%s.",
                         merge (has_current, "Under today's programme",
                                "With no doses"),
                         count (baseline.burden), noun, scale.unit)};
  else
    [verdict, is_clear] = __sirs.words.verdict (averted, result, setting);
    is_gain = is_clear && averted > 0;
    sentences = {[__sirs.words.subject(setting) " " verdict, ...
                  __sirs.words.window(setting) "."], ...
                 sprintf("There are %s %ss%s %s, and %s %s.",
                         count (result.burden), noun, scale.unit,
                         runs(2).phrase, count (baseline.burden),
                         merge (has_current, runs(1).phrase, "without"))};
    if (is_clear && isempty (scale.per))
      sentences{end+1} = sprintf ("That is %s %ss %s.",
                                  count (abs (baseline.burden - result.burden)),
                                  noun, merge (is_gain, "averted", "more"));
    endif
    if (! strcmp (noun, "infection"))
      sentences{end+1} = sprintf ("Infections of any kind go from %s to %s%s.",
                                  count (baseline.infections),
                                  count (result.infections), scale.unit);
    endif
  endif
  sentences = [sentences, of_doses(runs, setting, scale, is_gain)];
endfunction

function sentences = of_doses (runs, setting, scale, is_gain)
  [baseline, result] = runs.result;
  count = @(amount) __sirs.words.number (scale.whole * amount);
  doses = [count(result.doses) " doses" scale.unit];
  extra = __sirs.model.extra_doses (result.doses, baseline.doses);
  has_current = ! isempty (setting.current);
  if (isinf (result.doses))
    sentences = {"The policy takes doses without limit."};
  elseif (! has_current)
    sentences = {[merge(is_gain, "That", "The policy") " takes " doses "."]};
    sentences = sentences(result.doses > 0);
  elseif (__sirs.model.is_unchanged (runs))
    sentences = {["It takes " doses "."]};
  elseif (extra == 0)
    sentences = {["The new plan takes " doses ", as many as today's."]};
  else
    sentences = {sprintf("The new plan takes %s, which is %s %s than today's.",
                         doses, count (abs (extra)),
                         merge (extra > 0, "more", "fewer"))};
  endif
  if (is_gain && extra > 0 && isfinite (extra))
    sentences{end+1} = ["The number needed to vaccinate is ", ...
                        __sirs.words.number(result.doses_per_averted), ...
                        merge(has_current, " extra", "") " doses for each ", ...
                        __sirs.words.burden(setting.model) " averted."];
  endif
endfunction
