## Write WORDS over the panel AX as plain text, in one or two lines.

function plain_title (ax, words)
  [extent, corner, page] = __sirs.draw.panel_size (ax);
  __sirs.draw.text_block (page, corner + [extent(1) / 2, extent(2) + 6], words,
                          [extent(1), 22], "center", "bottom");
endfunction
