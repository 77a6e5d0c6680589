## The columns that count the people in the rows AT, and are to be added: those
## of the option "count", or else chosen among those that IS_FREE marks.

function [list, note] = choose_counts (sheet, at, is_free, given)
  roles = __sirs.contacts.classify (sheet.names);
  if (isempty (given.count))
    list = find_counts (sheet, at, is_free, roles, given);
  else
    list = __sirs.sheet.look_up (sheet, given.count, "count");
    list = unique (list, "stable");
    is_total = roles.total(list);
    if (any (is_total) && ! all (is_total))
      __sirs.sheet.propose (sheet, "count",
                            {__sirs.sheet.key_of(sheet, list(! is_total))});
      __sirs.errors.refuse (["\"count\" names the total %s beside other ", ...
                             "columns, which would count people twice"],
                            __sirs.sheet.name_columns (sheet, list(is_total)));
    endif
  endif
  note = sprintf ("People are %s %s.",
                  merge (isscalar (list), "counted in the column",
                         "added up over the columns"),
                  __sirs.sheet.name_columns (sheet, list));
endfunction

function list = find_counts (sheet, at, is_free, roles, given)
  most_compared = 50;  # Each of them is read.
  is_free &= ! (roles.age | roles.other) | roles.count;
  if (nnz (is_free) > 1 && nnz (is_free) <= most_compared)
    is_free(is_free) = ! is_derived (sheet, at, find (is_free), given);
  endif
  candidates = num2cell (find (is_free));
  [male, female] = deal (is_free & roles.male, is_free & roles.female);
  if (nnz (is_free & roles.total) == 1)
    candidates = {find(is_free & roles.total)};
  elseif (nnz (male) == 1 && nnz (female) == 1)
    candidates = {find(male | female)};
  elseif (any (is_free & roles.count))
    candidates = num2cell (find (is_free & roles.count));
  endif
  list = __sirs.sheet.only_candidate (sheet, candidates, candidates,
                                      "the number of people", "count");
  if (any (male(list)) != any (female(list)))
    __sirs.errors.refuse (["line %d: the column %s counts one sex alone; ", ...
                           "if that is meant, name it as \"count\""],
                          sheet.lines(1),
                          __sirs.sheet.name_columns (sheet, list));
  endif
endfunction

## Which of these columns add nothing to the others: shares of the whole, the
## numbers of the rows, and the parts of a column of totals that has no name.
function answer = is_derived (sheet, at, list, given)
  rounding = 0.01;
  values = NaN (numel (at), numel (list));
  for n = 1:numel (list)
    ## A column that cannot be read is refused later, if it is chosen.
    try
      values(:, n) = __sirs.sheet.read_numbers (
        sheet, at + rows (sheet.cells) * (list(n) - 1), given.decimal, true);
    catch failure
      if (! strncmp (failure.identifier, "sirs:", 5))
        rethrow (failure);
      endif
    end_try_catch
  endfor
  ## A row of totals doubles the sum.
  is_whole = @(sums) any (abs (sums ./ [1; 2; 100; 200] - 1) < rounding, 1);
  answer = (is_whole (sum (values, 1))
            | all (diff (values, 1, 1) == 1, 1) & values(1, :) <= 1);
  answer &= ! all (answer);
  is_sum = all (abs (2 * values - sum (values(:, ! answer), 2))
                <= rounding * values, 1);
  if (nnz (! answer) > 2 && nnz (is_sum) == 1)
    answer = ! is_sum;
  endif
endfunction
