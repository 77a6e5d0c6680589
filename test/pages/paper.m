## The package's results in the prose and tables of doc/paper.md.

gap = @(t, rows) max (abs (t.values(rows, end) - t.paper(rows, end)));
[two, three, four] = deal (sirs_table (2), sirs_table (3), sirs_table (4));
quoted ("every supply within %.3f doses", ceil (1000 * gap (two, ":")) / 1000);
quoted ("| within %.3f |", ceil (1000 * max (abs (three.values - three.paper)(:))) / 1000);
quoted ("| within %.1f month |",
        ceil (10 * max (abs (four.values(1:2, :) - four.paper(1:2, :))(:))) / 10);

sudden = sirs_critical_supply (5, "waning", "sudden", "sigma", [0, 0.5]);
quoted ("SIRS | 0.81 | %.4f | | | | | Heterogeneous SIRS | 0.94 | %.4f |", sudden);
gradual = {{"strategy", "informed"}, {"sigma", 0.5, "strategy", "informed"}, {"sigma", 0.5}};
months = [];
for model = gradual
  supply = @(varargin) sirs_critical_supply (5, model{1}{:}, varargin{:});
  quoted ("| %.4f | %.4f | %.4f | %.4f |",
          arrayfun (@(k) supply ("k", k), [Inf, 1000, 100, 50]));
  e = [0.95, 0.9];
  months = [months, 12 ./ [supply("efficacy", e); supply("efficacy", e, "omega", e)]];
endfor
quoted ("| %.2f / %.2f | %.2f / %.2f | %.2f / %.2f |", months(1, :));
quoted ("| %.2f / %.2f | %.2f / %.2f | %.2f / %.2f |", months(2, :));
quoted ("5.5 months for %.2f", 12 / sirs_critical_supply (5));

informed = @(R0) nthargout (2, @sirs_critical_supply, R0, gradual{2}{:}).interval;
quoted ("every %.2f years, and uses %.3f doses", informed (1.6)(1),
        sirs_critical_supply (1.6, gradual{2}{:}));
## Class 2 alone must keep the mean protection at 1 - 1 / R0.
[mu, rate] = deal (1 / 80, 1 / 1.5);
doses = @(t) 0.5 * mu / -expm1 (-mu * t);
alone = fzero (@(t) doses (t) * -expm1 (-(mu + rate) * t) / (mu + rate) - 0.6 / 1.6, [0.1, 9]);
quoted ("would need %.3f, more than the uninformed plan's %.3f", doses (alone),
        sirs_critical_supply (1.6, "sigma", 0.5));
R0 = 1.3:0.001:2;
intervals = informed (R0);
## Class 2's interval stands still while class 1 begins to get a dose at birth.
quoted ("below about R0 = %.2f", R0(find (diff (intervals(:, 2)) > -1e-9, 1) - 1));
quoted ("It does at R0 = %.2f. At R0 = 2 the intervals are %.2f and %.2f years",
        R0(find (diff (intervals, 1, 2) > 0, 1)), intervals(end, :));

by_p = {5, "sigma", 0.5, "p", [0.25, 0.5, 0.75]};
quoted ("| %.2f | %.2f | %.2f |", sirs_critical_supply (by_p{:}));
quoted ("| %.1f%% | %.1f%% | %.1f%% |", 100 * sirs_endemic_level (by_p{:}));
quoted ("%.2f against %.2f", sirs_critical_supply (5, gradual{3}{:}, "k", 10),
        sirs_critical_supply (5, gradual{2}{:}, "k", 10));
[~, f] = sirs_ladder ("sigma", 0.5, "k", 10);
quoted ("class 2 has %.3f at k = 10", -log (1 - f(2, 2)) * 10 / rate - 1);
