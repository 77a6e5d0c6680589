## Print one row: the time of a job, and its aim, in seconds.

function report_job (job, seconds, aim)
  printf ("%-34s %9s (aim %s)%s\n", job, time_text (seconds), time_text (aim),
          merge (seconds <= aim, "", "  MISSED"));
  fflush (stdout);
endfunction
