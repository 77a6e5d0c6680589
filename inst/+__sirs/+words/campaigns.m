## The CALENDARS of a RUN in the model M, such as "on 1 Oct each year, rolled
## out over 10 weeks".  It is empty if there are no dates.

function text = campaigns (run, m, calendars = __sirs.model.calendars (run, m))
  text = "";
  if (isempty (calendars))
    return;
  endif
  parts = arrayfun (@dates_of, calendars, "UniformOutput", false);
  is_listed = all (arrayfun (@(c) is_few (c.dates), calendars));
  if (run.every == 1)
    cycle = merge (isempty (calendars(1).groups), " each year", ", each year");
  else
    cycle = [merge(is_listed, ", and again", "") " every ", ...
             __sirs.words.duration(run.every)];
  endif
  text = [strjoin(parts, "; ") cycle];
  if (run.rollout > 0)
    text = [text ", rolled out over " __sirs.words.duration(run.rollout)];
  endif
endfunction

function answer = is_few (dates)
  answer = numel (unique (dates)) <= 6;
endfunction

function text = dates_of (calendar)
  dates = unique (calendar.dates, "stable");
  if (is_few (dates))
    text = ["on " __sirs.words.dates(dates) calendar.groups];
  else
    text = sprintf ("on %d dates%s", numel (dates), calendar.groups);
  endif
endfunction
