## Print a table as sirs_read_effectiveness read it, and then its notes.

function effectiveness (data)
  headers = {"from", "to", "protection", "lower", "upper"};
  values = [data.t, data.protection, data.ci];
  printf ("Protection in percent, by %s since the dose\n\n", data.unit);
  printf ("%s\n", sprintf (" %11s", headers{1:columns (values)}));
  printf ([repmat(" %11.6g", 1, columns (values)), "\n"], values');
  __sirs.print.notes (data.notes);
endfunction
