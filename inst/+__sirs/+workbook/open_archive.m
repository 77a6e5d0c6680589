## The directory of a zip archive, by PKWARE's APPNOTE.TXT, section 4.3.  Beside
## the BYTES it has the names of the parts in lower case, and for each part its
## method, checksum, sizes, and the offset at which its data start.

function archive = open_archive (bytes)
  last = max (strfind (char (bytes), "PK\x05\x06")) - 1;
  if (isempty (last))
    __sirs.workbook.refuse ("its end is missing");
  endif
  [n_parts, at] = deal (number (bytes, last + 10, 2),
                        number (bytes, last + 16, 4));
  locator = last - 20;
  if (locator >= 0 && has_mark (bytes, locator, "PK\x06\x07"))
    last = number (bytes, locator + 8, 8);
    [n_parts, at] = deal (number (bytes, last + 32, 8),
                          number (bytes, last + 48, 8));
  endif

  parts = {};
  while (numel (parts) < n_parts)
    [parts{end+1}, at] = read_entry (bytes, at);
  endwhile
  if (isempty (parts))
    __sirs.workbook.refuse ("it is empty");
  endif
  parts = [parts{:}];
  __sirs.sheet.check_limit ("bytes", sum ([parts.size]),
                            "the workbook unpacks to");
  archive = struct ("bytes", bytes, "names", {{parts.name}}, "parts", parts);
endfunction

function [part, next] = read_entry (bytes, at)
  if (! has_mark (bytes, at, "PK\x01\x02"))
    __sirs.workbook.refuse ("its directory is damaged");
  endif
  lengths = number (bytes, at + [28, 30, 32], 2);  # name, extras and comment
  next = at + 46 + sum (lengths);
  name = take (bytes, at + 46, lengths(1));
  name(name > 127) = "?";
  part.name = lower (strrep (char (name), "\\", "/"));
  part.method = number (bytes, at + 10, 2);
  part.checksum = take (bytes, at + 16, 4);

  values = number (bytes, at + [24, 20, 42], 4);
  is_long = values == 2 ^ 32 - 1;
  if (any (is_long))  # They are then in Zip64's extra field.
    zip64 = 1;
    field = at + 46 + lengths(1);
    while (field < next && number (bytes, field, 2) != zip64)
      field += 4 + number (bytes, field + 2, 2);
    endwhile
    values(is_long) = number (bytes, field + 4 + 8 * (0:nnz (is_long)-1), 8);
  endif
  [part.size, part.packed_size, header] = num2cell (values){:};
  part.start = header + 30 + sum (number (bytes, header + [26, 28], 2));
  check_end (bytes, part.start + part.packed_size);
endfunction

function answer = has_mark (bytes, at, mark)
  answer = strcmp (char (take (bytes, at, 4)), mark);
endfunction

## The numbers of WIDTH bytes at these offsets, which have the low byte first.
function values = number (bytes, offsets, width)
  check_end (bytes, max (offsets) + width);
  digits = reshape (bytes(offsets + (1:width)'), width, []);
  values = 256 .^ (0:width-1) * double (digits);
endfunction

function piece = take (bytes, at, count)
  check_end (bytes, at + count);
  piece = bytes(at + (1:count));
endfunction

function check_end (bytes, last)
  if (last > numel (bytes))
    __sirs.workbook.refuse ("its directory points past its end");
  endif
endfunction
