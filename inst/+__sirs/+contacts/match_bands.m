## The people in each row of the MATRIX, from the POPULATION.  BANDS has their
## "people", and "lows", "top" and "labels" as __sirs.contacts.read_matrix has.

function [bands, notes] = match_bands (matrix, population, given)
  n = rows (matrix.contacts);
  bands = rmfield (matrix, "contacts");
  notes = {};
  if (! isempty (given.ages))
    check_ages (given.ages, matrix, n);
    bands.lows = given.ages(:);
  elseif (isempty (bands.lows) && numel (population.lows) == n)
    bands.lows = sort (population.lows);
    notes = {["The matrix's bands of age are taken to be the ", ...
              "population's, youngest first."]};
  endif

  if (! isempty (bands.lows) && ! isempty (population.lows))
    [bands, of_sums] = add_up (bands, population);
    notes = [notes, of_sums];
  elseif (numel (population.people) != n)
    __sirs.errors.refuse ("the matrix has %d groups, and the population %d; %s",
                          n, numel (population.people),
                          merge (isempty (population.lows),
                                 ["finer bands are added up only if a ", ...
                                  "file labels them by age, such as 0-4"],
                                 "give each group's lowest age as \"ages\""));
  else
    [order, is_matched] = deal (1:n, false);
    if (! isempty (bands.labels))
      [order, is_matched] = __sirs.contacts.match_labels (bands.labels,
                                                          population.labels);
    elseif (! all (cellfun (@(label) all (isdigit (label) | label == "."),
                            population.labels)))
      bands.labels = population.labels;
    endif
    bands.people = population.people(order);
    if (! is_matched)
      notes = {"The population is taken in the order of the matrix's rows."};
    endif
  endif
endfunction

function check_ages (ages, matrix, n)
  if (numel (ages) != n)
    __sirs.errors.refuse (["ages must give the lowest age of each of the ", ...
                           "matrix's %d bands, and has %d"], n, numel (ages));
  elseif (! isempty (matrix.lows) && ! isequal (matrix.lows, ages(:)))
    __sirs.errors.refuse ("ages is %s, but the matrix's labels are %s",
                          mat2str (ages), __sirs.sheet.quote (matrix.labels));
  endif
endfunction

function [bands, notes] = add_up (bands, population)
  cut = bands.lows(find (! ismember (bands.lows, population.lows), 1));
  if (! isempty (cut))
    __sirs.errors.refuse (["a band of the matrix starts at age %g, and ", ...
                           "none of the population does: its bands are %s"],
                          cut, __sirs.sheet.quote (population.labels));
  endif
  [lows, order] = sort (bands.lows);
  band = lookup (lows, population.lows);
  bands.people(order, 1) = accumarray (band(band > 0),
                                       population.people(band > 0));
  notes = {};
  if (nnz (band) > numel (lows))
    notes{end+1} = sprintf ("The population's %d bands are added up to %d.",
                            nnz (band), numel (lows));
  endif
  if (any (band == 0))
    notes{end+1} = sprintf (["People under %g are left out, since the ", ...
                             "matrix has none."], lows(1));
  endif
  if (population.top < bands.top)
    notes{end+1} = sprintf (["The population has nobody aged %g or over, ", ...
                             "though the matrix does."], population.top);
  elseif (any (population.lows >= bands.top) || population.top > bands.top)
    notes{end+1} = "People older than the matrix's last band are added to it.";
    bands.top = Inf;
  endif
endfunction
