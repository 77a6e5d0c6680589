## Every figure of doc/speed.md, with both sides of a ratio measured in one run,
## after checking that they agree.  Run it with `make bench`.

addpath (fullfile (fileparts (mfilename ("fullpath")), "..", "octave",
                   "helpers"));
rand ("seed", 1);
printf ("Octave %s, %d cores\n", version (), nproc ("overridable"));
bench_sweeps ();
bench_simulations ();
bench_scaling ();
