## Time and peak memory as each size grows tenfold, and the reuse of ladders.

function bench_scaling ()
  spread = @(n) {"rates", logspace(-1, 1, n), "fractions", ones(1, n) / n};
  printf ("\nTime and added peak memory, then both at ten times the size\n");
  compare ("1e6 points", 1e6, @(n) {1.2 + 6 * rand(n, 1), "sigma", 0.9 * rand(n, 1)},
           @sirs_critical_supply);
  compare ("k = 1e5, informed", 1e5,
           @(k) {5, "sigma", 0.5, "k", k, "strategy", "informed"}, @sirs_critical_supply);
  compare ("k = 1e5, uninformed", 1e5, @(k) {5, "sigma", 0.5, "k", k},
           @sirs_critical_supply);
  compare ("1e3 classes, informed", 1e3, @(n) [{5, "strategy", "informed"}, spread(n)],
           @sirs_critical_supply);
  compare ("simulated k = 2000", 2000,
           @(k) {5, "sigma", 0.5, "k", k, "times", 0:0.01:10}, @sirs_simulate);
  compare ("100 simulated classes", 100, @(n) [{5, "times", 0:0.01:10}, spread(n)],
           @sirs_simulate);
  compare ("100 simulated years", 100,
           @(years) {5, "sigma", 0.5, "supply", 2, "times", 0:0.01:years}, @sirs_simulate);

  R0 = linspace (1.2, 7.2, 100);
  one = best_time (@() sirs_critical_supply (5, "sigma", 0.5, "k", 1e5));
  many = best_time (@() sirs_critical_supply (R0, "sigma", [0.3; 0.5], "k", 1e5));
  printf ("\nAt k = 1e5 one call takes %s, and a point of a 2-by-100 sweep %s\n",
          time_text (one), time_text (many / 200));
endfunction

function compare (name, size, make_inputs, fn)
  for n = 1:2
    inputs = make_inputs (size * 10 ^ (n - 1));
    megabytes(n) = added_peak (@() fn (inputs{:}));
    seconds(n) = best_time (@() fn (inputs{:}));
  endfor
  printf ("%-24s %9s %6.1f MB %9s %6.1f MB  time grew %.1fx\n", name,
          time_text (seconds(1)), megabytes(1), time_text (seconds(2)),
          megabytes(2), seconds(2) / seconds(1));
  fflush (stdout);
endfunction

## By Linux's high-water mark of resident memory; NaN elsewhere.
function megabytes = added_peak (work)
  megabytes = NaN;
  fid = fopen ("/proc/self/clear_refs", "w");
  if (fid >= 0)
    fputs (fid, "5");
    fclose (fid);
    peak = @() str2double (regexp (fileread ("/proc/self/status"),
                                   'VmHWM:\s*(\d+)', "tokens", "once"));
    before = peak ();
    result = work ();
    megabytes = (peak () - before) * 1024 / 1e6;
  endif
endfunction
