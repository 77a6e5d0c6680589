## The different calendars on which a RUN gives doses in the model M: the
## campaigns and dates of each, and the words for its groups, which are empty if
## it is everyone's.  If there are too many to tell apart, they are pooled into
## one.

function list = calendars (run, m)
  most = 4;
  list = struct ("campaigns", {}, "dates", {}, "groups", {});
  if (isempty (run.campaigns) || ! any (run.uptake(:)))
    return;
  endif
  is_dosed = ! cellfun ("isempty", run.campaigns);
  if (! isscalar (is_dosed) && ! isequal (run.campaigns{:}))
    is_dosed = run.uptake > 0;
  endif
  left = find (is_dosed);
  while (! isempty (left))
    g = left(1);
    is_alike = is_dosed & cellfun (@(dates) isequal (dates, run.campaigns{g}),
                                   run.campaigns);
    list(end+1).campaigns = run.campaigns{g};
    list(end).dates = run.dates{g};
    groups = __sirs.words.groups (find (is_alike), m);
    list(end).groups = merge (all (is_alike), "", [" for " groups]);
    left = left(! is_alike(left));
  endwhile
  if (numel (list) > most)
    [campaigns, at] = unique ([list.campaigns]);
    list = struct ("campaigns", campaigns, "dates", {[list.dates](at)},
                   "groups", ", by group");
  endif
endfunction
