## Give the y axis of AX a row for each of the NAMES, from the top down, and
## write them in the ROOM to its left, in points.

function group_axis (ax, names, room)
  n = numel (names);
  set (ax, "ylim", [0.5, n + 0.5], "ydir", "reverse", "ytick", []);
  [extent, corner, page] = __sirs.draw.panel_size (ax);
  pitch = extent(2) / n;
  [width, n_lines, line_height] = __sirs.draw.text_room ([room, pitch]);
  ## A line that breaks at a blank is seldom full.
  names = __sirs.words.short_names (names, width * (1 + 0.7 * (n_lines - 1)));
  for g = 1:ceil (line_height / pitch):n * (room > 0)
    __sirs.draw.text_block (page, corner + [-5, extent(2) - (g - 0.5) * pitch],
                            names{g}, [room, pitch], "right", "middle");
  endfor
endfunction
