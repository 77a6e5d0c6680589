#!/usr/bin/env bats
# Nothing crashes or hangs the Octave that the package runs in.

load helpers

setup() { use_installed_package; }

# interrupt CODE: at a prompt, presses Ctrl-C half a second into CODE, and goes on.
interrupt() {
  run -0 timeout 60 octave-cli --norc --no-history --quiet --interactive <<EOF
pkg load sirs
system (sprintf ("sleep 0.5; kill -INT %d", getpid ()), false, "async"); tic;
$1; disp ("ran to its end")
printf ("stopped in time: %d\n", toc () < 1.5)
printf ("the next call: %.4f\n", sirs_critical_supply (5 * ones (1e5, 1))(end))
EOF
  [[ $output != *"ran to its end"* ]]
  output_has "stopped in time: 1"
  output_has "the next call: 2.1582"
}

# capped CODE: runs CODE with 3 GB of address space and 20 s of processor time.
capped() (
  ulimit -v 3000000 -t 20
  OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=2 sirs_eval "
    function id = error_of (call)
      id = 'none';
      try, call (); catch failure, id = failure.identifier; end
    end
    $1
    assert (sirs_critical_supply (5), 2.1582, 5e-5);"
)

@test "Ctrl-C stops a long sweep" {
  interrupt 'sirs_endemic_level (5 + rand (1e7, 1), "supply", 1, "sigma", 0.5)'
}

@test "Ctrl-C stops a long search for a root" {
  interrupt 'sirs_stability (5, "waning", "linear", "sigma", 0.5, "interval", 3, ...
    "distribution", "gamma", "population", 1:60, "contacts", 1 + rand (60))'
  interrupt 'sirs_stability (5, "k", 1e6, "sigma", 0.5)'
}

@test "Ctrl-C stops one long scenario" {
  interrupt 'sirs_critical_supply (2, "k", 1e6, "distribution", "gamma", "sigma", 1, "strategy", "informed")'
}

@test "Ctrl-C stops a long simulation" {
  interrupt 'sol = sirs_simulate (5, "k", 1e5, "times", [0 1e4])'
  interrupt 'sol = sirs_simulate (5, "supply", 2, "times", [0 1e6])'
  interrupt 'sol = sirs_simulate (5, "forcing", @(t) 2 + sin (t), "times", [0 1e5])'
}

@test "Ctrl-C stops a long run, a sweep of them, and a search for dates" {
  interrupt 'a = sirs_impact (5, "k", 1e5, "seasonality", 0.3, "supply", 1)'
  interrupt 'a = sirs_impact (2 + rand (1e5, 1), "seasonality", 0.3, "campaigns", 0.75)'
  interrupt 'best = sirs_best_campaigns (5, "seasonality", 0.3, "waning", "linear", "distribution", "gamma", "sigma", 1, "rollout", 0.2, "count", 4)'
}

@test "Ctrl-C stops a comparison, and a search over a sweep" {
  local draws='2 + rand (1e5, 1), "seasonality", 0.3, "start", 0.6, "years", 1'
  interrupt "r = sirs_compare ($draws, 'plans', {'A', {'campaigns', 0.75}})"
  interrupt "best = sirs_best_campaigns (${draws/1e5/2e3})"
}

@test "Ctrl-C stops the search of a fit to seasons, and its draws" {
  local data='struct ("dates", 737000 + 7 * (1:200)'"'"' + [0 6], "cases", 2 + sin ((1:200) / 8.3))'
  interrupt "[m, fit] = sirs_fit_seasons ($data, 'infections', 0.5, 'draws', 1e5)"
  interrupt "m = sirs_fit_seasons ($data, 'infections', 0.5, 'k', 1e5)"
}

@test "Ctrl-C stops work on 100 groups" {
  local groups='5, "population", ones (1, 100), "contacts", rand (100) + eye (100)'
  interrupt "best = sirs_best_campaigns ($groups, 'seasonality', 0.3, 'supply', 0.3)"
  interrupt "Rv = sirs_reproduction_number ($groups, 'gamma', 1e4, 'campaigns', num2cell (rand (1, 100)))"
}

@test "a long simulation shows its progress at a terminal" {
  cat >long.m <<'EOF'
pkg load sirs
began = tic ();
function factor = wait_and_stop (began)
  factor = 1;
  assert (toc (began) < 3, "long enough");
end
sol = sirs_simulate (5, "times", [0 1e6], "forcing", @(t) wait_and_stop (began));
EOF
  run script --quiet --command "octave-cli --norc --no-history --quiet long.m" /dev/null </dev/null
  output_has "% done"
  output_has "long enough"
}

@test "a long sweep shows the time left at a terminal" {
  cat >long.m <<'EOF'
pkg load sirs
level = sirs_endemic_level (linspace (2, 5, 1e7), "population", ones (1, 60),
                            "contacts", 1 + diag (1:60));
EOF
  run script --quiet --command \
    "timeout --foreground --signal KILL 5 octave-cli --norc --no-history --quiet long.m" \
    /dev/null </dev/null
  output_has "sirs_endemic_level: "
  output_has "% done, about "
}

@test "work past a limit is refused, with little memory or time" {
  capped '
    function plan = plan_of (varargin)
      [~, plan] = sirs_critical_supply (varargin{:});
    end
    classes = {"rates", 1:1e4, "fractions", ones(1, 1e4) / 1e4};
    for call = {@() sirs_critical_supply(1:1e5, "p", (1:1e5)(:) / 2e5), ...
                @() sirs_critical_supply(1:1e12), ...
                @() sirs_critical_supply(sparse (1e5, 1e5)), ...
                @() plan_of(1:1e6, classes{:}), ...
                @() sirs_ladder("k", 1e9), @() sirs_ladder("k", 1e6, classes{:}), ...
                @() sirs_simulate(5, "k", 1e6, classes{:}), ...
                @() sirs_simulate(5, "k", 1e6, "states", true)}
      assert (error_of (call{1}), "sirs:too-large");
    end'
}

@test "a comparison, a search or a fit past a limit is refused likewise" {
  capped '
    function fit = fit_of (varargin)
      [~, fit] = sirs_fit_seasons (varargin{:});
    end
    plans = @(n) {"plans", [cellstr(num2str ((1:n)(:))), repmat({{}}, n, 1)]};
    data = struct ("dates", 737000 + 7 * (1:200)(:) + [0 6], "cases", 2 + sin ((1:200) / 8.3));
    for call = {@() sirs_compare(2, plans (1001){:}), ...
                @() sirs_compare(linspace (2, 3, 1e6), plans (1000){:}), ...
                @() sirs_best_campaigns(linspace (2, 3, 5001)), ...
                @() sirs_best_campaigns(linspace (2, 3, 5000), "seasonality", 0.2, "count", 2, "every", 3), ...
                @() fit_of(data, linspace (2, 3, 1e7), "gamma", 5)}
      assert (error_of (call{1}), "sirs:too-large");
    end'
}

@test "a table past a limit is refused likewise" {
  truncate --size 5G huge.csv
  seq -s , 16385 | sed p >wide.csv
  { seq -s , 16000 && seq -f '%g,1' 2000; } >ragged.csv
  for _ in {1..501}; do seq -s , 501; done >matrix.csv
  printf '2,1\n1,2\n' >small.csv
  { echo Age,Population && seq -f 'band %g,100' 1001; } >ages.csv
  capped '
    for call = {@() sirs_read_cases("huge.csv"), @() sirs_read_cases("wide.csv"), ...
                @() sirs_read_cases("ragged.csv"), @() sirs_read_contacts("matrix.csv", 1:501), ...
                @() sirs_read_contacts("small.csv", "ages.csv")}
      assert (error_of (call{1}), "sirs:too-large");
    end'
}

@test "running out of memory below a limit is an error" {
  capped '
    classes = {"rates", 1:20, "fractions", ones(1, 20) / 20, "strategy", "informed"};
    for call = {@() sirs_critical_supply(1:3e4, "p", (1:3e4)(:) / 4e4), ...
                @() sirs_critical_supply(1:9e8), ...
                @() sirs_simulate(5, "k", 1e6, classes{:}, "efficacy", 0.9, "supply", 1)}
      assert (any (strcmp (error_of (call{1}), {"Octave:out-of-memory", "Octave:bad-alloc", "sirs:too-large"})));
    end'
}

@test "fork and parcellfun work after a threaded call" {
  timeout 60 octave-cli --norc --no-history --quiet --eval '
    pkg load sirs parallel
    sweep = @(R0) sirs_endemic_level (R0 * ones (1e5, 1))(end);
    expected = sweep (5);
    start_child = @() fork ();
    child = start_child ();
    if (child == 0)
      exec (merge (sweep (5) == expected, "true", "false"), {});
    end
    [~, status] = waitpid (child);
    assert (status, 0);
    assert (parcellfun (2, sweep, {5, 5}, "VerboseLevel", 0), [expected, expected]);'
}

@test "GSL's error handler is left as it was found" {
  # shellcheck disable=SC2046
  mkoctfile --mex "$BATS_TEST_DIRNAME/fixtures/gsl_handler.c" $(gsl-config --cflags --libs)
  sirs_eval '
    sirs_critical_supply (5);
    assert (! gsl_handler ());
    gsl_handler (1);
    sirs_endemic_level (2:1e4, "k", 3);
    fail ("sirs_model (-1)", "R0 must be");
    fail ("sirs_simulate (5, \"forcing\", @(t) error (\"oops\"))", "oops");
    assert (gsl_handler ());'
}

@test "a forcing may call the package, or clear it" {
  sirs_eval '
    function factor = meddle (t)
      clear __sirs__ sirs_critical_supply;
      factor = sirs_critical_supply (5) / sirs_critical_supply (5);
    end
    sol = sirs_simulate (5, "times", [0 0.05], "forcing", @meddle);
    assert (sol.prevalence, sirs_simulate (5, "times", [0 0.05]).prevalence, -1e-6);'
}

# stays_flat ROUNDS CODE: CODE sets `calls`, and that many rounds of them take
# under 200 kB.
stays_flat() {
  sirs_eval "
    warning ('off', 'all');
    $2
    for rounds = [$1 / 10, $1]
      before = memory ().ram_used_octave;
      for n = 1:rounds
        for call = calls
          try, result = call{1} (); end
        end
      end
    end
    assert (memory ().ram_used_octave - before < 2e5);"
}

# One of the ten calls leaking 32 bytes would show.
@test "memory stays flat over 1e5 calls, failing ones included" {
  stays_flat 1e4 '
    m = sirs_model (2:3, "sigma", 0.5);
    short = {5, "times", [0 1e-5], "supply", 1};
    calls = {@() sirs_critical_supply(1:4), @() sirs_model(m), ...
             @() nthargout(2, @sirs_critical_supply, m, "k", 3), ...
             @() sirs_endemic_level(m, "supply", int8 (1)), ...
             @() sirs_dfe(5, "k", 2, "eta", [1 2]), ...
             @() sirs_simulate(short{:}).t, ...
             @() sirs_simulate(short{:}, "forcing", @(t) error ("oops")), ...
             @() sirs_immunity("times", -1), @() sirs_model(m, "sigam", 1), ...
             @() sirs_ladder("k", 2, "sigma", 0.5)};'
}

# A leak of 200 bytes would show.
@test "memory stays flat over long runs and searches" {
  stays_flat 1000 '
    brief = {2, "gamma", 1, "mu", 1, "rollout", 0.1};
    calls = {@() nthargout(2, @sirs_impact, brief{:}, "campaigns", {"1 Oct"}), ...
             @() nthargout(2, @sirs_best_campaigns, brief{:}), ...
             @() sirs_compare(brief{:}, "plans", {"A", {"campaigns", 0}})};
    cellfun (@(call) assert (call ().doses, 1), calls);
    calls{4} = @() sirs_impact (brief{:}, "campaigns", 0, "R0", 1e9);'
}
