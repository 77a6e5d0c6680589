## A section of a result page, with one scenario's IMPACT: the burden by week
## under each programme of its SETTING, and beside it that of each group.

function section = scenario (impact, setting)
  runs = __sirs.model.runs (setting, impact);
  if (__sirs.model.is_unchanged (runs))
    runs = runs(1);
  endif
  names = __sirs.words.group_names (setting.model);
  ## Points for the names: by their letters, up to what the curves can spare.
  room = min (5 * max (cellfun (@__sirs.words.width, names)) + 5, 115);
  lanes = __sirs.draw.dose_lanes (runs, setting.model);
  section = __sirs.draw.section ([70, 425 - room; 510, 155],
                                 __sirs.draw.group_height (numel (names), 230),
                                 numel (runs) + numel (lanes),
                                 @(axs) draw_panels (axs, runs, setting, room));
endfunction

function draw_panels (axs, runs, setting, room)
  __sirs.draw.weeks (axs(1), runs, setting);
  __sirs.draw.burdens (axs(2), runs, setting, room);
endfunction
