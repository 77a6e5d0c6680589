## Apply CHANGE to all of these cells at once, as one text with a line for each.
## That is far faster than a call for each cell.

function cells = rewrite (cells, change)
  if (! isempty (cells))
    lines = cells(:)';
    lines(2, :) = {"\n"};
    text = __sirs.sheet.in_blocks ([lines{:}], change);
    ends = find (text == "\n");
    cells(:) = cellslices (text, [1, ends(1:end-1) + 1], ends - 1, 2);
    cells(cellfun ("isempty", cells)) = {""};
  endif
endfunction
