## Runs the test blocks of FILE.  A known failure counts as a failure.

function counts = run_test_blocks (file)

  report_file = tempname (pwd ());
  report_id = fopen (report_file, "w");
  [passed, total, ~, ~, lacking, skipped] = test (file, "quiet", report_id);
  fclose (report_id);
  report = fileread (report_file);
  unlink (report_file);
  puts (report);

  ## test reports a broken %!shared or %!function block, but does not count it.
  reported = numel (regexp (report, '^!!!!! ', "lineanchors"));
  counts = [passed, max(total - passed, reported), lacking + skipped];

endfunction
