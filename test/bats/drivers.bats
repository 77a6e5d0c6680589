#!/usr/bin/env bats
# The test drivers let no failure through.

load helpers

setup() {
  use_empty_home
  export SIRS_LOGS=$PWD
}

# expect_counts "PASSED FAILED SKIPPED" COUNTER COMMAND...
expect_counts() {
  local passed failed skipped
  read -r passed failed skipped <<<"$1"
  rm -f tally
  run "-$((failed > 0))" "$PROJECT/build-aux/run-job" job "${@:2}"
  diff <(echo "$passed $failed $skipped") tally
}

# expect_driver_counts COUNTS DRIVER FILE LINE...
expect_driver_counts() {
  printf '%s\n' "${@:4}" >"$3"
  OCTAVE_PATH=$PWD expect_counts "$1" summary \
    "$PROJECT/test/drivers/run-octave" "$2" "$PWD/$3"
}

@test "test blocks are counted, known failures as failures" {
  expect_driver_counts "2 0 0" run_test_blocks a.tst '%!assert (true)' '%!error error ("x")'
  expect_driver_counts "1 2 1" run_test_blocks a.tst '%!assert (true)' \
    '%!assert (false)' '%!xtest assert (false)' '%!testif ; false' '%! 1;'
}

@test "a broken shared block fails" {
  expect_driver_counts "1 1 0" run_test_blocks a.tst '%!shared x' '%! error ("x");' '%!assert (true)'
}

@test "a file with no tests fails, whatever its driver" {
  for driver in run_test_blocks run_doctests run_demos run_page; do
    expect_driver_counts "0 1 0" "$driver" untested.m '## Help.' 'function untested ()' 'endfunction'
  done
}

@test "an Octave that crashes or leaves early fails" {
  expect_driver_counts "0 1 0" run_test_blocks a.tst '%!test kill (getpid (), 9);'
  expect_driver_counts "0 1 0" run_test_blocks a.tst '%!test exit (0);'
}

@test "a wrong doctest, demo or example fails" {
  expect_driver_counts "1 1 0" run_doctests wrong.m '## >> 1 + 1' '## ans = 2' \
    '## >> 1 + 2' '## ans = 4' 'function wrong ()' 'endfunction'
  expect_driver_counts "1 1 0" run_demos a.m '%!demo' '%! x = 1;' '%!demo' '%! disp (x);'
  expect_driver_counts "1 0 0" run_example a.m 'x = 1;'
  expect_driver_counts "0 1 0" run_example a.m 'error ("x");'
}

@test "the blocks of a page share one workspace" {
  local fence='```'
  expect_driver_counts "2 1 0" run_page a.md "${fence}octave" 'x = 1;' "$fence" \
    "${fence}sh" 'false' "$fence" "${fence}octave" 'assert (x, 1);' "$fence" \
    "${fence}octave" 'assert (x, 2);' "$fence"
}

@test "a result that a page quotes fails when it drifts" {
  local fence='```' line
  for line in 'pi # 3.14' '[0.174, 2] # 17.4%, and 2 for R0' 'disp ("by 2 Nov") # 2 Nov'; do
    expect_driver_counts "1 0 0" run_page a.md "${fence}octave" "$line" "$fence"
  done
  for line in 'pi # 3.15' 'x = pi; # 3.14' '[1, 2] # 2, 1' 'disp ("2 Oct") # 2 Nov'; do
    expect_driver_counts "0 1 0" run_page a.md "${fence}octave" "$line" "$fence"
  done
  expect_driver_counts "1 1 0" run_page a.md "${fence}octave" 'x = 1' "$fence" \
    "${fence}text" 'x = 1' "$fence" "${fence}octave" 'x = 2' "$fence" \
    "${fence}text" 'x = 1' "$fence"
}

@test "a program that fails after its summary fails" {
  expect_counts "3 1 0" summary sh -c 'echo "3 passed, 0 failed"; exit 1'
}

@test "TAP is counted" {
  expect_counts "1 1 1" tap printf '%s\n' 1..3 'ok 1 a' 'not ok 2 b' 'ok 3 c # skip'
}
