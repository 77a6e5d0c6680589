## Figure 3: the endemic level over R0 and sigma, with nobody vaccinated.

function fig = figure_3 (p = 0.5)
  fig.title = "Endemic level under sudden and gradual waning";
  fig.options = {"R0",          "range",   [1, 7]
                 "sigma",       "range",   []
                 "p",           "list",    p
                 "waning",      "gradual", "exponential"
                 "efficacy",    "unused",  1
                 "uptake",      "unused",  1
                 "response",    "unused",  1
                 "seasonality", "omitted", 0
                 "imports",     "omitted", 0};
  fig.compute = @compute;
  fig.draw = @draw_figure;
endfunction

function data = compute (m)
  data.panels = [];
  for gradual = __sirs.figures.map_models (m)
    for panel = [__sirs.model.classic_unvaccinated(gradual), gradual]
      level = sirs_endemic_level (panel);
      infection = __sirs.model.after_infection (panel);
      panel.waning = infection.waning;
      data.panels = [data.panels, ...
                     __sirs.figures.map_panel(panel, "level", level)];
    endfor
  endfor
  data.contours = __sirs.figures.contour_levels ({data.panels.level}, 0.02, 25);
endfunction

function draw_figure (h, data)
  scale = struct ("field", "level", "factor", 100, "is_compressed", false,
                  "label", "Endemic level (% infectious)", "unit", "%");
  parameters = {"k", "strategy", "distribution", "omega", "gamma", "mu"};
  __sirs.draw.heatmaps (h, data, scale, 2, parameters,
                        __sirs.figures.classic_notes (data.model));
endfunction
