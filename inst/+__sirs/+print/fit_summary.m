## Print what sirs_fit_waning read and what it found.

function fit_summary (m, fit)
  law = "";
  if (m.sigma > 0 || any (strcmp ("sigma", fit.parameters)))
    law = sprintf (" with a %s law", m.distribution);
  endif
  printf ("Fit of %s waning%s to %d rows, %s\n", m.waning, law,
          fit.dof + numel (fit.parameters),
          merge (isempty (fit.data.ci), "equally weighted", "weighted by ci"));
  printf ("Time is read in %s, and protection as %s.\n", fit.data.unit,
          merge (fit.data.percent, "percent", "a fraction"));
  if (fit.data.onset > 0)
    printf ("Ages count from the onset at %g %s; rows skipped before it: %d.\n",
            fit.data.onset, fit.data.unit(1:end - (fit.data.onset == 1)),
            nnz (__sirs.model.is_before_onset (fit)));
  endif
  if (strcmp (fit.data.scale, "log"))
    printf ("Errors are taken in log (1 - protection).\n");
  endif
  if (strcmp (fit.data.errors, "stated"))
    printf ("Intervals take the errors as ci states them.\n");
  endif
  if (fit.data.mirrored > 0)
    printf ("Rows whose one limit is mirrored: %d.\n", fit.data.mirrored);
  endif
  printf ("\n");

  printf ("  %-17s %10s   %s\n", "", "estimate", "95% interval");
  print_parameter (fit, "efficacy", "efficacy (0 to 1)");
  print_parameter (fit, "omega", "omega (per year)");
  print_parameter (fit, "sigma", "sigma");
  if (! isempty (fit.shape))
    print_parameter (fit, "shape", "shape");
  endif
  printf ("\nAIC %.2f; residual degrees of freedom: %d\n", fit.aic, fit.dof);
endfunction

function print_parameter (fit, name, label)
  interval = "held";
  if (any (strcmp (name, fit.parameters)))
    interval = sprintf ("%.4g to %.4g", fit.ci.(name));
  endif
  if (any (strcmp (name, fit.unidentifiable)))
    interval = [interval, "   not pinned down"];
  endif
  printf ("  %-17s %10.4g   %s\n", label, fit.(name), interval);
endfunction
