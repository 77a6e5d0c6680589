## Many simulations, spread over processes with the parallel package: how high
## does prevalence climb under seasons, for each supply and each sigma?
##
## Sweeps such as sirs_critical_supply use all cores by themselves.  A
## simulation uses one, so a batch of them is worth spreading.  It needs parallel
## 4.0.1: under 4.0.0, every job that calls this package fails.

pkg load sirs parallel

[supply, sigma] = ndgrid (0:0.5:3, 0:0.2:0.8);

## The workers are Octaves of their own, so the job takes along all it needs.
m = sirs_model ("R0", 4);
options = {"forcing", @(t) 1 + 0.2 * cos(2 * pi * t), "initial", "endemic", ...
           "times", [0, 4:0.02:5]};
job = @(supply, sigma) max (sirs_simulate (m, "sigma", sigma, "supply", supply,
                                           options{:}).prevalence(2:end));
peak = pararrayfun (nproc (), job, supply, sigma, "VerboseLevel", 0);
assert (peak(end), job (supply(end), sigma(end)));

printf ("Peak prevalence (%%) in the fifth year\n");
printf ("%12s%s\n", "sigma", sprintf ("%6.1f", sigma(1, :)));
printf (["%6.1f doses", repmat("%6.1f", 1, columns (peak)), "\n"],
        [supply(:, 1), 100 * peak]');
