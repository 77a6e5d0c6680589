## TEXT in at most MOST columns, of which the share HEAD comes from its start,
## and the rest from its end.

function text = shorten (text, most, head = 1)
  [total, widths, characters] = __sirs.words.width (text);
  if (total > most)
    room = most - numel ("...");
    is_head = cumsum (widths) <= ceil (head * room);
    is_tail = total - cumsum (widths) + widths <= floor ((1 - head) * room);
    text = [characters{is_head}, "...", characters{is_tail}];
  endif
endfunction
