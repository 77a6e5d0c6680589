## Figure 3: the endemic level over R0 and sigma, with nobody vaccinated.

function fig = figure_3 (p = 0.5)
  fig.title = "Endemic level under sudden and gradual waning";
  fig.options = {"R0",       "range",   [1, 7]
                 "sigma",    "range",   []
                 "p",        "list",    p
                 "waning",   "gradual", "exponential"
                 "efficacy", "unused",  1};
  fig.compute = @compute;
  fig.draw = @draw;
endfunction

function data = compute (m)
  data.panels = [];
  for gradual = map_models (m)
    for panel = [classic(gradual), gradual]
      data.panels = [data.panels, ...
                     map_panel(panel, "level", sirs_endemic_level (panel))];
    endfor
  endfor
  data.contours = contour_levels ({data.panels.level}, 0.02, 25);
endfunction

function draw (h, data)
  scale = struct ("field", "level", "factor", 100, "is_compressed", false,
                  "label", "Endemic level (% infectious)", "unit", "%");
  draw_maps (h, data, scale, 2, {"k", "strategy", "distribution", "omega", ...
                                 "gamma", "mu"});
endfunction
