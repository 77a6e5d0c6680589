## The results in the prose of doc/next-winter.md.

quoted ("this plan averts %.1f%%.", 100 * sirs_impact (m, "uptake", [0.5 0 0.7]));

best = sirs_best_campaigns (draws, winter{:});
day = @(years) strrep (datestr (datenum (2001, 1, 1) + round (365 * years), " dd mmmm"),
                       " 0", " ")(2:end);
near = best.grid.campaigns(best.grid.averted >= mean (best.averted) - 0.01);
quoted ("that is %s, which averts %.1f%% on average, and any date from %s to %s",
        day (best.campaigns), 100 * mean (best.averted), day (min (near)),
        day (max (near)));
