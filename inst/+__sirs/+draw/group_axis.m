## Give the y axis of AX a row for each of the NAMES, from the top down, and
## write them in the ROOM to its left, in points.

function group_axis (ax, names, room)
  ## A line's height and a letter's mean width, in points, with some to spare.
  [line_height, letter] = deal (11, 4.7);
  n = numel (names);
  set (ax, "ylim", [0.5, n + 0.5], "ydir", "reverse", "ytick", []);
  [extent, corner, page] = __sirs.draw.panel_size (ax);
  pitch = extent(2) / n;
  width = floor (room / letter);
  most_lines = max (floor (pitch / line_height), 1);
  ## A line that breaks at a blank is seldom full.
  names = __sirs.words.short_names (names,
                                    width * (1 + 0.7 * (most_lines - 1)));
  for g = 1:ceil (line_height / pitch):n * (room > 0)
    lines = strsplit (__sirs.words.wrap (names{g}, width), "\n");
    last = min (numel (lines), most_lines);
    lines = [lines(1:last-1), {strjoin(lines(last:end), " ")}];
    middle = corner(2) + extent(2) - (g - 0.5) * pitch;
    for l = 1:last
      __sirs.draw.plain_text (page, corner(1) - 5,
                              middle + line_height * ((last + 1) / 2 - l),
                              __sirs.words.shorten (lines{l}, width),
                              "horizontalalignment", "right", "fontsize", 9);
    endfor
  endfor
endfunction
