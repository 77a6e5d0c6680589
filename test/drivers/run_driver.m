## Runs the driver that run-octave names, prints its counts and exits.
## A driver takes a file and returns [passed, failed, skipped].

function run_driver ()

  crash_dumps_octave_core (false);
  warning ("off", "Octave:gnuplot-graphics");
  counts = feval (getenv ("SIRS_DRIVER"), getenv ("SIRS_FILE"));
  printf ("\n%d passed, %d failed, %d skipped\n", counts);
  exit (counts(2) > 0);

endfunction
