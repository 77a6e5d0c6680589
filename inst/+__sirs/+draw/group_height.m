## The height in points of a panel with a row for each of N groups, and at least
## LEAST.  Past the most, only some groups are named.

function height = group_height (n, least)
  [pitch, most] = deal (18, 450);
  height = min (max (pitch * n, least), most);
endfunction
