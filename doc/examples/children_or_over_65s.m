## Should a limited supply go to children, who spread the disease, or to the
## over-65s, who suffer most from it?  Saves children_or_over_65s.png in the
## current folder.
##
## The population and contacts are Sweden's, from Mistry et al., Nat. Commun. 12,
## 323 (2021), as published in mobs-lab/mixing-patterns (commit 1a28882,
## Apache-2.0).  Their 18 age groups are pooled here to 0-19, 20-64 and 65+:
## contacts are summed over columns, and averaged over rows by population.
##
## The severities, R0, the vaccine, the seasons and the imports are
## illustrations, not estimates.

pkg load sirs

population = [2064983, 5223036, 1529783];
contacts = [10.2092,  5.5716, 0.5134
             2.2028, 10.1587, 1.1724
             0.6930,  4.0030, 1.7378];
uptake = 0.8;
m = sirs_model (2, "population", population, "contacts", contacts,
                "names", {"0 to 19", "20 to 64", "65 and over"},
                "severity", [0.001, 0.005, 0.05], "uptake", uptake,
                "efficacy", 0.7, "seasonality", 0.2, "imports", 1e-3);

## Doses for all the over-65s who accept, or as many for children.
shares = population / sum (population);
supply = uptake * shares(3);
plans = {"Children", {"uptake", [supply / shares(1), 0, 0]}
         "Over-65s", {"uptake", [0, 0, uptake]}
         "Everyone", {"uptake", supply}};

## R0 is a guess, so compare the plans over a range of it.
sirs_compare (m, "R0", 1.2:0.05:2, "campaigns", "1 Oct", "plans", plans);

printf ("\nThe best date and shares at R0 = 2:\n");
sirs_best_campaigns (m, "supply", supply);
print ("children_or_over_65s.png", "-r110");

printf ("\nThis assumes that:\n");
printf ("  - %s\n",
        "nobody ages between groups, which is fair for immunity of a year",
        "a contact infects, and a dose protects, alike at all ages",
        "the same people are dosed every year");
