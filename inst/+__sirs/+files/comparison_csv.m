## The SUMMARY of a RESULT of sirs_compare for a SETTING as CSV text, with a row
## for each plan as a whole, and then for each of its groups.

function text = comparison_csv (result, summary, setting)
  m = setting.model;
  groups = __sirs.words.group_names (m);
  groups = [{"Everyone"}, groups(1:end * (end > 1))];
  people = [sum(m.population), m.population(:)'] + isempty (m.population);
  [page, plan] = ndgrid (1:numel (groups), 1:numel (result.names));
  [page, plan] = deal (page(:), plan(:));
  for_all = @(value) repmat ({value}, size (plan));
  columns = {
    "plan",       result.names(plan)
    "group",      groups(page)
    "level",      {"group", "total"}(1 + (page == 1))
    "population", num2cell(people(page))
    "outcome",    for_all([__sirs.words.burden(m) "s"])
    "years",      for_all(setting.years)};
  for [limits, name] = summary
    ## A dose protects other groups too, so they have no doses per case averted.
    limits(:,:,end+1:numel (groups)) = NaN;
    column = @(which) num2cell (limits(sub2ind (size (limits), plan,
                                                which + 0 * plan, page)));
    columns(end+(1:3),:) = {name, column(2); [name "_low"], column(1)
                            [name "_high"], column(3)};
  endfor
  chance = merge (page == 1, result.chance_best(plan)(:), NaN);
  columns(end+1,:) = {"chance_best", num2cell(chance)};
  body = cellfun (@vec, columns(:,2), "UniformOutput", false);
  text = __sirs.files.csv_text ([columns(:,1)'; body{:}]);
endfunction
