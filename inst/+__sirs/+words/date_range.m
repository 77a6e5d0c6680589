## A first and a last of these DAYS, which are datenums: "from 1 Oct 2020 to 7
## Oct 2020", or "on 1 Oct 2020".

function text = date_range (days)
  text = __sirs.words.range (days, @__sirs.words.date);
  text = [merge(all (days(:) == days(1)), "on ", "from "), text];
endfunction
