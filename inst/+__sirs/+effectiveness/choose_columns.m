## The columns of a table that has a row an estimate:
##
##   time      one, or from and to
##   estimate  one
##   limits    [lower upper interval], with 0 for each that it lacks
##   unit      the one that holds the unit of the times, if any

function chosen = choose_columns (sheet, given)
  roles = __sirs.effectiveness.classify (sheet.names);

  ## "VE definition" holds no estimates, and "VE 95% CI" may hold only limits.
  for column = find (roles.estimate)
    if (__sirs.effectiveness.holds_numbers (sheet, column))
      roles.interval(column) = false;
    else
      roles.estimate(column) /= 4;
    endif
  endfor
  roles = __sirs.effectiveness.match_limit_names (sheet, roles);
  roles.estimate(any (roles.limits(1:2, :), 1)) = 0;
  if (isempty (given.protection))
    chosen.estimate = recognise_estimate (sheet, roles);
  else
    chosen.estimate = __sirs.sheet.look_up (sheet, given.protection,
                                            "protection");
  endif
  if (roles.is_ratio(chosen.estimate))
    __sirs.errors.refuse (["line %d, column %s: a ratio is not ", ...
                           "protection; add a column of 1 - ratio, and ", ...
                           "name it as \"protection\""], sheet.lines(1),
                          __sirs.sheet.name_columns (sheet, chosen.estimate));
  endif

  if (isempty (given.time))
    chosen.time = __sirs.effectiveness.choose_time (sheet, roles,
                                                    chosen.estimate);
  else
    chosen.time = __sirs.sheet.look_up (sheet, given.time, "time");
  endif
  chosen.limits = choose_limits (sheet, roles, chosen, given.ci);
  chosen.unit = find (roles.is_unit, 1);

  used = [chosen.time, chosen.estimate, ...
          setdiff(chosen.limits(3), [0, chosen.estimate]), ...
          nonzeros(chosen.limits(1:2))'];
  if (numel (unique (used)) < numel (used))
    __sirs.errors.refuse (["\"time\", \"protection\" and \"ci\" must be ", ...
                           "different columns, but they are %s"],
                          __sirs.sheet.name_columns (sheet, used));
  endif
endfunction

function column = recognise_estimate (sheet, roles)
  sureness = roles.estimate;
  guesses = find (sureness == max (sureness) & sureness > 0);
  candidates = num2cell (guesses);
  if (isempty (candidates) && any (roles.is_ratio))
    candidates = {find(roles.is_ratio, 1)};  # whose refusal says what to do
  elseif (isempty (candidates))
    is_free = ! (roles.is_other | roles.time | roles.from | roles.to
                 | any (roles.limits, 1));
    [pairs, ~, is_rising] = __sirs.effectiveness.find_bin_columns (sheet,
                                                                   is_free);
    is_free([pairs{is_rising}]) = false;
    guesses = likely_estimates (sheet, roles, find (is_free));
  endif
  column = __sirs.sheet.only_candidate (sheet, candidates, num2cell (guesses),
                                        "the estimates", "protection");
endfunction

## Of these columns, those with numbers: first any that limits are named after,
## and then any that mostly fall.
function list = likely_estimates (sheet, roles, list)
  cells = __sirs.sheet.plain (__sirs.sheet.top_rows (sheet, list));
  parsed = __sirs.effectiveness.parse_estimates (cells, "estimate");
  values = reshape (parsed.values(:, 1), size (cells));
  steps = diff (values, 1, 1);
  merit = (2 * ismember (list, roles.namesake(any (roles.limits, 1)))
           + (sum (steps < 0, 1) > sum (steps > 0, 1)));
  [~, order] = sort (merit, "descend");
  list = list(order(any (values(:, order) <= 100, 1)));
endfunction

function limits = choose_limits (sheet, roles, chosen, named)
  if (isequal (named, {"none"}))
    limits = [0, 0, 0];
  elseif (numel (named) == 2)
    limits = [__sirs.sheet.look_up(sheet, named, "ci"), 0];
  elseif (! isempty (named))
    column = __sirs.sheet.look_up (sheet, named, "ci");
    side = roles.limits(1:2, column)';
    limits = column * [side, ! any(side)] * (column != chosen.estimate);
  else
    is_owner = roles.estimate >= 1 | roles.is_ratio;
    limits = __sirs.effectiveness.find_limits (sheet, roles, chosen.estimate,
                                               is_owner, chosen.time);
  endif
endfunction
