## The result of sirs_impact as a cell of sentences.  The first can stand alone,
## as a heading.

function sentences = impact (averted, result, setting)
  noun = __sirs.words.burden (setting.model);
  is_known = ! isnan (averted(:));
  if (isempty (averted))
    sentences = {"The sweep has no scenarios."};
  elseif (! any (is_known))
    sentences = {"There is no result, since every scenario holds a NaN."};
  elseif (isscalar (averted))
    sentences = [of_scenario(averted, result, noun), of_calendar(setting), ...
                 __sirs.words.seasons(setting.model, result), ...
                 of_cycles(result)];
  else
    sentences = [of_sweep(averted(:), result, noun, is_known), ...
                 of_exceptions(averted(:), result), of_calendar(setting), ...
                 __sirs.words.seasons(setting.model, result)];
  endif
endfunction

function sentences = of_scenario (averted, result, noun)
  baseline = result.baseline;
  [people, per_people] = __sirs.words.people (baseline.burden);
  count = @(amount) __sirs.words.number (people * amount);
  if (baseline.infections == 0)
    sentences = {"The disease dies out even without doses."};
  elseif (baseline.burden == 0)
    sentences = {"No infection is severe, so there is no burden to avert."};
  elseif (result.doses == 0 && averted == 0)
    sentences = {sprintf("With no doses, there are %s %ss %s.",
                         count (baseline.burden), noun, per_people)};
  else
    is_clear = abs (averted) > resolution (result);
    sentences = {verdict(averted, result, noun, is_clear), ...
                 sprintf("There are %s %ss %s with doses, and %s without.",
                         count (result.burden), noun, per_people,
                         count (baseline.burden))};
    if (! strcmp (noun, "infection"))
      sentences{end+1} = sprintf ("Infections of any kind go from %s to %s %s.",
                                  count (baseline.infections),
                                  count (result.infections), per_people);
    endif
    if (is_clear && averted > 0 && isfinite (result.doses))
      sentences{end+1} = ...
        sprintf ("That takes %s doses %s, or %s doses for each %s averted.",
                 count (result.doses), per_people,
                 __sirs.words.number (result.doses_per_averted), noun);
      return;
    endif
  endif
  if (isinf (result.doses))
    sentences{end+1} = "The policy takes doses without limit.";
  elseif (result.doses > 0)
    sentences{end+1} = sprintf ("The policy takes %s doses %s.",
                                count (result.doses), per_people);
  endif
endfunction

function text = verdict (averted, result, noun, is_clear)
  share = __sirs.words.percent (abs (averted));
  if (abs (averted) < 5e-4)
    share = "under 0.1%";
  endif
  if (result.infections == 0)
    text = sprintf ("Vaccination averts all %ss: the disease dies out.", noun);
  elseif (! is_clear)
    text = sprintf ("Vaccination makes no measurable difference to %ss.", noun);
  elseif (averted < 0)
    text = sprintf ("Vaccination does harm: %ss rise by %s.", noun, share);
  else
    text = sprintf ("Vaccination averts %s of %ss.", share, noun);
  endif
endfunction

## The accuracy of the share averted.
function share = resolution (result)
  share = merge (isnan (result.period + result.baseline.period), 0.005, 1e-4);
endfunction

function sentences = of_calendar (setting)
  calendar = __sirs.words.campaigns (setting);
  sentences = {["Doses are given " calendar "."]}(! isempty (calendar));
endfunction

function sentences = of_cycles (result)
  with = cycle (result.period);
  without = cycle (result.baseline.period);
  if (strcmp (with, without))
    sentences = {["The disease " with "."]}(! isempty (with));
  else
    sentences = {["With doses, the disease " with "."], ...
                 ["Without doses, the disease " without "."]};
    sentences = sentences(! [isempty(with), isempty(without)]);
  endif
  if (isnan (result.period + result.baseline.period) && result.doses > 0)
    sentences{end+1} = ["The share averted is good to about half a ", ...
                        "percentage point."];
  endif
  if (! isempty (sentences))
    sentences{end+1} = "Single years differ from these means.";
  endif
endfunction

## Empty if all years are alike.
function text = cycle (period)
  text = "";
  if (isnan (period))
    text = "comes in waves that never repeat";
  elseif (period > 0 && ! __sirs.model.divides (period, 1))
    text = ["has a cycle of " __sirs.words.duration(period)];
  endif
endfunction

function sentences = of_sweep (averted, result, noun, is_known)
  shown = __sirs.model.median_scenario (averted, result);
  [people, per_people] = __sirs.words.people (result.baseline.burden(shown));
  amount = @(values, unit) spread (values, shown, @__sirs.words.number, unit);
  has_doses = any (result.doses > 0 | abs (averted) > 0);
  if (has_doses)
    shares = spread (averted, shown, @__sirs.words.percent, ["of " noun "s"]);
    doses = amount (people * result.doses, ["doses " per_people]);
    if (! isnan (result.doses_per_averted(shown)))
      doses = [doses ", or " amount(result.doses_per_averted,
                                    ["doses for each " noun " averted"])];
    endif
    sentences = {["Vaccination averts " shares "."], ["That takes " doses "."]};
  else
    sentences = {["With no doses, there are ", ...
                  amount(people * result.burden, [noun "s " per_people]) "."]};
  endif
  n = nnz (is_known);
  sentences{end+1} = sprintf (["Of %d scenario%s, this is the one with the ", ...
                               "median %s; brackets hold the middle 95%% ", ...
                               "of all."], n, merge (n > 1, "s", ""),
                              merge (has_doses, "share averted", "burden"));
endfunction

## The SHOWN one of VALUES and its UNIT, and then their range if it says more.
function text = spread (values, shown, as_text, unit)
  limits = __sirs.model.middle_range (values);
  texts = arrayfun (as_text, [values(shown), limits([1, 3])],
                    "UniformOutput", false);
  texts = strrep (texts, "Inf", "infinitely many");
  text = [texts{1} " " unit];
  if (! isequal (texts{:}))
    text = sprintf ("%s (%s to %s)", text, texts{2:3});
  endif
endfunction

function sentences = of_exceptions (averted, result)
  baseline = result.baseline;
  is_irregular = ! isnan (averted) & isnan (result.period + baseline.period);
  cases = {
    "the doses end the disease",   averted == 1 & result.infections == 0
    "the doses do harm",           averted < -resolution(result)
    "there is no burden to avert", baseline.burden == 0
    "no doses are given",          result.doses == 0 & any(result.doses > 0)
    "a cycle takes over a year",   max(result.period, baseline.period) > 1
    "the long run never repeats",  is_irregular};
  sentences = {};
  for row = cases(cellfun (@any, cases(:,2)),:)'
    sentences{end+1} = sprintf ("In %d of them, %s.", nnz (row{2}), row{1});
  endfor
  if (any (isnan (averted)))
    sentences{end+1} = sprintf ("Left out for holding a NaN: %d more.",
                                nnz (isnan (averted)));
  endif
endfunction
