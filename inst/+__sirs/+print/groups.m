## Print what each contact group gets and gains in an IMPACT, if there are
## several.  A sweep is shown by the scenario with the median share AVERTED.

function groups (averted, impact, setting)
  shares = __sirs.model.group_shares (setting.model);
  known = find (! isnan (averted(:)));
  if (isscalar (shares) || isempty (known))
    return;
  endif
  shown = __sirs.model.median_scenario (averted, impact);
  words = @(as_text, values) arrayfun (as_text, values, "UniformOutput", false);
  without = impact.baseline.groups.burden;
  [people, per_people] = __sirs.words.people (impact.baseline.burden(shown));
  count = @(values) words (@__sirs.words.number, people * values(shown,:));
  by_group = __sirs.model.averted_by_group (impact);

  table = [{"Group"}, words(@num2str, 1:numel (shares))
           {"People"}, words(@__sirs.words.percent, shares)
           {"Without doses"}, count(without)
           {"With doses"}, count(impact.groups.burden)
           {"Averted"}, words(@__sirs.words.percent, by_group(shown,:))
           {"Doses"}, count(impact.groups.doses)];
  has_doses = any (impact.doses > 0) || any (by_group(known,:)(:));
  if (! has_doses)
    table = table(1:3,:);
  endif
  if (iscell (setting.dates) && ! isequal (setting.dates{:}))
    table(end+1,:) = [{"Dates"}, cellfun(@brief, setting.dates,
                                         "UniformOutput", false)];
  endif
  heading = sprintf ("Within each group, %ss%s %s",
                     __sirs.words.burden (setting.model),
                     merge (has_doses, " and doses", ""), per_people);
  if (! isscalar (known))
    heading = [heading ", in the scenario with the median ", ...
               merge(has_doses, "share averted", "burden")];
  endif
  widths = max (cellfun ("numel", table), [], 2) + 2;
  printf ("\n%s\n", __sirs.words.wrap ([heading ":"]));
  printf ([sprintf("%%%ds", widths) "\n"], table{:});
  fflush (stdout);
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
