## The column of times, or those of a bin's start and end, by the ROLES that the
## names give and by what the columns hold.  ESTIMATE is taken.

function time = choose_time (sheet, roles, estimate)
  sureness = roles.time;
  if (any (roles.from) && any (roles.to))
    sureness = max (sureness, roles.from);
  endif
  ## Failing a name, cells with a unit will do.
  is_unnamed = ! roles.is_other & ! sureness & ! roles.from & ! roles.to;
  if (max (sureness) < 2)
    for column = find (is_unnamed)
      sureness(column) = has_short_unit (some_times (sheet, column));
    endfor
  endif
  sureness(estimate) = 0;

  candidates = {};
  is_best = sureness == max (sureness) & sureness > 0;
  ## A study's length is the last guess.
  for column = [find(is_best & ! roles.is_length), ...
                find(is_best & roles.is_length)]
    if (roles.from(column))
      for last = find (roles.to == max (roles.to) & roles.to > 0, 2)
        candidates{end+1} = [column, last];
      endfor
    else
      candidates{end+1} = column;
    endif
  endfor

  is_free = ! (roles.is_other | roles.lower | roles.upper | roles.interval
               | roles.estimate | roles.is_ratio);
  is_free(estimate) = false;
  if (isscalar (candidates) && isscalar (candidates{1}))
    is_free(candidates{1}) = false;
    candidates = [rivals(sheet, roles, candidates{1}, is_free), candidates];
  endif
  guesses = {};
  if (! isscalar (candidates))
    guesses = [__sirs.effectiveness.find_bin_columns(sheet, is_free), ...
               candidates, num2cell(readable (sheet, is_free, estimate))];
  endif
  time = __sirs.sheet.only_candidate (sheet, candidates, guesses,
                                      "the time since the dose", "time");
endfunction

## The columns whose cells could be times, with the free ones first.
function list = readable (sheet, is_free, estimate)
  list = [find(is_free), find(! is_free)];
  list(list == estimate) = [];
  cells = __sirs.sheet.plain (__sirs.sheet.top_rows (sheet, list));
  times = __sirs.effectiveness.parse_times (cells);
  list = list(any (reshape (times.is_read, size (cells)), 1));
endfunction

## A COLUMN of bare numbers may hold the length of a study, if its name says so
## or no bin starts later.  Bins whose names say nothing are then its rivals.
function found = rivals (sheet, roles, column, is_free)
  cells = __sirs.sheet.top_rows (sheet, column);
  own = __sirs.effectiveness.parse_times (__sirs.sheet.plain (cells));
  found = {};
  if (! any (own.is_bare))
    return;
  endif
  [found, starts, is_rising] = __sirs.effectiveness.find_bin_columns (sheet,
                                                                      is_free);
  if (! isempty (found))
    ## Codes of groups change once a series, which has three rows or more.
    is_changing = mean (abs (diff (starts, 1, 1)) > 0, 1) > 1 / 3;
    is_within = ! any (starts > own.t(1:rows (starts), 1), 1);
    found = found(merge (roles.is_length(column), is_rising | is_within,
                         is_changing & is_within));
  endif
  if (! roles.is_length(column))
    return;
  endif
  for other = find (is_free)
    times = some_times (sheet, other);
    is_range = times.t(:, 1) < times.t(:, 2);
    if (has_short_unit (times)
        || (any (is_range) && max (times.t(is_range, 1)) < max (own.t(:, 1))))
      found{end+1} = other;
    endif
  endfor
endfunction

## Times in years may be ages, or classes at school.
function answer = has_short_unit (times)
  answer = any (ismember (times.unit(:, 1), 1:3));
endfunction

function times = some_times (sheet, column)
  cells = __sirs.sheet.sample (sheet, column);
  times = __sirs.effectiveness.parse_times (cells);
endfunction
