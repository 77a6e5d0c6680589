## Whom an UPTAKE reaches in the model M, such as "50% of group 1; 70% of group
## 3".  Over MOST different shares are given as a range, and so is a sweep.

function text = uptake (uptake, m, most = 4)
  percents = arrayfun (@__sirs.words.percent, uptake(:)',
                       "UniformOutput", false);
  is_dosed = ! strcmp (percents, "0%") | uptake(:)' == max (uptake(:));
  different = unique (percents(is_dosed), "stable")(:)';
  has_groups = numel (m.population) > 1;
  if (! has_groups || all (strcmp (percents, percents{1}))
      || numel (different) > most)
    text = [__sirs.words.range(uptake, @__sirs.words.percent), ...
            merge(has_groups, " of each group", " of people")];
    if (has_groups && ! all (strcmp (percents, percents{1})))
      overall = __sirs.model.group_shares (m) * uptake(:);
      text = [text ", and " __sirs.words.percent(overall) " in all"];
    endif
    return;
  endif
  parts = {};
  for percent = different
    groups = find (is_dosed & strcmp (percents, percent{1}));
    parts{end+1} = [percent{1} " of " __sirs.words.groups(groups, m)];
  endfor
  text = strjoin (parts, "; ");
endfunction
