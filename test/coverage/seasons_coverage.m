## seasons_coverage ()
## seasons_coverage (n_series)
##
## Print the table of coverage in doc/fit-methods.md: the percentage of simulated
## series whose 95% intervals from sirs_fit_seasons hold the truth.  The package
## must be loaded.

function seasons_coverage (n_series = 100)
  addpath (fullfile (fileparts (mfilename ("fullpath")), "..", "octave",
                     "helpers"));
  warning ("off", "all", "local");
  vaccine = {"efficacy", 0.6, "omega", 2, "uptake", 0.4};
  broad = sirs_model (1.55, vaccine{:}, "infection", struct ("omega", 1),
                      "seasonality", 0.1, "peak_date", 0.4, "imports", 0.02);
  sharp = sirs_model (1.6, vaccine{:}, "infection", struct ("omega", 0.5),
                      "seasonality", 0.25, "peak_date", 0.98, "imports", 0.01);
  printf ("| Wave | Infections | Seasons | R0 | Peak date | Share averted |\n");
  printf ("|---|---|---|---|---|---|\n");
  for wave = {"Broad", "Sharp"; broad, sharp}
    for serology = {"known", "a range"; 1, 1.4}
      for n_seasons = [3, 5, 10]
        held = arrayfun (@(seed) holds_truth (wave{2}, serology{2}, n_seasons, seed),
                         (1:n_series)', "UniformOutput", false);
        printf ("| %s | %s | %d |%s\n", wave{1}, serology{1}, n_seasons,
                sprintf (" %.1f |", 100 * mean (vertcat (held{:}), 1)));
        fflush (stdout);
      endfor
    endfor
  endfor
endfunction

## The stated range of the infections spans this FACTOR either way, and its
## middle errs as such a 95% range should.
function is_held = holds_truth (truth, factor, n_seasons, seed)
  for generator = {@randn, @randg, @randp}
    generator{1} ("state", [seed, n_seasons, 1]);
  endfor
  plan = {"campaigns", mod(truth.peak_date - 0.2, 1)};
  [averted, impact] = sirs_impact (truth, plan{:});
  infections = (impact.baseline.infections * factor ^ (randn () / 1.96)
                * factor .^ [-1, 1]);
  [~, fit] = sirs_fit_seasons (observe (truth, impact.baseline, n_seasons), truth,
                               "infections", infections, "draws", 100);
  shares = quantile (sirs_impact (fit.draws, plan{:}), [0.025, 0.975], 1, 1);
  peak = mean (fit.ci.peak_date);
  within = @(x, limits) limits(1) <= x && x <= limits(2);
  is_held = [within(truth.R0, fit.ci.R0), ...
             within(peak + mod (truth.peak_date - peak + 0.5, 1) - 0.5,
                    fit.ci.peak_date), ...
             within(averted, shares)];
endfunction

## Weekly counts from a month before the trough on.
function data = observe (truth, long_run, n_seasons)
  ## Transmission differs by 3% from year to year.  Reporting rises by 10% a
  ## year, and wanders by 20% a year.  Counts are negative binomial.
  [spread, trend, wander, mean_count, dispersion] = deal (0.03, 0.1, 0.2, 100, 20);
  [~, lowest] = min (long_run.prevalence);
  n_weeks = ceil (52.18 * n_seasons) + 8;
  first = datenum (2010, 1, 1) + round (365 * mod (long_run.t(lowest), 1)) - 28;
  data = simulated_cases (truth, first + 7 * (0:n_weeks), spread);
  reported = exp (cumsum (trend / 52 + wander / sqrt (52) * randn (n_weeks, 1)));
  expected = data.cases .* reported;
  data.cases = randp (mean_count * expected / mean (expected)
                      .* randg (dispersion, n_weeks, 1) / dispersion);
endfunction
