## A row of panels for result_page.  PANELS has a row [left, width] for each, in
## points of a page 680 wide.  They are HEIGHT high, above KEY_ROWS rows of a
## key, which are negative for panels that need less room than a label of x
## takes.  DRAW takes their axes.

function s = section (panels, height, key_rows, draw)
  s = struct ("panels", panels, "height", height, "key_rows", key_rows,
              "draw", draw);
endfunction
