## For each scenario, whether the RESULT for the window of a SETTING is a mean
## over starting years: the settled population does not repeat as soon as the
## seasons and today's campaigns do.

function answer = has_several_starts (result, setting)
  years = double (any (setting.model.seasonality(:) > 0));
  if (! isempty (setting.current))
    ## Seasons and campaigns every 3/2 years come round together after 3.
    years = merge (years > 0, nthargout (1, 2, @rat, setting.current.every),
                   setting.current.every);
  endif
  answer = isfinite (setting.years) & ! (result.period <= (1 + 1e-9) * years);
endfunction
