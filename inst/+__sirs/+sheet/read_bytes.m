## The bytes of a file, as a row.

function bytes = read_bytes (file)
  ## An absolute name keeps fopen from searching the load path.
  path = make_absolute_filename (tilde_expand (file));
  [info, failed, reason] = stat (path);
  if (any (file == 0))
    cannot_read (file, "a file's name has no null character");
  elseif (failed)
    cannot_read (file, reason);
  elseif (! S_ISREG (info.mode))
    cannot_read (file, "it is a folder or a device, and no file");
  endif
  __sirs.sheet.check_limit ("bytes", info.size, "the file has");
  [id, reason] = fopen (path, "r");
  if (id < 0)
    cannot_read (file, reason);
  endif
  unwind_protect
    bytes = fread (id, info.size, "*uint8")(:)';
  unwind_protect_cleanup
    fclose (id);
  end_unwind_protect
endfunction

function cannot_read (file, reason)
  file(file == 0) = "?";
  error ("sirs:cannot-read", "cannot read \"%s\": %s",
         __sirs.sheet.to_utf8 (uint8 (file)), reason);
endfunction
