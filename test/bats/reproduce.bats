#!/usr/bin/env bats
# sirs_reproduce, from the installed package and with no display.

load helpers

setup() {
  use_installed_package
}

# eval_without PROGRAM CODE.  Octave adds its own folders to PATH.
eval_without() {
  local folder
  folder=$(hide_programs "$1")
  PATH=$folder OCTAVE_EXEC_PATH=$folder sirs_eval "$2"
}

holds_only_tables() {
  [[ $(cd "$1" && echo *) == "$(echo table-{1..4}.csv)" ]]
}

@test "it writes every figure and table, and changes nothing else" {
  export FOLDER="the paper's \$files"
  mkdir "$FOLDER"
  echo mine >"$FOLDER/figure-7.png"
  echo mine >linked
  ln -s ../linked "$FOLDER/table-2.csv"

  run -0 sirs_eval '
    own = figure ("visible", "off");
    figure ("visible", "off");
    set (0, "currentfigure", own);
    before = get (0, "default");
    files = sirs_reproduce (getenv ("FOLDER"));
    assert ({get(0, "default"), gcf()}, {before, own});
    assert (numel (get (0, "children")), 2);
    assert (size (files), [20, 1]);
    assert (nthargout (2, @fileparts, files{1}), "table-1");
    for file = transpose (files(! cellfun ("isempty", regexp (files, "[.]png$"))))
      picture = imread (file{1});
      assert (columns (picture) > 1000 && any (vec (diff (picture, 1, 3))));
    endfor
    Rv = dlmread (files{3}, ",", 1, 1)(:,1:2:9);
    assert (Rv, sirs_table (3).values, -1e-11);'
  output_has "[20/20] $FOLDER/figure-A2.pdf"

  expected=(figure-{{1..6},A1,A2}.{png,pdf} figure-7.png table-{1..4}.csv)
  diff <(printf '%s\n' "${expected[@]}" | sort) \
    <(find "$FOLDER" -mindepth 1 -printf '%f\n' | sort)
  for file in "$FOLDER"/*.pdf; do
    [[ $(head -c 4 "$file") == %PDF ]]
  done
  grep -F 'SIRS",14.8148148148,15,0.81,0.81,""' "$FOLDER/table-2.csv"
  [[ $(cat linked "$FOLDER/figure-7.png") == $'mine\nmine' ]]
}

@test "with no toolkit it writes the tables, and says what to install" {
  run -0 eval_without gnuplot '
    sirs_reproduce ("new/paper", "omega", 2);
    fail ("sirs_figure (6)", "^sirs_figure: .* no graphics toolkit.* install");'
  output_has "wrote the tables, but no figures"
  output_has "install gnuplot"
  holds_only_tables new/paper
  grep -Fx '"omega: waning rate, per year",2' new/paper/table-1.csv
}

@test "with no Ghostscript it leaves no broken picture" {
  run -0 eval_without gs 'sirs_reproduce ("paper")'
  output_has "install gnuplot and Ghostscript"
  holds_only_tables paper
}

@test "an unusable folder or option fails before anything is written" {
  touch file
  run -1 sirs_eval 'sirs_reproduce ("file/paper")'
  output_has 'sirs_reproduce: cannot write to the folder "file/paper"'

  mkdir -p paper/figure-A2.pdf
  run -1 sirs_eval 'sirs_reproduce ("paper")'
  output_has "which is a folder"
  [[ $(echo paper/*) == paper/figure-A2.pdf ]]

  run -1 sirs_eval 'sirs_reproduce ("other", "rates", 1)'
  output_has "cannot take rates"
  [[ ! -e other ]]
}

@test "a read-only folder fails before anything is written" {
  mkdir -m 555 paper
  [[ ! -w paper ]] || skip "this user may write anywhere"
  run -1 sirs_eval 'sirs_reproduce ("paper")'
  output_has 'sirs_reproduce: cannot write to the folder "paper"'
}
