## Write BYTES to FILE, whole or not at all.  A link of that name is replaced,
## so the file that it points to is safe.

function write_file (file, bytes)
  [~, suffix] = fileparts (tempname ());
  draft = [file "." suffix];
  [id, reason] = fopen (draft, "w");
  if (id >= 0)
    unwind_protect
      fwrite (id, bytes);
      fclose (id);
      reason = "the disk may be full";
      if (stat (draft).size == numel (bytes))
        [~, reason] = rename (draft, file);
      endif
    unwind_protect_cleanup
      [~] = unlink (draft);
    end_unwind_protect
  endif
  if (! isempty (reason))
    error ("sirs:cannot-write", "cannot write \"%s\": %s", file, reason);
  endif
endfunction
