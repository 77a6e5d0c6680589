## The columns [lower upper interval] that go with the column ESTIMATE, with 0
## for each that it lacks.  Limits whose names start with that of a column
## belong to it.  Where other columns could own the rest, as IS_OWNER says, each
## has those up to the next.  Columns in TAKEN are no limits.

function limits = find_limits (sheet, roles, estimate, is_owner, taken)
  is_limit = roles.limits;
  is_limit(:, [taken, estimate]) = false;
  is_owner(estimate) = true;
  is_near = ! roles.namesake;
  if (nnz (is_owner) > 1)
    owner = cummax ((1:numel (is_owner)) .* is_owner);
    ## Limits before the first owner show that they need not follow their own.
    is_before = owner == 0 & any (is_limit & is_near & owner == estimate, 2);
    is_near = is_near & (owner == estimate | is_before);
  endif
  is_named = is_limit & roles.namesake == estimate;
  is_limit = is_named | (is_limit & is_near & ! any (is_named, 2));
  if (any (sum (is_limit, 2) > 1))
    key = @(list) __sirs.sheet.key_of (sheet, list);
    [has_kind, first] = max (is_limit, [], 2);
    guesses = {key(first(1:2)), key(first(3)), {"none"}};
    __sirs.sheet.propose (sheet, "ci",
                          guesses([all(has_kind(1:2)), has_kind(3), true]));
    name = @(list) __sirs.sheet.name_columns (sheet, list);
    __sirs.errors.refuse (["line %d has the columns %s, which could all ", ...
                           "be limits of %s; choose with \"ci\""],
                          sheet.lines(1), name (find (any (is_limit))),
                          name (estimate));
  endif
  limits = (1:columns (is_limit)) * is_limit';
  if (all (limits(1:2)))
    limits(3) = 0;
  elseif (limits(3) && spans_two (sheet, limits(3)))
    limits = [limits(3) + [0, 1], 0];
  endif
endfunction

## A merged "95% CI" leaves the column of upper limits without a name.
function answer = spans_two (sheet, column)
  answer = (column < numel (sheet.names) && isempty (sheet.names{column+1})
            && __sirs.effectiveness.holds_numbers (sheet, column)
            && __sirs.effectiveness.holds_numbers (sheet, column + 1));
endfunction
