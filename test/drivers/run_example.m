## Runs the script FILE from the current folder, which takes what it writes.

function counts = run_example (file)

  counts = run_snippet (sprintf ('source ("%s")', undo_string_escapes (file)));

endfunction
