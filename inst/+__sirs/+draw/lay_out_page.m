## Size the figure H to EXTENT points, on screen and on paper, and write its
## HEADING, of one line or a cell of them, the lines of NOTES in TeX, and then
## those of PLAIN_NOTES.  PAGE is a hidden axes measured in points.

function page = lay_out_page (h, extent, heading, notes, plain_notes = {})
  pixels = extent * get (0, "screenpixelsperinch") / 72;
  set (h, "units", "pixels", "position", [40, 40, round(pixels)],
       "paperunits", "points", "papersize", extent,
       "paperposition", [0, 0, extent], "color", "w",
       "defaultaxesfontname", "Helvetica", "defaulttextfontname", "Helvetica",
       "defaultaxesfontsize", 10, "defaulttextfontsize", 10,
       "defaultaxesunits", "normalized", "defaulttextinterpreter", "tex",
       "defaultlinemarkersize", 6);
  page = axes ("parent", h, "position", [0, 0, 1, 1], "visible", "off",
               "xlim", [0, extent(1)], "ylim", [0, extent(2)], "tag", "page",
               "hittest", "off");
  heading = cellstr (heading);
  for n = 1:numel (heading)
    text (page, extent(1) / 2, extent(2) - 16 * n, heading{n}, "fontsize", 13,
          "fontweight", "bold", "horizontalalignment", "center");
  endfor
  lines = [notes, plain_notes];
  for n = 1:numel (lines)
    write = {@text, @__sirs.draw.plain_text}{1 + (n > numel (notes))};
    write (page, extent(1) / 2, 13 * (numel (lines) - n + 1), lines{n},
           "fontsize", 9, "horizontalalignment", "center");
  endfor
endfunction
