## Write WORDS on the PAGE as plain text, broken and shortened to fit a ROOM of
## [width, height] points.  The block's side ACROSS ("center" or "right") and
## its edge UPRIGHT ("middle" or "bottom") are AT this place.

function text_block (page, at, words, room, across, upright)
  [width, most_lines, line_height] = __sirs.draw.text_room (room);
  lines = strsplit (__sirs.words.wrap (words, width), "\n");
  last = min (numel (lines), most_lines);
  lines = [lines(1:last-1), {strjoin(lines(last:end), " ")}];
  middle = at(2) + strcmp (upright, "bottom") * line_height * last / 2;
  for n = 1:last
    __sirs.draw.plain_text (page, at(1),
                            middle + line_height * ((last + 1) / 2 - n),
                            __sirs.words.shorten (lines{n}, width),
                            "horizontalalignment", across, "fontsize", 9);
  endfor
endfunction
