## The words of a call on one line, the texts of its picture, and its tagged
## lines as rows of (x, y).

function [words, seen] = shown (call, varargin)
  visible = get (0, "defaultfigurevisible");
  before = get (0, "children");
  set (0, "defaultfigurevisible", "off");
  unwind_protect
    words = strrep (evalc ("feval (call, varargin{:})"), "\n", " ");
    h = setdiff (get (0, "children"), before);
    seen.n_figures = numel (h);
    if (! isempty (h))
      seen.texts = get (findall (h, "type", "text"), "string");
      seen.images = get (findall (h, "type", "image"), "userdata");
      seen.boxes = arrayfun (@(box) get (box, "vertices"),
                             findall (h, "tag", "box"), "UniformOutput", false);
      seen.bands = arrayfun (@(band) get (band, "vertices"),
                             findall (h, "tag", "band"), "UniformOutput", false);
      seen.y_limits = get (findall (h, "tag", "panel"), {"ylim"});
      for curve = findall (h, "type", "line", "-not", "tag", "")'
        seen.(strrep (get (curve, "tag"), " ", "_")) = ...
          [get(curve, "xdata")(:), get(curve, "ydata")(:)];
      endfor
    endif
  unwind_protect_cleanup
    delete (setdiff (get (0, "children"), before));
    set (0, "defaultfigurevisible", visible);
  end_unwind_protect
endfunction
