## Read a contact matrix and its population, and pool them, for
## __sirs.sheet.run_reader.  SOURCE is the population's file, or a vector.

function [groups, cautions] = read_groups (file, source, given)
  [matrix, of_matrix] = read_part ("the matrix", @__sirs.contacts.read_matrix,
                                   file, given);
  if (ischar (source))
    [population, of_people] = read_part ("the population",
                                         @__sirs.contacts.read_population,
                                         source, given);
  else
    for option = {"count", "where", "exclude", "population_sheet"}
      if (! isempty (given.(option{1})))
        __sirs.errors.refuse (["\"%s\" is for the population's file, and ", ...
                               "this population is a vector"], option{1});
      endif
    endfor
    population = struct ("people", source(:), "lows", [], "labels", {{}});
    of_people = {};
  endif
  is_column = strcmp (given.person, "column");
  contacts = merge (is_column, matrix.contacts', matrix.contacts);
  of_person = {sprintf("A %s of the file holds one person's contacts.",
                       merge (is_column, "column", "row"))};

  [bands, of_bands] = __sirs.contacts.match_bands (matrix, population, given);
  cautions = check_balance (contacts, bands.people, given.person);
  [groups, of_pool] = __sirs.contacts.pool (contacts, bands, given.pool);
  groups.notes = [of_matrix, of_person, of_people, of_bands, of_pool]';
endfunction

## Notes and errors say which of the two files they mean.
function [part, notes] = read_part (name, read, file, given)
  try
    [part, notes] = read (file, given);
  catch failure
    if (! strncmp (failure.identifier, "sirs:", 5))
      rethrow (failure);
    endif
    error (failure.identifier, "for %s, %s", name, failure.message);
  end_try_catch
  notes{1} = sprintf ("For %s, %s%s", name, lower (notes{1}(1)),
                      notes{1}(2:end));
endfunction

## Pooling hides a matrix that is read the wrong way round, so this comes first.
## The thresholds are those of the same warning in sirs_model.
function cautions = check_balance (contacts, people, person)
  [nearer, least_imbalance] = deal (3, 0.02);
  as_read = __sirs.contacts.imbalance (contacts, people);
  transposed = __sirs.contacts.imbalance (contacts', people);
  cautions = {};
  if (isempty (person) && as_read > max (least_imbalance, nearer * transposed))
    cautions = {"sirs:contacts", ...
                sprintf(["the matrix looks transposed: the contacts ", ...
                         "between groups are %.0f%% out of balance if a ", ...
                         "row is one person's, and %.0f%% if a column is; ", ...
                         "name \"person\" as \"row\" or \"column\""],
                        100 * as_read, 100 * transposed)};
  endif
endfunction
