## NAMES in at most MOST columns each.  They lose their ends, their middles or
## their starts, whichever keeps them apart, and failing that are numbered.

function short = short_names (names, most)
  cut = @(texts, head) cellfun (@(text) __sirs.words.shorten (text, most, head),
                                texts, "UniformOutput", false);
  for head = [1, 0.5, 0]
    short = cut (names, head);
    if (numel (unique (short)) == numel (unique (names)))
      return;
    endif
  endfor
  short = cut (arrayfun (@(g) sprintf ("%d. %s", g, names{g}), 1:numel (names),
                         "UniformOutput", false), 1);
endfunction
