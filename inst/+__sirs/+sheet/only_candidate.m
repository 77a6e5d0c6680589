## The one item of CANDIDATES, which are lists of columns that could be WHAT.
## Otherwise the user must name them as OPTION, and the GUESSES are proposed.

function chosen = only_candidate (sheet, candidates, guesses, what, option)
  most_proposed = 6;
  if (isscalar (candidates))
    chosen = candidates{1};
    return;
  endif
  proposed = guesses(1:min (end, most_proposed));
  __sirs.sheet.propose (sheet, option,
                        cellfun (@(list) __sirs.sheet.key_of (sheet, list),
                                 proposed, "UniformOutput", false));
  name = @(list) __sirs.sheet.name_columns (sheet, list);
  if (isempty (candidates))
    __sirs.errors.refuse (["line %d has no column that is recognised as ", ...
                           "%s; name one of %s as \"%s\""], sheet.lines(1),
                          what, name (1:numel (sheet.names)), option);
  endif
  __sirs.errors.refuse (["line %d has the columns %s, and each could be ", ...
                         "%s; choose with \"%s\""], sheet.lines(1),
                        name (unique ([candidates{:}])), what, option);
endfunction
