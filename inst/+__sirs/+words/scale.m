## How to state amounts per person per year in a SETTING whose baseline has this
## BURDEN: as totals if its population is in people, and otherwise as rates that
## are easy to read.  Both cover its window, or a year of the long run.  BURDEN
## can also be the result of sirs_compare.
##
##   people     those whom an amount is for
##   years      those that it covers
##   whole      the factor on an amount
##   by_group   the factors on amounts per member, a column a group
##   of_total   the factor on a total of sirs_compare
##   per        " per 1,000 people", or empty for totals
##   brief_per  the same for a label: " per 1,000"
##   unit       per, and then " a year" or " in the year from 1 Aug"

function s = scale (setting, burden)
  is_window = isfinite (setting.years);
  s.years = years = merge (is_window, setting.years, 1);
  sizes = setting.model.population;
  population = merge (isempty (sizes), 1, sum (sizes));
  if (isstruct (burden))
    burden = max (burden.baseline.burden) / (population * years);
  endif
  s.people = __sirs.model.headcount (setting.model);
  members = setting.model.population(:)';
  s.per = s.brief_per = "";
  if (isempty (s.people))
    s.people = members = merge (burden > 0 && burden < 0.01, 1e5, 1e3);
    s.brief_per = [" per " __sirs.words.number(s.people)];
    s.per = [s.brief_per " people"];
  endif
  s.of_total = s.people / population;
  s.whole = s.people * years;
  s.by_group = members * years;
  s.unit = [s.per, merge(is_window, __sirs.words.window (setting), " a year")];
endfunction
