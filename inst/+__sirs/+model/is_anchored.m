## True if a campaign's date can matter in a SETTING, and not only the gaps
## between campaigns: by the seasons, or by the ends of a window.

function answer = is_anchored (setting)
  answer = any (setting.model.seasonality(:) > 0) || isfinite (setting.years);
endfunction
