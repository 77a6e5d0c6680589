## Should a limited supply go to children, who spread the disease, or to the
## over-65s, who suffer most from it?  Saves children_or_over_65s.png in the
## current folder.
##
## The population and contacts are Sweden's, from Mistry et al., Nat. Commun. 12,
## 323 (2021), and come with the package.
##
## The severities, R0, the vaccine, the seasons and the imports are
## illustrations, not estimates.

pkg load sirs

[contacts, population, names] = sirs_read_contacts (
  file_in_loadpath ("sirs_example_contacts.csv"),
  file_in_loadpath ("sirs_example_ages.csv"), "pool", [0 20 65]);
uptake = 0.8;
m = sirs_model (2, "population", population, "contacts", contacts, "names", names,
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
