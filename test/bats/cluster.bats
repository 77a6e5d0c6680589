#!/usr/bin/env bats
# The manual's steps for a cluster work as they are written.

load helpers

setup() {
  use_installed_package
}

# block N: the Nth fenced block of the page.
block() {
  awk -v n="$1" '/^ *```/ { fences++; next } fences == 2 * n - 1' \
    "$PROJECT/doc/cluster.md"
}

# The server listens on every address, so it never runs outside namespaces.
@test "a server finds the same dates as one Octave, and then stops" {
  local isolated=(unshare --net --pid --mount-proc --kill-child)
  ((EUID == 0)) || isolated+=(--map-current-user --keep-caps)
  "${isolated[@]}" true || skip "this system gives no private network namespace"

  block 1 >start.sh
  block 2 | sed 's/^ *hosts = .*/hosts = {"localhost"};/' >client.m
  block 3 >stop.sh
  cat >>client.m <<'OCTAVE'
assert (dates, arrayfun (job, fit.draws.efficacy, fit.draws.omega, fit.draws.shape));
assert (numel (unique (dates)) > 1);
OCTAVE
  run -0 timeout --signal KILL 300 "${isolated[@]}" \
    bash "$BATS_TEST_DIRNAME/fixtures/cluster.sh"
  output_has "dates ="
  output_has "The server has stopped."
}
