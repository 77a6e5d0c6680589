## Draw a key under the panel AX.  A row of KEY is a label and the properties of
## its line; with none, it is a heading.  WRITE draws a label: by default as
## TeX.

function panel_key (ax, key, write = @text)
  [~, corner, page] = __sirs.draw.panel_size (ax);
  for n = 1:rows (key)
    [label, style] = key{n,:};
    x = corner(1);
    y = corner(2) - 38 - 14 * n;
    if (! isempty (style))
      line (page, x + [0, 26], [y, y], style{:}, "marker", "none");
      if (any (strcmp (style, "marker")))
        __sirs.draw.markers (page, x + 13, y, style);
      endif
      x += 32;
    endif
    write (page, x, y, label);
  endfor
endfunction
