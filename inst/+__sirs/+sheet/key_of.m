## How an option names each of these columns: by name, or by number if the name
## is blank or is not the only one.

function keys = key_of (sheet, list)
  keys = sheet.names(list(:)');
  names = __sirs.sheet.fold (sheet.names);
  for n = 1:numel (list)
    if (isempty (keys{n}) || nnz (strcmp (names{list(n)}, names)) > 1)
      keys{n} = list(n);
    endif
  endfor
endfunction
