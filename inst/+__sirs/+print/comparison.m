## Print the SUMMARY of a RESULT of sirs_compare as a table with a row a plan.
## A range stands under its median, so that the table fits a terminal.

function comparison (result, summary, setting)
  scale = __sirs.words.scale (setting, result);
  count = @(total) __sirs.words.number (scale.of_total * total);
  cases = __sirs.words.capital ([__sirs.words.burden(setting.model) "s"]);
  doses = merge (isempty (setting.current), {"Doses"; ""}, {"Extra"; "doses"});
  table = [{"Plan"; ""}, doses, {cases; "averted"}, {"Share"; "averted"}, ...
           {"Number needed"; "to vaccinate"}, {"Chance"; "best"}];
  if (! isempty (scale.per))
    table(3,:) = {""};
    table(3,2:3) = strtrim (scale.brief_per);
  endif
  for n = 1:numel (result.names)
    entry = @(name, as_text) entry_of (summary.(name)(n,:,1), as_text);
    needed = entry ("doses_per_averted", @__sirs.words.number);
    if (isnan (summary.doses_per_averted(n,2)))
      needed = {"-"; ""};
    endif
    row = [{""; ""}, entry("extra_doses", count), ...
           entry("cases_averted", count), ...
           entry("share_averted", @__sirs.words.percent), needed, ...
           {__sirs.words.chance(result.chance_best(n)); ""}];
    name = strsplit (__sirs.words.wrap (result.names{n}, 20), "\n");
    row(end+1:numel (name),:) = {""};
    row(1:numel (name),1) = [name(1), strcat({"  "}, name(2:end))];
    table = [table; row(! all (cellfun ("isempty", row), 2),:)];
  endfor
  ## One scenario, or one plan, would make any winner look certain.
  has_chance = (nnz (! isnan (result.averted(:,1))) > 1
                && numel (result.names) > 1);
  printf ("\n");
  __sirs.print.text_table (table(:,1:end - ! has_chance));
  printf ("\n");
endfunction

function lines = entry_of (limits, as_text)
  lines = cell (2, 1);
  [lines{:}] = __sirs.words.median_and_range (limits, as_text);
  lines = strrep (lines, "infinitely many", "infinite");
endfunction
