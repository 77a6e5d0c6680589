## A zip archive of PARTS, which has a row for each name and text.

function bytes = zip_bytes (parts)
  little = @(value, n) uint8 (mod (floor (value ./ 256 .^ (0:n-1)), 256));
  bytes = directory = uint8 ([]);
  for part = parts'
    [name, text] = deal (uint8 (part{1}), part{2});
    gzip = compress (text);
    [packed, checksum] = deal (gzip(11:end-8), gzip(end-7:end-4));
    fields = [20, 0, 0, 0, 8, 0, 0, 0, 33, 0, checksum, ...
              little(numel (packed), 4), little(numel (text), 4), ...
              little(numel (name), 2), 0, 0];
    directory = [directory, uint8("PK"), 1, 2, 20, 0, fields, zeros(1, 10), ...
                 little(numel (bytes), 4), name];
    bytes = [bytes, uint8("PK"), 3, 4, fields, name, packed];
  endfor
  count = little (rows (parts), 2);
  bytes = [bytes, directory, uint8("PK"), 5, 6, 0, 0, 0, 0, count, count, ...
           little(numel (directory), 4), little(numel (bytes), 4), 0, 0];
endfunction

function bytes = compress (text)
  file = tempname ();
  id = fopen (file, "wbz");
  fwrite (id, text);
  fclose (id);
  bytes = uint8 (fileread (file));
  unlink (file);
endfunction
