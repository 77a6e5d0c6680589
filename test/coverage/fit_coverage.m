## fit_coverage ()
## fit_coverage (factor)
##
## Print the table of coverage in doc/fit-methods.md: the percentage of simulated
## series whose 95% intervals hold the truth.  FACTOR scales the number of
## series.  The package must be loaded.

function fit_coverage (factor = 1)
  warning ("off", "sirs:unidentifiable", "local");
  warning ("off", "sirs:extrapolated", "local");
  printf ("| Case | Series | Efficacy | Omega | Sigma or shape | Supply |\n");
  printf ("|---|---|---|---|---|---|\n");
  for c = cases ()
    n_series = ceil (factor * c.n_series);
    percent = 100 * [coverage(c, c.rows(1), n_series);
                     coverage(c, c.rows(2), n_series)];
    cells = strrep (sprintf (" %.1f / %.1f |", percent), "NaN / NaN ", "");
    printf ("| %s | %d |%s\n", c.label, n_series, cells);
    fflush (stdout);
  endfor
endfunction

function list = cases ()
  log_errors = {"noise", "log", "stated", 1};
  trusted = {"errors", "stated"};
  short = {"rows", [3, 4]};
  list = [
    one_case("Efficacy 0.8", 1000)
    one_case("Efficacy 0.98", 1000, "truth", {"efficacy", 0.98})
    one_case("Efficacy 1", 1000, "truth", {"efficacy", 1})
    one_case("Linear, efficacy 0.9, omega 2.5", 1000,
             "form", {"waning", "linear"},
             "truth", {"efficacy", 0.9, "omega", 2.5})
    one_case("Two-point, efficacy 0.9, sigma 0.5", 150, "span", 2,
             "form", {"distribution", "two-point"},
             "truth", {"efficacy", 0.9, "sigma", 0.5})
    one_case("Weibull, shape 2.5", 200, "form", {"waning", "weibull"},
             "truth", {"shape", 2.5})
    one_case("Logistic, shape 30", 200, "form", {"waning", "logistic"},
             "truth", {"shape", 30})
    one_case("`ci` 5 times too narrow", 500, "stated", 0.2)
    one_case("`ci` right", 500, "stated", 1)
    one_case("`ci` twice too wide", 500, "stated", 2)
    one_case("Log errors, log scale, no `ci`", 500, "noise", "log",
             "scale", "log")
    one_case("Log errors, log scale, `ci` right", 500, log_errors{:},
             "scale", "log")
    one_case("Log errors, linear scale, `ci` right", 500, log_errors{:})
    one_case("Stated errors, `ci` right", 500, trusted{:}, "stated", 1)
    one_case("Stated errors, `ci` half as wide as it should be", 500,
             trusted{:}, "stated", 0.5)
    one_case("3 / 4 rows, `ci` right", 500, short{:}, "stated", 1)
    one_case("3 / 4 rows, stated errors, `ci` right", 500, short{:}, trusted{:},
             "stated", 1)
    one_case("3 / 4 rows, stated errors, `ci` half as wide", 500, short{:},
             trusted{:}, "stated", 0.5)
  ]';
endfunction

## The fit is told the form, the scale and the errors, and not the truth.  Its
## ci is the right one times `stated`, or none for 0.
function c = one_case (label, n_series, varargin)
  c = struct ("label", label, "n_series", n_series, "form", {{}}, "truth", {{}},
              "span", 1, "noise", "linear", "scale", "linear", "stated", 0,
              "errors", "estimated", "rows", [5, 10]);
  for n = 1:2:numel (varargin)
    c.(varargin{n}) = varargin{n+1};
  endfor
endfunction

## The shares for efficacy, omega, sigma or shape (else NaN), and the supply.
function shares = coverage (c, n_rows, n_series)
  truth = sirs_model (sirs_model ("R0", 1.8, "efficacy", 0.8, "omega", 1.5),
                      c.form{:}, c.truth{:});
  supply = sirs_critical_supply (truth);
  t = c.span * linspace (0.1, 1, n_rows)';
  exact = sirs_immunity (truth, "times", t);
  covers = @(limits, value) limits(1) <= value && value <= limits(2);

  randn ("state", n_rows);
  hits = zeros (n_series, 4);
  for n = 1:n_series
    y = disturb (exact, randn (n_rows, 1), c.noise);
    ci = [];
    if (c.stated > 0)
      ci = disturb (y, 1.96 * c.stated * [-1, 1], c.noise);
    endif
    [~, fit] = sirs_fit_waning (t, y, "unit", "years", c.form{:}, "ci", ci,
                                "scale", c.scale, "R0", truth.R0, "draws", 200,
                                "seed", n, "errors", c.errors);
    held = cellfun (@(p) covers (fit.ci.(p), truth.(p)), fit.parameters);
    supplies = sort (sirs_critical_supply (fit.draws));
    ## The points with 5 of the 200 draws beyond each.
    limits = [mean(supplies(5:6)), mean(supplies(195:196))];
    hits(n, :) = [held, NaN(1, 3 - numel (held)), covers(limits, supply)];
  endfor
  shares = mean (hits, 1);
endfunction

## Protection moved by z standard errors: 2 points, or 0.2 in the logarithm of
## the relative risk, as in a trial with about 50 cases in each arm and row.
function y = disturb (protection, z, noise)
  if (strcmp (noise, "log"))
    y = 1 - (1 - protection) .* exp (-0.2 * z);
  else
    y = protection + 0.02 * z;
  endif
endfunction
