## Time and peak memory as each size grows tenfold, and the reuse of ladders.
## Each measurement has an Octave of its own, which calls this with its case:
## memory that an earlier call has freed would hide both costs.

function bench_scaling (row, size)
  spread = @(n) {"rates", logspace(-1, 1, n), "fractions", ones(1, n) / n};
  times = @(years) {"times", 0:0.01:years};
  winter = {"start", "1 Aug", "years", 1};
  cases = {
    "points", 1e6, @sirs_critical_supply, ...
      @(n) {1.2 + 6 * rand(n, 1), "sigma", 0.9 * rand(n, 1)}
    "k, informed", 1e5, @sirs_critical_supply, ...
      @(k) {5, "sigma", 0.5, "k", k, "strategy", "informed"}
    "k, uninformed", 1e5, @sirs_critical_supply, @(k) {5, "sigma", 0.5, "k", k}
    "classes, informed", 1e3, @sirs_critical_supply, ...
      @(n) [{5, "strategy", "informed"}, spread(n)]
    "simulated k", 2000, @sirs_simulate, ...
      @(k) [{5, "sigma", 0.5, "k", k}, times(10)]
    "simulated classes", 100, @sirs_simulate, @(n) [{5}, times(10), spread(n)]
    "simulated years", 100, @sirs_simulate, ...
      @(years) [{5, "sigma", 0.5, "supply", 2}, times(years)]
    "groups, impact", 10, @sirs_impact, ...
      @(n) [{planner_model(), "campaigns", 0.75}, age_groups(n)]
    "draws, impact", 100, @sirs_impact, ...
      @(n) {planner_draws(n), "campaigns", 0.75}
    "draws, comparison", 100, @sirs_compare, ...
      @(n) [{planner_draws(n)}, winter, {"plans", dated_plans(3)}]
    "plans, comparison", 10, @sirs_compare, ...
      @(n) [{planner_draws(100)}, winter, {"plans", dated_plans(n)}]
    "draws, best date", 20, @sirs_best_campaigns, ...
      @(n) [{planner_draws(n)}, winter]
    "years of campaigns", 100, @sirs_simulate, ...
      @(years) [{planner_model(), "campaigns", 0.75}, times(years)]};
  if (nargin > 0)
    measure (cases{row, 3:4}, size);
    return;
  endif

  printf ("\nTime and added peak memory, then both at ten times the size\n");
  for row = 1:rows (cases)
    [name, size] = cases{row, 1:2};
    small = measure_apart (row, size);
    large = measure_apart (row, 10 * size);
    printf ("%-18s %6g %9s %6.1f MB %9s %6.1f MB  time grew %.1fx\n",
            name, size, time_text (small(1)), small(2), time_text (large(1)),
            large(2), large(1) / small(1));
    fflush (stdout);
  endfor

  R0 = linspace (1.2, 7.2, 100);
  one = best_time (@() sirs_critical_supply (5, "sigma", 0.5, "k", 1e5));
  many = best_time (@() sirs_critical_supply (R0, "sigma", [0.3; 0.5],
                                              "k", 1e5));
  printf ("\nAt k = 1e5 a call takes %s, and a point of a 2x100 sweep %s\n",
          time_text (one), time_text (many / 200));
endfunction

function plans = dated_plans (n)
  plans = cell (n, 2);
  for row = 1:n
    plans(row,:) = {sprintf("Plan %d", row), {"campaigns", (row - 1) / n}};
  endfor
endfunction

## The least of three.
function costs = measure_apart (row, size)
  folders = cellfun (@(name) fileparts (which (name)),
                     {"__sirs__", "sirs_model", mfilename()},
                     "UniformOutput", false);
  command = sprintf ("'%s' -fH --path '%s' --eval '%s (%d, %d)'",
                     fullfile (OCTAVE_EXEC_HOME (), "bin", "octave-cli"),
                     strjoin (folders, pathsep ()), mfilename (), row, size);
  costs = [Inf, Inf];
  for trial = 1:3
    ## Or glibc would serve the smaller size from memory that it has kept.
    [failed, text] = system (["MALLOC_MMAP_THRESHOLD_=65536 " command]);
    assert (! failed, text);
    costs = min (costs, sscanf (text, "%f")');
  endfor
endfunction

## Prints seconds, and megabytes by Linux's high-water mark of resident memory.
function measure (fn, make_inputs, size)
  ## A hundred age groups are each under a year wide.
  warning ("off", "sirs:no-ageing");
  result = fn (make_inputs (10){:});
  inputs = make_inputs (size);
  fid = fopen ("/proc/self/clear_refs", "w");
  peak = @() NaN;
  if (fid >= 0)
    fputs (fid, "5");
    fclose (fid);
    peak = @() str2double (regexp (fileread ("/proc/self/status"),
                                   'VmHWM:\s*(\d+)', "tokens", "once"));
  endif
  before = peak ();
  began = bench_clock ();
  result = fn (inputs{:});
  printf ("%g %g\n", bench_clock () - began,
          (peak () - before) * 1024 / 1e6);
endfunction
