## The first day of each WEEK of each YEAR, as a datenum.  Week 1 is the one
## that holds 4 January.  It starts on a Monday if RULE is "iso" (ISO 8601), and
## on a Sunday if it is "mmwr" (the US CDC's Morbidity and Mortality Weekly
## Report).

function days = week_start (year, week, rule)
  fourth = datenum (year, 1, 4);
  first_weekday = merge (strcmp (rule, "iso"), 2, 1);
  days = fourth - mod (weekday (fourth) - first_weekday, 7) + 7 * (week - 1);
endfunction
