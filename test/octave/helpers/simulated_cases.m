## A series of cases from the model M, as sirs_read_cases would give it.  EDGES
## are the datenums at which its periods start, and then the day after the last.
## The counts are the severe cases among 100,000 people.  Each year, transmission
## is multiplied by a lognormal factor with this SPREAD, by randn.

function data = simulated_cases (m, edges, spread = 0)
  [year, ~] = datevec (edges(:));
  new_year = datenum (year, 1, 1);
  t = (year - year(1)
       + (edges(:) - new_year) ./ (datenum (year + 1, 1, 1) - new_year));
  ## The years before the series let the differences between years build up.
  years = (-10:t(end))' + mod (t(1), 1);
  forcing = [years, exp(spread * randn (size (years)))];
  run = sirs_simulate (m, "initial", "settled", "times", [years(1); t],
                       "forcing", forcing);
  data.dates = [edges(1:end-1)(:), edges(2:end)(:) - 1];
  data.cases = 1e5 * diff (run.burden(2:end));
endfunction
