## Apply CHANGE to a TEXT that ends in a newline, a block of whole lines at a
## time.  regexprep needs about a kilobyte for each match, so a large file at
## once could exhaust memory.

function text = in_blocks (text, change)
  block_bytes = 2e5;
  if (numel (text) <= block_bytes)
    text = change (text);
    return;
  endif
  ends = find (text == "\n");
  ends = ends([diff(floor (ends / block_bytes)) > 0, true]);
  blocks = cellslices (text, [1, ends(1:end-1) + 1], ends, 2);
  blocks = cellfun (change, blocks, "UniformOutput", false);
  text = [blocks{:}];
endfunction
