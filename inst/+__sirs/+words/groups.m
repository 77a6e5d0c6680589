## The contact groups with these rising NUMBERS in the model M: by their names,
## or else such as "groups 1 to 3 and 7".

function text = groups (numbers, m)
  if (! isempty (m.names))
    ## Quotes keep a name's own commas apart from those of the list.
    text = __sirs.words.list (regexprep (m.names(numbers), '^(.*[,;].*)$',
                                         '"$1"'));
    return;
  endif
  is_gap = diff (numbers(:)') > 1;
  items = {};
  for ends = [numbers([true, is_gap])(:), numbers([is_gap, true])(:)]'
    if (diff (ends) > 1)
      items{end+1} = sprintf ("%d to %d", ends);
    else
      items = [items, strsplit(num2str (ends(1):ends(2)))];
    endif
  endfor
  text = [merge(isscalar (numbers), "group ", "groups "), ...
          __sirs.words.list(items)];
endfunction
