## The width and height of the panel AX in points, and its lower left CORNER on
## its PAGE.

function [extent, corner, page] = panel_size (ax)
  page = findobj (get (ax, "parent"), "tag", "page");
  whole = [get(page, "xlim")(2), get(page, "ylim")(2)];
  box = get (ax, "position") .* [whole, whole];
  [corner, extent] = deal (box(1:2), box(3:4));
endfunction
