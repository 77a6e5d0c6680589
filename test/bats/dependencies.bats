#!/usr/bin/env bats
# The two commands on a machine that lacks something.  apt-get and sudo are
# mocks, and the mock apt-get fails, which ends the command there.

load helpers

setup() {
  use_empty_home
  MOCKS=$(hide_programs octave-cli gsl-config shellcheck apt-get dpkg-query sudo id)
  mock apt-get 'echo "apt-get $*"; exit 100'
  mock dpkg-query 'echo installed'
  mock sudo 'echo "through sudo"; exec "$@"'
  mock id 'echo 1000'
}

# mock NAME CODE
mock() {
  printf '#!/bin/sh\n%s\n' "$2" >"$MOCKS/$1"
  chmod +x "$MOCKS/$1"
}

@test "a user is told first, and then sudo installs only what is missing" {
  PATH=$MOCKS run -100 "$PROJECT/build-aux/install"
  [ "${lines[0]}" = "Installing with sudo apt-get: octave libgsl-dev" ]
  [ "${lines[-2]}" = "through sudo" ]
  [[ ${lines[-1]} == "apt-get install "*" --no-install-recommends octave libgsl-dev" ]]
}

@test "root needs no sudo" {
  mock id 'echo 0'
  PATH=$MOCKS run -100 "$PROJECT/build-aux/install"
  [ "${lines[0]}" = "Installing with apt-get: octave libgsl-dev" ]
  [[ $output != *sudo* ]]
}

@test "a user with no sudo is given the command for root" {
  rm "$MOCKS/sudo"
  PATH=$MOCKS run -1 "$PROJECT/build-aux/install"
  output_has "apt-get install octave libgsl-dev"
}

@test "the test command also installs the tools for testing" {
  SIRS_BUILD_DIR=$PWD PATH=$MOCKS run -100 "$PROJECT/build-aux/test"
  output_has "sudo apt-get: octave libgsl-dev shellcheck octave-doctest octave-parallel"
}

@test "only the suite that needs an emulator installs it" {
  rm -f "$MOCKS/wine" "$MOCKS/qemu-aarch64"
  SIRS_BUILD_DIR=$PWD PATH=$MOCKS run -100 "$PROJECT/build-aux/test"
  [[ $output != *wine* && $output != *qemu* ]]
  SIRS_BUILD_DIR=$PWD PATH=$MOCKS run -100 "$PROJECT/build-aux/test" windows
  [[ $output == *wine* && $output != *qemu* ]]
  SIRS_BUILD_DIR=$PWD PATH=$MOCKS run -100 "$PROJECT/build-aux/test" core arm:curves
  [[ $output != *wine* && $output == *qemu-user* ]]
}

@test "on another system both commands list what to install" {
  rm "$MOCKS/apt-get" "$MOCKS/dpkg-query"
  for command in install test; do
    SIRS_BUILD_DIR=$PWD PATH=$MOCKS run -1 "$PROJECT/build-aux/$command"
    output_has $'then run this again:\n  octave\n  libgsl-dev'
  done
}
