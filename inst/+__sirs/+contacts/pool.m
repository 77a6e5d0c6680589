## The GROUPS that start at the ages LOWS, from the CONTACTS of these BANDS, or
## the bands themselves if LOWS is empty.  They have "contacts", "people" and
## "names".
##
## A group's contacts are the mean over its members, with those met added up by
## group.  So the total between any two groups is kept.

function [groups, notes] = pool (contacts, bands, lows)
  n = rows (contacts);
  notes = {};
  if (isempty (bands.lows))
    if (! isempty (lows))
      __sirs.errors.refuse (["\"pool\" needs the bands' ages, which no ", ...
                             "label gives; give the lowest age of each of ", ...
                             "the %d as \"ages\""], n);
    endif
    group = (1:n)';
    groups.names = bands.labels(:)';
    if (numel (unique (groups.names)) < n || any (cellfun ("isempty",
                                                           groups.names)))
      groups.names = ostrsplit (sprintf ("Group %d\n", 1:n), "\n", true);
    endif
  else
    edges = sort (bands.lows)';
    if (isempty (lows))
      lows = edges;
    elseif (! all (ismember (lows, edges)) || lows(1) != edges(1))
      __sirs.errors.refuse (["pool must start at %g, and list ages at ", ...
                             "which the matrix's bands start, %s; it is %s"],
                            edges(1), mat2str (edges), mat2str (lows));
    else
      notes = {sprintf("The %d bands are pooled to %d.", n, numel (lows))};
    endif
    group = lookup (lows, bands.lows);
    groups.names = arrayfun (@name_band, lows, [lows(2:end), bands.top],
                             "UniformOutput", false);
  endif

  members = double (group == 1:max (group));
  groups.people = bands.people' * members;
  empty = find (! (groups.people > 0 & isfinite (groups.people)), 1);
  if (! isempty (empty))
    __sirs.errors.refuse ("the group %s has %g people; see \"pool\"",
                          __sirs.sheet.quote (groups.names(empty)),
                          groups.people(empty));
  endif
  weights = members .* (bands.people ./ groups.people(group)(:));
  groups.contacts = weights' * contacts * members;
endfunction

## In words, since a spreadsheet takes 5-14 for a date.
function name = name_band (low, high)
  if (! isfinite (high))
    name = sprintf ("%g and over", low);
  elseif (low != fix (low) || high != fix (high))
    name = sprintf ("%g to under %g", low, high);
  else
    name = __sirs.words.range ([low, high - 1], @(age) sprintf ("%g", age));
  endif
endfunction
