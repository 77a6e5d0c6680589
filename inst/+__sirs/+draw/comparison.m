## Draw the page of sirs_compare for its RESULT, its SUMMARY and the SETTINGS of
## its plans: the burden by week, what each plan averts, and who gains.  Under
## the heading go the shares that they avert in any LONG_RUN, and the first of
## any REMARKS.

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
  heading = [heading, remarks(1:min (end, 1))];
  if (! isempty (long_run))
    of_plan = @(n) sprintf ("%c averts %s", "A" + n - 1,
                            __sirs.words.percent (long_run(shown(n))));
    parts = arrayfun (of_plan, 1:numel (shown), "UniformOutput", false);
    heading{end+1} = ["In the long run, ", __sirs.words.list(parts)];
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
  notes = {__sirs.words.assumptions(setting.model), ...
           of_infections(result, setting, scale)};
  __sirs.draw.result_page ("sirs_compare", heading, notes, sections);
endfunction

## A fit to seasons rests on the infections that were stated, and a reader can
## judge them more easily than R0.
function text = of_infections (result, setting, scale)
  rates = result.baseline.infections * scale.of_total / scale.whole;
  text = sprintf ("%s, there are %s.",
                  merge (isempty (setting.current), "Without doses",
                         "Under today's programme"),
                  __sirs.words.with_range (__sirs.model.middle_range (rates),
                                           @__sirs.words.number,
                                           "infections per person per year"));
endfunction
