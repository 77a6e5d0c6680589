## The accuracy of the shares averted in a RESULT, as the help of sirs_impact
## gives it for a SETTING.

function share = resolution (result, setting)
  share = merge (isnan (result.period + result.baseline.period), 0.005,
                 merge (isfinite (setting.years), 1e-3, 1e-4));
endfunction
