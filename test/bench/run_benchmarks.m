## Every figure of doc/speed.md, with both sides of a ratio measured in one run,
## after checking that they agree.  Run it with `make bench`, or some of its
## parts with `make bench PARTS="impact jobs"`.
##
## On a busy machine, BENCH_CLOCK=processor OMP_NUM_THREADS=1 takes processor time
## instead.  The deSolve rows need R and deSolve (r-cran-desolve and r-base-dev on
## Debian).  BENCH_CONTACTS and BENCH_AGES name CSV files of 18 age groups, such as
## Sweden's; without them the groups are made up.

function run_benchmarks (varargin)
  parts = {"sweeps", "simulations", "stability", "impact", "seasons", "jobs", ...
           "scaling"};
  unknown = setdiff (varargin, parts);
  if (! isempty (unknown))
    error ("the benchmark has no part '%s', but only: %s", unknown{1},
           strjoin (parts, ", "));
  endif
  addpath (fullfile (fileparts (mfilename ("fullpath")), "..", "octave",
                     "helpers"));
  [~, kind] = bench_clock ();
  printf ("Octave %s, %d threads, %s time\n", version (), nproc ("overridable"),
          kind);
  for part = parts(ismember (parts, varargin) | nargin == 0)
    rand ("seed", 1);
    feval (["bench_" part{1}]);
  endfor
endfunction
