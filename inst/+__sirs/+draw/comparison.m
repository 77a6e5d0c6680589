## Draw the page of sirs_compare for its RESULT, its SUMMARY and the SETTINGS of
## its plans: the burden by week, what each plan averts, and who gains.  The
## heading has the shares that they avert, also in any LONG_RUN.  The page may
## be handed on alone, so its notes spell out the plans, the model and any
## REMARKS.

function comparison (result, summary, settings, remarks, long_run)
  ## More panels would be too small to read.
  most_plans = 8;
  setting = settings{1};
  [~, order] = sort (summary.share_averted(:,2,1), "descend");
  shown = sort (order(1:min (end, most_plans)))';
  heading = {__sirs.words.compared(setting)};
  if (numel (shown) < numel (order))
    heading{2} = sprintf ("The %d of %d plans that avert most", most_plans,
                          numel (order));
  endif
  if (! isempty (long_run))
    heading{end+1} = of_shares (summary.share_averted(shown,:,1));
    heading{end+1} = ["In the long run, " of_shares(long_run(shown,:))];
  endif
  title_of = @(n) sprintf ("%c. %s", "A" + n - 1, result.names{shown(n)});
  titles = arrayfun (title_of, 1:numel (shown), "UniformOutput", false);
  runs = cellfun (@__sirs.model.runs, settings(shown), "UniformOutput", false);
  result.weekly = result.weekly(:,shown,:);
  scale = __sirs.words.scale (setting, result);
  shares = summary.share_averted(shown,:,:);
  cases = scale.of_total * summary.cases_averted(shown,:,:);
  doses = scale.of_total * summary.extra_doses(shown,2,1);

  sections = [__sirs.draw.plan_weeks(result, setting, vertcat (runs{:}),
                                     titles, scale), ...
              __sirs.draw.plan_ranges(shares(:,:,1), cases(:,:,1), doses,
                                      titles, setting, scale)];
  if (numel (setting.model.population) > 1)
    by_group = @(limits) permute (limits(:,2,2:end), [3, 1, 2]);
    sections(end+1) = __sirs.draw.gains (by_group (shares), by_group (cases),
                                         titles, setting.model, scale);
  endif
  ## The uptake differs from plan to plan.
  setting.model.uptake = 1;
  notes = {strjoin([__sirs.words.changes(settings(shown)), ...
                    {of_baseline(result, summary, setting, scale)}]), ...
           strjoin([of_ranges(result), remarks]), ...
           __sirs.words.assumptions(setting.model)};
  __sirs.draw.result_page ("sirs_compare", heading,
                           notes(! cellfun ("isempty", notes)), sections);
endfunction

## Such as "A averts 3% (1% to 4%) and B averts 12% (9% to 15%)".  LIMITS has a
## row [low, median, high] for each plan.
function text = of_shares (limits)
  of_plan = @(n) sprintf ("%c %s", "A" + n - 1,
                          __sirs.words.share_averted (limits(n,:)));
  text = __sirs.words.list (arrayfun (of_plan, 1:rows (limits),
                                      "UniformOutput", false));
endfunction

## A fit to seasons rests on the infections that were stated, and a reader can
## judge them more easily than R0.
function text = of_baseline (result, summary, setting, scale)
  per_person = scale.of_total * result.baseline.infections / scale.people;
  amounts = {__sirs.words.with_range(__sirs.model.middle_range (per_person),
                                     @__sirs.words.number,
                                     "infections per person")};
  if (! strcmp (__sirs.words.burden (setting.model), "infection"))
    amounts = [{__sirs.words.baseline_burden(summary, setting, scale)}, ...
               amounts];
  endif
  text = sprintf ("%s, there are %s%s.",
                  merge (isempty (setting.current), "Without doses",
                         "If today's programme carries on"),
                  __sirs.words.list (amounts),
                  merge (isinf (setting.years), " in a year",
                         __sirs.words.window (setting)));
endfunction

function sentences = of_ranges (result)
  n = nnz (! isnan (result.averted(:,1)));
  text = sprintf (["Results are medians over %d scenarios, with the ", ...
                   "middle 95%% in brackets. Below, a range runs from ", ...
                   "the least value to the greatest."], n);
  sentences = {text}(n > 1);
endfunction
