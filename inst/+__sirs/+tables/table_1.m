## Table 1: the parameters.  The paper's values are those of its Results.

function tab = table_1 ()
  tab.title = "Model parameters";
  tab.options = {"R0",          "one", 5
                 "sigma",       "one", 0.5
                 "severe",      "one", []
                 "severity",    "one", 1
                 "observed",    "one", []
                 "current",     "one", []
                 "seasonality", "one", 0
                 "peak_date",   "one", 0
                 "imports",     "one", 0};
  tab.compute = @compute;
  tab.paper = {"0.0125"; ""; "50"; "1"; "0.5"; "0.5"; "5"; "1"};
  tab.explain = @(row, column) "";
  tab.quantity = "parameter";
  tab.parameters = {"waning", "k", "strategy", "distribution", "rates"};
endfunction

function data = compute (m)
  alike = __sirs.model.homogeneous (m);
  omega = alike.omega;
  sigma = m.sigma;
  if (! isempty (m.rates))
    sigma = sqrt (sum (m.fractions(:) .* (omega ./ m.rates(:) - 1) .^ 2));
  endif
  entries = {
    "mu: birth and death rate, per year",          m.mu
    "beta: infection rate, per year",              m.R0 * (m.gamma + m.mu)
    "gamma: recovery rate, per year",              m.gamma
    "omega: waning rate, per year",                omega
    "sigma: coefficient of variation of immunity", sigma
    "p: share of fast waners",                     [m.p, NaN](1)
    "R0: basic reproduction number",               m.R0
    "efficacy: protection right after a dose",     m.efficacy};
  data.rows = entries(:,1);
  data.columns = {"Value"};
  data.values = vertcat (entries{:,2});
endfunction
