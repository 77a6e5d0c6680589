#!/usr/bin/env bats
# configure names what is missing.

load helpers

setup_file() {
  export SOURCE=$BATS_FILE_TMPDIR/sirs
  "$PROJECT/build-aux/copy-files" "$SOURCE"
  autoreconf --install "$SOURCE"
}

setup() {
  use_empty_home
}

@test "configure names GSL when only that is missing" {
  PATH=$(hide_programs gsl-config) run ! "$SOURCE/configure"
  output_has "gsl-config, from the GNU Scientific Library (Debian and Ubuntu: libgsl-dev)"
  [[ $output != *octave-dev* ]]
  [ ! -e Makefile ]
}

@test "configure names everything that is missing at once" {
  PATH=$(hide_programs octave-cli mkoctfile gsl-config) run ! "$SOURCE/configure"
  output_has "Ubuntu: octave)"
  output_has "Ubuntu: octave-dev)"
  output_has "Ubuntu: libgsl-dev)"
}

@test "configure refuses a GSL that does not link" {
  printf '#!/bin/sh\necho -lm\n' >gsl-config
  chmod +x gsl-config
  run ! "$SOURCE/configure" GSL_CONFIG="$PWD/gsl-config"
  output_has "missing: GSL 2.2 or later"
}
