#!/usr/bin/env bats
# Without a compiled part that loads, every function that needs one says how to
# get it.

load helpers

setup() {
  use_empty_home
}

every_function_says_so() {
  OCTAVE_PATH=$PWD:$PROJECT/inst octave_eval '
    first = struct ("sirs_figure", 6, "sirs_table", 2, "sirs_reproduce", "paper");
    for file = transpose (glob ([fileparts(which ("sirs_model")) "/sirs_*.m"]))
      [~, name] = fileparts (file{1});
      if (strncmp (name, "sirs_read_", 10))
        continue;
      elseif (! isfield (first, name))
        first.(name) = 5;
      endif
      fail ("feval (name, first.(name))", ["^" name ": .*pkg install"]);
      assert (nthargout (2, @lasterr), "sirs:not-built");
    endfor'
}

@test "a clone that has not been built" {
  every_function_says_so
}

@test "reading a table needs no compiled part" {
  OCTAVE_PATH=$PROJECT/inst octave_eval '
    data = sirs_read_effectiveness (file_in_loadpath ("sirs_example.csv"),
                                    "where", {"Variant", "Delta"});
    assert (data.protection(1), 91.06);'
}

@test "a library that has gone since the build" {
  echo 'int gone(void) { return 0; }' >gone.c
  echo 'int gone(void); void mexFunction(void) { gone(); }' >gateway.c
  gcc -shared -fPIC -o libgone.so gone.c
  gcc -shared -fPIC -o __sirs__.mex gateway.c -L. -lgone
  rm libgone.so
  every_function_says_so
}
