## Runs the examples in the help of the function in FILE.

function counts = run_doctests (file)

  pkg load doctest;
  [~, name] = fileparts (file);
  [passed, total, summary] = doctest (name, "-verbose");
  failed = total - passed + summary.num_targets_with_extraction_errors;
  is_skipped = total == 0 && any (strfind (fileread (file), "doctest: +SKIP"));
  counts = [passed, failed, is_skipped];

endfunction
