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
      ## One search is far quicker than one for each kind of object.
      drawn = findall (h);
      [types, tags] = deal (get (drawn, {"type"}), get (drawn, {"tag"}));
      vertices = @(tag) arrayfun (@(patch) get (patch, "vertices"),
                                  drawn(strcmp (tags, tag)), "UniformOutput", false);
      seen.texts = get (drawn(strcmp (types, "text")), "string");
      seen.images = get (drawn(strcmp (types, "image")), "userdata");
      [seen.boxes, seen.bands] = deal (vertices ("box"), vertices ("band"));
      seen.y_limits = get (drawn(strcmp (tags, "panel")), {"ylim"});
      for curve = drawn(strcmp (types, "line") & ! strcmp (tags, ""))'
        seen.(strrep (get (curve, "tag"), " ", "_")) = ...
          [get(curve, "xdata")(:), get(curve, "ydata")(:)];
      endfor
    endif
  unwind_protect_cleanup
    delete (setdiff (get (0, "children"), before));
    set (0, "defaultfigurevisible", visible);
  end_unwind_protect
endfunction
