## Fill the figure H with a GRID of [rows, columns] of axes, one a panel, each
## above room for KEY_ROWS rows of a key.  The footnote gives the model's
## PARAMETERS, and then NOTES.  BAR, if asked for, is the axes of a colour bar.
##
## Places are set in points, since subplot, legend and colorbar come out
## differently in each toolkit.

function [axs, bar] = lay_out_panels (h, data, grid, key_rows, parameters,
                                      notes = {})
  grid = ceil (grid);
  panel = [merge(grid(2) > 2, 205, 250), merge(grid(1) > 2, 135, 180)];
  before = [54, 42 + 14 * key_rows + 6 * (key_rows > 0)];
  pitch = before + panel + [12, 26];
  notes = [__sirs.draw.footnote(data.model, parameters), notes];
  if (isfield (data, "left_out") && ! isempty (data.left_out))
    notes{end+1} = ["Left out, since these are equilibria of a closed ", ...
                    "population: " __sirs.words.list(data.left_out) "."];
  endif
  ## So many characters fit the narrowest page.
  name_columns = 110;
  names = cellfun (@(line) __sirs.words.shorten (line, name_columns),
                   __sirs.words.named_groups (data.model),
                   "UniformOutput", false);
  bottom = 13 * numel ([notes, names]) + 10;
  used = pitch .* fliplr (grid) + [8 + 78 * (nargout > 1), bottom + 30];
  extent = [max(used(1), 520), used(2)];
  left = (extent(1) - used(1)) / 2;
  __sirs.draw.lay_out_page (h, extent, data.title, notes, names);

  place = @(box) axes ("parent", h, "position", box ./ [extent, extent],
                       "box", "on", "layer", "top", "tickdir", "out",
                       "titlefontsizemultiplier", 1.1,
                       "labelfontsizemultiplier", 1);
  if (nargout > 1)
    height = min (pitch(2) * (grid(1) - 1) + panel(2), 320);
    top = bottom + pitch(2) * (grid(1) - 1) + before(2) + panel(2);
    bar = place ([left + pitch(1) * grid(2) + 6, top - height, 12, height]);
  endif
  n_panels = prod (grid);
  if (isfield (data, "panels"))
    n_panels = numel (data.panels);
  endif
  for n = 1:n_panels
    [column, row] = ind2sub (fliplr (grid), n);
    corner = [left, bottom] + before + pitch .* [column - 1, grid(1) - row];
    axs(n) = place ([corner, panel]);
    set (axs(n), "tag", "panel");
  endfor
endfunction
