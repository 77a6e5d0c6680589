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
  for column = find (sureness == max (sureness) & sureness > 0)
    if (roles.from(column))
      for last = find (roles.to == max (roles.to) & roles.to > 0)
        candidates{end+1} = [column, last];
      endfor
    else
      candidates{end+1} = column;
    endif
  endfor

  is_free = ! (roles.is_other | roles.lower | roles.upper | roles.interval
               | roles.estimate | roles.is_ratio);
  is_free([estimate, candidates{:}]) = false;
  guesses = {};
  if (isempty (candidates))
    guesses = [__sirs.effectiveness.find_bin_columns(sheet, is_free), ...
               num2cell(find (is_free))];
  elseif (all (cellfun ("numel", candidates) == 1))
    candidates = [rivals(sheet, roles, candidates{1}, is_free), candidates];
  endif
  time = __sirs.effectiveness.only_candidate (sheet, candidates, guesses,
                                              "the time since the dose",
                                              "time");
endfunction

## Bins whose names say nothing are candidates too.  Beside what may be the
## length of a study, less evidence will do.
function found = rivals (sheet, roles, column, is_free)
  own = some_times (sheet, column);
  found = {};
  if (! any (own.is_bare))
    return;
  endif
  [found, is_unbroken] = __sirs.effectiveness.find_bin_columns (sheet, is_free);
  if (! roles.is_length(column))
    found = found(is_unbroken);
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
