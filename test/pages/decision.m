## The results in the prose of doc/decision.md.  A fit's last digits differ between
## processors, so the page rounds them, and they are held to that rounding.

quoted ("R0 is about %.1f", m.R0);
quoted ("peaks in early %s", merge (mod (m.peak_date, 1) < 10 / 365, "January", "?"));
quoted ("anywhere from 1 to over 2");
assert (fit.ci.R0, [1, 2.2], 0.2);

quoted ("In a few draws, the winters differ");
assert (fit.uneven > 0 && fit.uneven < 0.2);

shares = quantile (sirs_compare (fit.draws, winter{:}, "plans", plans).averted,
                   [0.025, 0.5, 0.975]);
quoted ("averts about %.0f%% of the admissions", 100 * shares(2, 1));
quoted ("averts about 15%%, but the draws run from no gain at all to a quarter");
assert (shares(:, 2)', [0, 0.15, 0.25], [0.04, 0.025, 0.05]);

table = [3 12 2 4; 4 8 3 3; 3 17 3 8; 3 5 2 3; -1 13 -1 3];
for row = table'
  quoted ("| %d | %d | %d | %d |", row);
endfor
assert (100 * [next, long_run], table, 0.6);
