## Draw a result in a blank figure: its SECTIONS from the top down, under the
## sentence or sentences HEADING, and over those of NOTES.
##
## The result has been printed by now, so a lack of graphics is only a warning.

function result_page (caller, heading, notes, sections)
  if (isempty (available_graphics_toolkits ()))
    warning ("sirs:no-graphics", "%s: Octave cannot draw here; %s", caller,
             __sirs.errors.graphics_advice ());
    return;
  endif
  ## gnuplot is the intended toolkit where there is no display.
  warning ("off", "Octave:gnuplot-graphics", "local");
  ## So many characters fit a line.
  [heading_columns, note_columns] = deal (92, 150);
  heading = lines_of (regexprep (cellstr (heading), '\.$', ""),
                      heading_columns);
  notes = lines_of (cellstr (notes), note_columns);
  below = 52 + 14 * [sections.key_rows];
  heights = below + [sections.height] + 24;
  bottoms = 13 * numel (notes) + 8 + sum (heights) - cumsum (heights);
  extent = [680, bottoms(1) + heights(1) + 16 * numel(heading) + 16];
  h = __sirs.draw.blank_figure ();
  __sirs.draw.lay_out_page (h, extent, heading, {}, notes);
  for n = numel (sections):-1:1
    axs = [];
    for panel = sections(n).panels'
      box = [panel(1), bottoms(n) + below(n), panel(2), sections(n).height];
      axs(end+1) = axes ("parent", h, "position", box ./ [extent, extent],
                         "box", "on", "layer", "top", "tickdir", "out",
                         "ticklength", [0.005, 0.005], "tag", "panel",
                         "labelfontsizemultiplier", 1);
    endfor
    sections(n).draw (axs);
  endfor
  set (h, "currentaxes", axs(1));
  __sirs.draw.suit_toolkit (h);
endfunction

## Each sentence gets lines of about equal length.
function lines = lines_of (sentences, width)
  ## About a long word.
  slack = 10;
  lines = {};
  for sentence = sentences
    n = numel (sentence{1});
    even = min (ceil (n / ceil (n / width)) + slack, width);
    lines = [lines, strsplit(__sirs.words.wrap (sentence{1}, even), "\n")];
  endfor
endfunction
