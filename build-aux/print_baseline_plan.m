## Prints, in words, the plans that keep herd immunity in the paper's baseline.

model = sirs_model ("R0", 5, "sigma", 0.5);
[supply, plan] = sirs_critical_supply (model, "strategy", "uninformed");
[informed_supply, informed_plan] = ...
  sirs_critical_supply (model, "strategy", "informed");

printf ("\nTake a disease with R0 = %g, and immunity that lasts %g months on\n",
        model.R0, 12 / model.omega);
printf ("average but wanes faster in some people (sigma = %g).\n\n",
        model.sigma);
printf ("Herd immunity takes %.4f doses per person per year:\n", supply);
printf ("  boost everyone every %.1f months.\n", 12 * plan.interval(1));
printf ("Knowing whose immunity wanes fast, it takes %.4f:\n", informed_supply);
printf ("  boost them every %.1f months, and the others every %.1f months.\n",
        12 * informed_plan.interval);
