## The place of each of the LABELS among the OTHERS if both are the same names,
## and otherwise its own place.  A name that they share in different places
## shows that this would be wrong, and is refused.

function [order, is_matched] = match_labels (labels, others)
  [~, order] = ismember (__sirs.sheet.fold (labels(:)),
                         __sirs.sheet.fold (others(:)));
  own = (1:numel (labels))';
  is_matched = isequal (sort (order), own);
  if (is_matched)
    return;
  elseif (any (order > 0 & order != own))
    __sirs.errors.refuse (["the groups are labelled both %s and %s; give ", ...
                           "them the same names, or the same order"],
                          __sirs.sheet.quote (labels),
                          __sirs.sheet.quote (others));
  endif
  order = own;
endfunction
