## Runs CODE as if typed at the prompt, as one test: it passes unless it, or
## drawing its figures, raises an error.  OUTPUT is what it printed.

function [counts, output] = run_snippet (code)

  output = "";
  try
    output = evalc ('evalin ("base", code)');
    puts (output);
    drawnow ();
    counts = [1, 0, 0];
  catch failure
    printf ("!!!!! this code failed:\n%s\nerror: %s\n", code, failure.message);
    counts = [0, 1, 0];
  end_try_catch

endfunction
