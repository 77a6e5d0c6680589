## ITEMS as "a, b and c".

function text = list (items, conjunction = "and")
  text = items{end};
  if (numel (items) > 1)
    text = [strjoin(items(1:end-1), ", ") " " conjunction " " text];
  endif
endfunction
