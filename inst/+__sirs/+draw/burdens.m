## Draw the burden within each group of a SETTING, with a bar for each of the
## RUNS, and the groups' names in the ROOM to the left.

function burdens (ax, runs, setting, room)
  scale = __sirs.words.scale (setting, runs(1).result.burden);
  for n = 1:numel (runs)
    amounts(n,:) = scale.by_group .* runs(n).result.groups.burden;
    colours(n,:) = __sirs.draw.run_colour (n);
  endfor
  cases = [__sirs.words.burden(setting.model) "s"];
  label = merge (isinf (setting.years), [cases " a year"], ["total " cases]);
  label = [label, scale.brief_per];
  __sirs.draw.amount_axis (ax, "x", amounts, __sirs.words.capital (label));
  __sirs.draw.group_axis (ax, __sirs.words.group_names (setting.model), room);
  __sirs.draw.bars (ax, amounts, colours, @__sirs.words.number);
endfunction
