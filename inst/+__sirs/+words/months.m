## The short names of the months, which no locale changes.

function names = months ()
  names = {"Jan", "Feb", "Mar", "Apr", "May", "Jun", ...
           "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
endfunction
