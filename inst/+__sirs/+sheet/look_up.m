## The numbers of the columns that an OPTION lists.  Each must be exactly one.

function found = look_up (sheet, list, option)
  found = zeros (size (list));
  for n = 1:numel (list)
    at = find (__sirs.sheet.is_named (sheet.names, list{n}));
    if (isempty (at))
      names = __sirs.sheet.name_columns (sheet, 1:numel (sheet.names));
      __sirs.sheet.propose (sheet, option, {[]});
      __sirs.errors.refuse ("\"%s\" names the column %s, but line %d has %s",
                            option, __sirs.sheet.quote (list(n)),
                            sheet.lines(1), names);
    elseif (! isscalar (at))
      __sirs.sheet.propose (sheet, option, {[]});
      __sirs.errors.refuse (["line %d has the columns %s; give \"%s\" the ", ...
                             "number of one"], sheet.lines(1),
                            __sirs.sheet.name_columns (sheet, at), option);
    endif
    found(n) = at;
  endfor
endfunction
