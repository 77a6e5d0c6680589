## What does an autumn campaign avert, and what does a second one in spring add?
## Saves autumn_or_twice.png in the current folder.
##
## The vaccine's data are two doses of Comirnaty against symptomatic Omicron,
## from the UK Health Security Agency's technical briefing 33, as compiled by
## Volkov, Borozdenkova and Gray (medRxiv 2022.11.22.22282637).  The infection's
## are an Omicron infection against symptomatic reinfection (Nature, doi
## 10.1038/s41586-024-08511-9, Table 2).  Each open-ended last bin is left out.
##
## R0, the seasons, the imports and the uptake are illustrations, not estimates.

pkg load sirs

## "Weeks 2-4" run to the end of week 4, and so on.
dose = sirs_fit_waning ([2 5; 5 10; 10 15; 15 20; 20 25],
                        [64.25; 48.1; 28.9; 16.6; 12.3],
                        "unit", "weeks", "onset", 2, "waning", "weibull");
## Three rows give a curve but no useful interval, and only the curve is used.
before = warning ("off", "sirs:unidentifiable");
infection = sirs_fit_waning ([3 6; 6 9; 9 12], [86.3; 64; 29.8],
                             "ci", [83.2 88.9; 60.1 67.5; 22.6 36.4],
                             "unit", "months", "waning", "weibull",
                             "efficacy", 1);
warning (before);

m = sirs_model (dose, "R0", 2, "infection", infection, "uptake", 0.6,
                "seasonality", 0.2, "peak_date", "1 Jan", "imports", 1e-3);
plans = {"Autumn",            {"campaigns", "1 Oct"}
         "Autumn and spring", {"campaigns", {"1 Oct", "1 Apr"}}};

## R0 is a guess, so compare the plans over a range of it.
sirs_compare (m, "R0", 1.5:0.05:2, "rollout", 0.15, "plans", plans);
print ("autumn_or_twice.png", "-r110");

printf ("\nWhat spring adds, where autumn is today's programme:\n");
today = {"campaigns", "1 Oct", "uptake", 0.6, "rollout", 0.15};
sirs_compare (m, "R0", 1.5:0.05:2, "current", today, "plans", plans(2,:));

printf ("\nThis assumes that:\n");
printf ("  - %s\n",
        "the data, on symptomatic disease, hold for infection too",
        "every dose protects as that second one did, from the campaign's date",
        "both curves are as fitted, though few rows pin them down",
        "people mix evenly, and the same 60% accept every dose");
