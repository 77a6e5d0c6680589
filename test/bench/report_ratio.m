## Print one row: two times, and how far ours is ahead.  A negative goal is the
## most that ours may cost, in multiples of the baseline.

function report_ratio (work, ours, baseline_name, baseline, goal)
  if (goal > 0)
    verdict = sprintf ("%8.1fx faster (goal %g)", baseline / ours, goal);
    is_met = baseline / ours >= goal;
  else
    verdict = sprintf ("%8.1fx the cost (at most %g)", ours / baseline, -goal);
    is_met = ours / baseline <= -goal;
  endif
  printf ("%-24s %9s  %-17s %9s %s%s\n", work, time_text (ours), baseline_name,
          time_text (baseline), verdict, merge (is_met, "", "  MISSED"));
  fflush (stdout);
endfunction
