## Runs the examples in the help of the function in FILE.

function counts = run_doctests (file)

  pkg load doctest;
  [~, name] = fileparts (file);
  [passed, total, summary] = doctest (name, "-verbose");
  failed = total - passed + summary.num_targets_with_extraction_errors;
  counts = [passed, failed, 0];

endfunction
