## Replace characters in UTF-8 TEXT.  Each row of TABLE has some code points,
## from 0x80 to 0xFFFF, and the text that takes their place.  They are numbers
## because Octave 6 reads a source file by the locale.

function text = replace (text, table)
  outside_ascii = uint8 (text)(uint8 (text) > 127);
  if (isempty (outside_ascii))
    return;
  endif
  points = cellfun (@double, table(:, 1), "UniformOutput", false);
  row_of = repelem (1:rows (table), cellfun ("numel", points)');
  points = [points{:}]';
  sixes = mod (floor (points ./ [4096, 64, 1]), 64);
  bytes = [224, 128, 128] + sixes;
  ## A character below 2048 has only the last two bytes, and another lead.
  is_short = points < 2048;
  bytes(is_short, 2) = 192 + sixes(is_short, 2);
  ## Most of the characters are absent, as one of their last bytes shows.
  is_seen = false (1, 255);
  is_seen(outside_ascii) = true;
  for n = find (all (is_seen(bytes(:, 2:3)), 2)')
    text = strrep (text, char (bytes(n, 1+is_short(n):3)), table{row_of(n), 2});
  endfor
endfunction
