## Runs the demos of FILE.  Octave's demo would hide their errors.

function counts = run_demos (file)

  [code, starts] = test (file, "grabdemo");
  counts = [0, 0, 0];
  for i = 1:numel (starts) - 1
    evalin ("base", "clear -variables");
    counts += run_snippet (code(starts(i):starts(i+1)-1));
    close all;
  endfor

endfunction
