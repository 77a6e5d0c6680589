## Print a reader's NOTES, which list the choices that it made.

function notes (notes)
  printf ("\n");
  printf ("- %s\n", notes{:});
endfunction
