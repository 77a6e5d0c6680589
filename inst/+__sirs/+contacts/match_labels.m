## The place of each of the LABELS among the OTHERS if both are the same names,
## and otherwise its own place.

function [order, is_matched] = match_labels (labels, others)
  [~, order] = ismember (__sirs.sheet.fold (labels(:)),
                         __sirs.sheet.fold (others(:)));
  is_matched = isequal (sort (order), (1:numel (others))');
  if (! is_matched)
    order = (1:numel (labels))';
  endif
endfunction
