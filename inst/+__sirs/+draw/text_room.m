## The letters to a line and the lines of small text that fit a ROOM of [width,
## height] points, and the height of a line.

function [width, n_lines, line_height] = text_room (room)
  ## A line's height and a letter's mean width, in points, with some to spare.
  [line_height, letter] = deal (11, 4.7);
  width = floor (room(1) / letter);
  n_lines = max (floor (room(2) / line_height), 1);
endfunction
