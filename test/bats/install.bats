#!/usr/bin/env bats
# Every way of getting the package ends in a working installation.

load helpers

setup_file() {
  use_home "$BATS_FILE_TMPDIR/home"
  export REPOSITORY=$BATS_FILE_TMPDIR/repository
  make_repository "$REPOSITORY"
}

setup() {
  use_empty_home
}

# archive FILE: in the format that its name says.
archive() {
  git -C "$REPOSITORY" archive --prefix=sirs/ --output "$PWD/$1" HEAD
}

# Without -local, root would install for the whole machine.
pkg_install() {
  SOURCE=$1 octave_eval 'pkg ("install", "-local", "-verbose", getenv ("SOURCE"))'
}

@test "a clone installs by the README's steps, and prints the baseline plan" {
  git clone --quiet "file://$REPOSITORY" "my sirs"
  run -0 sh -c 'cd "my sirs" && build-aux/install'
  output_has "2.7658 doses per person per year"
  output_has "boost everyone every 4.3 months"
  output_has "2.6503"
  [ -z "$(git -C "my sirs" status --porcelain --ignored)" ]
  rm -rf "my sirs"
  assert_main_job_runs
}

@test "the make dist tarball has every file, and installs" {
  git clone --quiet "$REPOSITORY" sirs
  (cd sirs && autoreconf --install && ./configure && make dist)
  [ -z "$(git -C sirs status --porcelain)" ]
  tar -tzf sirs/sirs-*.tar.gz | cut -d / -f 2- >shipped
  run -1 grep -Fxv -f shipped <(git -C sirs ls-files)
  mv sirs/sirs-*.tar.gz .
  rm -rf sirs
  pkg_install sirs-*.tar.gz
  assert_main_job_runs
}

@test "a file:// URL installs" {
  archive sirs.tar.gz
  pkg_install "file://$PWD/sirs.tar.gz"
  assert_main_job_runs
}

@test "a zip installs, built by clang, and optimised whatever CFLAGS holds" {
  archive sirs.zip
  CC=clang CFLAGS=-DFROM_ENVIRONMENT run -0 pkg_install sirs.zip
  grep -E -- '-DFROM_ENVIRONMENT .* -O2 ' <<<"$output"
  grep -rq --include=__sirs__.mex "clang version" "$HOME"
  assert_main_job_runs
}

@test "a git archive installs, uninstalls and reinstalls, with spaces in every path" {
  use_home "$PWD/my home"
  mkdir "my downloads" "my tmp"
  export TMPDIR="$PWD/my tmp"
  archive "my downloads/sirs 1.tar.gz"

  pkg_install "$PWD/my downloads/sirs 1.tar.gz"
  assert_main_job_runs

  octave_eval 'pkg uninstall -local sirs'
  octave_eval '[mine, ~] = pkg ("list"); assert (isempty (mine));'
  [ -z "$(find "$HOME" -name '*sirs*')" ]

  pkg_install "$PWD/my downloads/sirs 1.tar.gz"
  assert_main_job_runs
}

@test "pkg install says what to install when GSL is missing" {
  archive sirs.tar.gz
  GSL_CONFIG=$PWD/absent run ! pkg_install sirs.tar.gz
  output_has "install libgsl-dev"
}

# mock_gsl VERSION: this system's GSL, under another version number.
mock_gsl() {
  # shellcheck disable=SC2016
  printf '#!/bin/sh\n[ "$1" = --version ] && echo %s || gsl-config "$@"\n' "$1" >mock
  chmod +x mock
  export GSL_CONFIG=$PWD/mock
}

@test "pkg install refuses a GSL before 2.2, and no later one" {
  archive sirs.tar.gz
  for version in 1.16 2.0 2.1 2.1+; do
    mock_gsl "$version"
    run ! pkg_install sirs.tar.gz
    output_has "needs GSL 2.2 or later, but $GSL_CONFIG reports $version."
  done
  for version in 2.2 2.2.1 2.10 3.0; do
    mock_gsl "$version"
    make --dry-run -C "$REPOSITORY/src"
  done
}
