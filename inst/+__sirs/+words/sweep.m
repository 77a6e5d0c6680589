## The shares AVERTED, the burdens and the doses of the RUNS of a sweep, as a
## cell of SENTENCES about one of its scenarios.  EXCEPTIONS counts the odd
## ones.

function [sentences, exceptions] = sweep (averted, runs, setting)
  [baseline, result] = runs.result;
  noun = __sirs.words.burden (setting.model);
  shown = __sirs.model.median_scenario (averted, result);
  scale = __sirs.words.scale (setting, baseline.burden(shown));
  total = @(amounts, unit) spread (scale.whole * amounts, shown,
                                   @__sirs.words.number, [unit scale.unit]);
  is_unchanged = __sirs.model.is_unchanged (runs);
  if (is_unchanged)
    sentences = {[merge(isempty (setting.current), "With no doses",
                        "Under today's programme"), ...
                  ", there are " total(result.burden, [noun "s"]) "."]};
  else
    shares = spread (averted, shown, @__sirs.words.percent,
                     ["of " noun "s" __sirs.words.window(setting)]);
    sentences = {[__sirs.words.subject(setting) " averts " shares "."]};
    if (isempty (scale.per))
      sentences{end+1} = ["That is " total(baseline.burden - result.burden,
                                           [noun "s averted"]) "."];
    endif
    sentences = [sentences, of_doses(result, setting, shown, total)];
  endif
  n = nnz (! isnan (averted));
  sentences{end+1} = sprintf (["Of %d scenario%s, this is the one with ", ...
                               "the median %s; brackets hold the middle ", ...
                               "95%% of all."], n, merge (n > 1, "s", ""),
                              merge (is_unchanged, "burden", "share averted"));
  exceptions = of_exceptions (averted, result, setting);
endfunction

function sentences = of_doses (result, setting, shown, total)
  extra = __sirs.model.extra_doses (result.doses, result.baseline.doses);
  doses = merge (isempty (setting.current), "doses", "extra doses");
  if (! any (extra))
    sentences = {["It takes no " doses "."]};
  elseif (extra(shown) < 0)
    sentences = {["It saves " total(-extra, "doses") "."]};
  else
    sentences = {["It takes " total(extra, doses) "."]};
  endif
  if (extra(shown) > 0)
    unit = [doses " for each " __sirs.words.burden(setting.model) " averted"];
    sentences{2} = ["The number needed to vaccinate is ", ...
                    spread(result.doses_per_averted, shown,
                           @__sirs.words.number, unit) "."];
  endif
endfunction

## The SHOWN one of VALUES and its UNIT, and then their range if it says more.
function text = spread (values, shown, as_text, unit)
  limits = __sirs.model.middle_range (values);
  limits(2) = values(shown);
  text = __sirs.words.with_range (limits, as_text, unit);
endfunction

function sentences = of_exceptions (averted, result, setting)
  baseline = result.baseline;
  plan = merge (isempty (setting.current), "vaccination", "the new plan");
  is_irregular = ! isnan (averted) & isnan (result.period + baseline.period);
  is_harm = averted < -__sirs.model.resolution (result, setting);
  cases = {
    [plan " ends the disease"],       averted == 1 & result.infections == 0
    [plan " does harm"],              is_harm
    [plan " lets the disease back"],  averted == -Inf
    "there is no burden to avert",    baseline.burden == 0 & averted == 0
    "no doses are given",             result.doses == 0 & any(result.doses > 0)
    "a cycle takes over a year",      max(result.period, baseline.period) > 1
    "the long run never repeats",     is_irregular};
  sentences = {};
  for row = cases(cellfun (@any, cases(:,2)),:)'
    sentences{end+1} = sprintf ("In %d of the scenarios, %s.", nnz (row{2}),
                                row{1});
  endfor
  if (any (isnan (averted)))
    sentences{end+1} = sprintf ("Left out for holding a NaN: %d more.",
                                nnz (isnan (averted)));
  endif
endfunction
