## A booster campaign begins in an endemic population, with half, nearly all or
## a little over the critical supply.  Saves booster_campaign.png in the current
## folder.

pkg load sirs

m = sirs_model ("R0", 5, "sigma", 0.5);
theta = sirs_critical_supply (m);
shares = [0.5 0.9 1.05];

figure ("paperunits", "inches", "paperposition", [0 0 8 7]);
for n = 1:numel (shares)
  supply = shares(n) * theta;
  sol = sirs_simulate (m, "initial", "endemic", "supply", supply, "start", 1,
                       "times", 0:0.01:10);
  level = sirs_endemic_level (m, "supply", supply);
  printf ("%.2f doses a year: %.1f doses and %.1f infections a person in %s\n",
          supply, sol.doses(end), sol.infections(end), "ten years");

  subplot (numel (shares), 1, n);
  plot (sol.t, 100 * sol.prevalence, sol.t([1 end]), 100 * [level, level],
        "k--");
  ylim ([-0.5 10]);
  ylabel ("Infectious (%)");
  title (sprintf ("%.0f%% of the critical supply (dashed: equilibrium)",
                  100 * shares(n)));
endfor
xlabel ("Years");
print ("booster_campaign.png", "-r110");
