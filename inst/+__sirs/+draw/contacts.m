## Draw the contact matrix of these GROUPS in AX, and its scale in BAR.

function contacts (ax, bar, groups)
  ## More groups leave a cell too small for its number.
  most_numbered = 12;
  n = numel (groups.names);
  top = max ([groups.contacts(:); realmin]);
  ## By the square root, so that the diagonal does not hide the rest.
  shade = @(contacts) sqrt (contacts / top);
  paint (ax, shade (groups.contacts), [0.5, n + 0.5], [0.5, n + 0.5]);
  __sirs.draw.group_axis (ax, groups.names, 110);
  set (ax, "xtick", []);

  [extent, corner, page] = __sirs.draw.panel_size (ax);
  least_room = 44;
  stride = ceil (least_room * n / extent(1));
  for g = 1:stride:n
    __sirs.draw.text_block (page, corner + [(g - 0.5) * extent(1) / n, -16],
                            groups.names{g}, [stride * extent(1) / n, 24],
                            "center", "middle");
  endfor
  text (page, corner(1) + extent(1) / 2, corner(2) - 40, "Group met",
        "horizontalalignment", "center");
  for g = 1:n ^ 2 * (n <= most_numbered)
    [row, column] = ind2sub ([n, n], g);
    text (ax, column, row, sprintf ("%.3g", groups.contacts(g)), "fontsize", 9,
          "horizontalalignment", "center", "color", "k");
  endfor

  paint (bar, linspace (0, 1, 100)', [0, 1], [0, 1]);
  step = __sirs.draw.round_step (top / 6);
  ticks = 0:step:top;
  set (bar, "ydir", "normal", "xtick", [], "ytick", shade (ticks),
       "yticklabel", ostrsplit (sprintf ("%g ", ticks), " ", true),
       "yaxislocation", "right");
  ylabel (bar, "Contacts a person");
endfunction

## Each shade gets several pixels, since a toolkit may blur a small image.
function paint (ax, shades, x, y)
  least_pixels = 200;
  shades = kron (shades, ones (ceil (least_pixels ./ size (shades))));
  centres = @(ends, n) ends + [0.5, -0.5] * diff (ends) / n;
  image ("parent", ax, "xdata", centres (x, columns (shades)),
         "ydata", centres (y, rows (shades)),
         "cdata", __sirs.draw.heat_colours (shades));
  set (ax, "xlim", x, "ylim", y);
endfunction
