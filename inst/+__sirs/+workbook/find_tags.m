## For each tag of the XML, whether it opens an element with one of these NAMES,
## and whether the text that follows it is inside such an element.

function [is_opening, is_inside] = find_tags (xml, varargin)
  is_named = false (size (xml.from));
  for name = varargin
    at = find (xml.name_end - xml.name == numel (name{1}));
    for n = 1:numel (name{1})
      at = at(xml.text(xml.name(at) + n - 1) == name{1}(n));
    endfor
    is_named(at) = true;
  endfor
  is_opening = is_named & ! xml.is_closing;
  is_inside = cumsum ((is_opening & ! xml.is_empty)
                      - (is_named & xml.is_closing)) > 0;
endfunction
