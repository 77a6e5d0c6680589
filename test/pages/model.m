## The results in the prose of doc/model.md.

weak = {5, "efficacy", 0.4};
warning ("off", "sirs:dose-lowers-protection");
quoted ("twelve a year take it from %.1f%% to %.0f%%", 100 * sirs_endemic_level (weak{:}),
        100 * sirs_endemic_level (weak{:}, "supply", 12));

yearly = {5, "waning", "linear", "interval", 1};
[~, cycle] = sirs_impact (yearly{:});
quoted ("the equilibrium is %.1f%%, and prevalence swings between %.2f%% and %.1f%%",
        100 * [sirs_endemic_level(yearly{:}), cycle.lowest, cycle.highest]);
