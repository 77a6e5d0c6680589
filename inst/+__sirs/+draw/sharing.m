## A section of a result page, with who gets the doses of a SETTING out of those
## ACCEPTING, and what each group gains in its IMPACT.

function section = sharing (accepting, impact, setting)
  height = __sirs.draw.group_height (numel (setting.model.population), 130);
  section = __sirs.draw.section ([125, 160; 305, 190; 515, 150], height, 2,
                                 @(axs) draw_panels (axs, accepting, impact,
                                                     setting));
endfunction

function draw_panels (axs, accepting, impact, setting)
  m = setting.model;
  names = __sirs.words.group_names (m);
  percent = @(length) merge (isinf (length), "cases return",
                             sprintf ("%d%%", round (length) + 0));
  swatch = @(colour) {"color", colour, "linewidth", 3};

  green = __sirs.draw.palette (3);
  pale = 0.75 + 0.25 * green;
  dosed = 100 * m.uptake(:)';
  set (axs(1), "xlim", [0, 120], "xtick", 0:25:100);
  xlabel (axs(1), "Dosed in each campaign (%)");
  __sirs.draw.group_axis (axs(1), names, 115);
  ## Boxes must not overlap, since toolkits stack them differently.
  __sirs.draw.bars (axs(1), 100 * accepting(:)' + 0 * dosed, pale, [], dosed);
  __sirs.draw.bars (axs(1), dosed, green, percent);
  __sirs.draw.panel_key (axs(1), {"Dosed", swatch(green)
                                  "Would accept, but not dosed", swatch(pale)});

  runs = __sirs.model.runs (setting, impact);
  __sirs.draw.burdens (axs(2), runs, setting, 0);
  __sirs.draw.panel_key (axs(2),
                         {runs(1).label, swatch(__sirs.draw.run_colour (1))
                          runs(2).label, swatch(__sirs.draw.run_colour (2))});

  averted = __sirs.model.share_averted (impact.groups.burden,
                                        impact.baseline.groups.burden);
  __sirs.draw.share_axis (axs(3), "x", averted, m);
  __sirs.draw.group_axis (axs(3), names, 0);
  __sirs.draw.bars (axs(3), 100 * averted, __sirs.draw.palette (6), percent);

  titles = {"Who gets the doses", "Each group's burden", "What each gains"};
  for panel = 1:3
    title (axs(panel), titles{panel}, "fontweight", "normal");
  endfor
endfunction
