## Mean protection of a class that is dosed at birth and every t years, by
## quadrature, and the supply that this takes.

function [immunity, supply] = clock_immunity (waning, rate, mu, t)
  supply = 1 / quadgk (@(a) exp (-mu * a), 0, t, "RelTol", 1e-13, "AbsTol", 0);
  if (strcmp (waning, "linear"))
    protection = @(a) 1 - rate * a / 2;
    t = min (t, 2 / rate);
  else
    protection = @(a) exp (-rate * a);
  endif
  immunity = supply * quadgk (@(a) exp (-mu * a) .* protection (a), 0, t, ...
                              "RelTol", 1e-13, "AbsTol", 0);
endfunction
