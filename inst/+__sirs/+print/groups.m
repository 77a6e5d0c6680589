## Print what each contact group gets and gains in an IMPACT, if there are
## several.  A sweep is shown by the scenario with the median share AVERTED.

function groups (averted, impact, setting)
  m = setting.model;
  shares = __sirs.model.group_shares (m);
  known = find (! isnan (averted(:)));
  if (isscalar (shares) || isempty (known))
    return;
  endif
  shown = __sirs.model.median_scenario (averted, impact);
  runs = __sirs.model.runs (setting, impact);
  scale = __sirs.words.scale (setting, impact.baseline.burden(shown));
  words = @(as_text, values) arrayfun (as_text, values, "UniformOutput", false);
  count = @(values) words (@__sirs.words.number,
                           scale.by_group .* values(shown,:));
  has_current = ! isempty (setting.current);
  is_unchanged = __sirs.model.is_unchanged (runs);
  by_group = __sirs.model.share_averted (impact.groups.burden,
                                         impact.baseline.groups.burden);
  doses = impact.groups.doses;
  if (! is_unchanged)
    doses = __sirs.model.extra_doses (doses, impact.baseline.groups.doses);
  endif

  table = [{"Group"}, __sirs.words.group_names(m)
           {"People"}, words(@__sirs.words.percent, shares)
           {merge(has_current, "Today", runs(1).label)}, ...
           count(impact.baseline.groups.burden)
           {runs(2).label}, count(impact.groups.burden)
           {"Averted"}, words(@__sirs.words.percent, by_group(shown,:))
           {merge(has_current && ! is_unchanged, "Extra doses", "Doses")}, ...
           count(doses)];
  if (isempty (scale.per))
    table(2,2:end) = words (@__sirs.words.number, m.population(:)');
  endif
  has_doses = has_current || ! is_unchanged;
  table = table([true(1, 3), ! is_unchanged, ! is_unchanged, has_doses],:);
  if (iscell (setting.dates) && ! isequal (setting.dates{:}))
    table(end+1,:) = [{"Dates"}, cellfun(@brief, setting.dates,
                                         "UniformOutput", false)];
  endif
  heading = sprintf ("Within each group, %ss%s%s", __sirs.words.burden (m),
                     merge (has_doses, " and doses", ""), scale.unit);
  if (! isscalar (known))
    heading = [heading ", in the scenario with the median ", ...
               merge(is_unchanged, "burden", "share averted")];
  endif
  printf ("\n%s\n", __sirs.words.wrap ([heading ":"]));
  __sirs.print.text_table (table');
endfunction

function text = brief (dates)
  if (isempty (dates))
    text = "none";
  elseif (numel (dates) <= 2)
    text = __sirs.words.dates (dates);
  else
    text = sprintf ("%d dates", numel (dates));
  endif
endfunction
