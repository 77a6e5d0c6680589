## Runs the fenced Octave blocks of a Markdown FILE, in order, in one workspace.

function counts = run_page (file)

  blocks = regexp (fileread (file), '^ *```octave[^\n]*\n(.*?)^ *```',
                   "tokens", "lineanchors");
  counts = [0, 0, 0];
  for block = [blocks{:}]
    ## Run by root, these would change the packages of the whole machine.
    if (regexp (block{1}, '^\s*pkg\W+(un)?install', "once", "lineanchors"))
      error ("run_page: fence a block that installs or uninstalls as text:\n%s",
             block{1});
    endif
    counts += run_snippet (block{1});
  endfor

endfunction
