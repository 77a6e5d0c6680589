## The bytes of the part of an archive that has this NAME.

function bytes = unpack (archive, name)
  [stored, deflated] = deal (0, 8);
  part = archive.parts(find (strcmpi (archive.names, name), 1));
  if (isempty (part))
    __sirs.workbook.refuse ("it has no part %s", __sirs.sheet.quote (name));
  endif
  bytes = archive.bytes(part.start + (1:part.packed_size));
  if (part.method == deflated)
    bytes = inflate (bytes, part);
  endif
  if (! any (part.method == [stored, deflated]) || numel (bytes) != part.size)
    __sirs.workbook.refuse ("its part %s is damaged",
                            __sirs.sheet.quote (name));
  endif
endfunction

## Octave reads gzip files itself, and a part is one but for the header and the
## trailer of RFC 1952.  Octave's unzip would need a shell and a program.
function bytes = inflate (packed, part)
  header = uint8 ([31, 139, 8, zeros(1, 7)]);
  trailer = [part.checksum, mod(floor (part.size ./ 256 .^ (0:3)), 256)];
  ## Octave may not report a wrong checksum, but reads no further.  So a second
  ## member follows, which holds one zero: its arrival shows that all was well.
  proof = [header, 1, 1, 0, 254, 255, 0, 141, 239, 2, 210, 1, 0, 0, 0];
  ## Unlike tempname, this makes a file that no other user can read.
  [id, file, reason] = mkstemp (fullfile (tempdir (), "sirs-XXXXXX"));
  if (id < 0)
    error ("sirs:cannot-read", ["a workbook is unpacked in the temporary ", ...
                                "folder, which cannot be written: %s"], reason);
  endif
  unwind_protect
    fwrite (id, [header, packed, trailer, proof]);
    fclose (id);
    id = fopen (file, "rbz");
    try
      ## One byte past the proof shows a size that is understated.
      bytes = fread (id, part.size + 2, "*uint8")(:)'(1:end-1);
    catch
      bytes = [];  # The data or their checksum are wrong.
    end_try_catch
  unwind_protect_cleanup
    if (any (fopen ("all") == id))
      fclose (id);
    endif
    [~] = unlink (file);
  end_unwind_protect
endfunction
