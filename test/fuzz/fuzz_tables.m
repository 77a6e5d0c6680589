## Damage random tables for this many seconds, and read each.

function fuzz_tables (seconds, seed)
  rand ("state", seed);
  started = tic ();
  n_read = n_refused = 0;
  while (toc (started) < seconds)
    is_read = read_damaged_table (one_of ("effectiveness", "cases",
                                          "contacts"));
    n_read += is_read;
    n_refused += ! is_read;
  endwhile
  printf ("%d damaged tables read, and %d refused\n", n_read, n_refused);
endfunction
