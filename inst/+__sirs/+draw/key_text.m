## Write a LABEL of a key on the PAGE, as plain text that stays on it.

function key_text (page, x, y, label)
  ## The mean width of a letter, in points, with some to spare.
  letter = 4.9;
  room = floor ((get (page, "xlim")(2) - x) / letter);
  __sirs.draw.plain_text (page, x, y, __sirs.words.shorten (label, room));
endfunction
