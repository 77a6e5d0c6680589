## Figure 5: the critical supply over R0 and sigma.

function fig = figure_5 ()
  fig.title = "Critical vaccine supply";
  fig.options = {"R0",       "range", [1, 7]
                 "sigma",    "range", []
                 "p",        "list",  [0.25, 0.5, 0.75]
                 "strategy", "one",   "uninformed"};
  fig.compute = @compute;
  fig.draw = @draw;
endfunction

function data = compute (m)
  data.panels = [];
  for panel = map_models (m)
    data.panels = [data.panels, ...
                   map_panel(panel, "supply", sirs_critical_supply (panel))];
  endfor
  data.contours = contour_levels ({data.panels.supply}, 1, 10);
endfunction

function draw (h, data)
  scale = struct ("field", "supply", "factor", 1, "is_compressed", true,
                  "label", "Critical supply (doses per person per year)",
                  "unit", " doses");
  draw_maps (h, data, scale, 3, {"k", "strategy", "distribution", "omega", ...
                                 "mu", "efficacy"});
endfunction
