#!/usr/bin/env bats
# Octave's own commands work on the installed package.

load helpers

setup() {
  use_installed_package
}

public_functions() {
  (cd "$PROJECT/inst" && printf '%s\n' sirs_*.m) | sed 's/\.m$//' | sort
}

@test "the main job runs" {
  assert_main_job_runs
}

@test "help renders for every function" {
  for name in $(public_functions); do
    run -0 sirs_eval "help $name"
    grep -E "^ -- .*\b$name\b" <<<"$output"
    run -1 grep -E '^warning: |@[a-z]+\{' <<<"$output"
  done
}

@test "sirs lists the public functions, and finds the installed manual" {
  run -0 sirs_eval 'sirs; [~, manual] = sirs (); assert (isfile (manual))'
  diff <(public_functions) <(grep -Eo '^  sirs_[a-z_]+' <<<"$output" | tr -d ' ' | sort)
  output_has "$HOME"
}

@test "demo runs" {
  run -0 sirs_eval 'demo sirs_critical_supply 1'
  output_has "sirs_critical_supply example 1:"
  [[ $output != *"example 1: failed"* ]]
}

@test "pkg describe lists exactly the public functions" {
  run -0 octave_eval 'pkg describe -verbose sirs'
  output_has "$(sed -n 's/^Version: //p' "$PROJECT/DESCRIPTION")"
  diff <(public_functions) <(grep -Eo '\bsirs_[a-z_]+' <<<"$output" | sort)
}

# pkg test exits with 0 even when tests fail.
@test "pkg test passes" {
  run -0 octave_eval 'pkg test sirs'
  grep -E '^ *PASS +[1-9][0-9]*$' <<<"$output"
  run -1 grep -E '(FAIL|REGRESSION) +[1-9]' <<<"$output"
}

@test "citation credits the paper, and news has this version" {
  run -0 octave_eval 'citation sirs'
  output_has "El Khalifi"
  run -0 octave_eval 'news sirs'
  output_has "$(sed -n 's/^Version: //p' "$PROJECT/DESCRIPTION")"
}

@test "a user's scripts, functions and variables hide nothing of the package" {
  for name in sirs draw paper figures tables model read errors files compute; do
    echo "error ('the script $name ran');" >"$name.m"
  done
  sirs_eval '
    sirs = draw = paper = 1;
    function model (), error ("the function model ran"); endfunction
    sirs_table (2);
    set (0, "defaultfigurevisible", "off");
    sirs_figure (2);
    sirs_immunity ();
    fail ("sirs_figure (7)", "sirs_figure: ID must be");
    fail ("sirs_model (-1)", "sirs_model: R0");'
}

@test "it unloads and loads again" {
  sirs_eval '
    before = sirs_critical_supply (linspace (2, 7, 1e5));
    pkg unload sirs
    assert (! any (strfind (path (), "sirs-")));
    fail ("sirs_critical_supply (5)", "undefined");
    pkg load sirs
    assert (sirs_critical_supply (linspace (2, 7, 1e5)), before);'
}

@test "it works after clear all, and after an error" {
  sirs_eval '
    for attempt = 1:3
      assert (sirs_critical_supply (5, "sigma", 0.5), 2.7658, 5e-5);
      sirs_critical_supply (linspace (2, 7, 1e5));
      fail ("sirs_critical_supply (-1)", "R0");
      clear all
    endfor'
}
