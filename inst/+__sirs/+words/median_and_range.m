## The LIMITS [low, median, high] by AS_TEXT: the MIDDLE one, and the RANGE in
## brackets, which is empty if it says no more.

function [middle, range] = median_and_range (limits, as_text)
  ## Adding 0 drops the sign of -0.
  texts = arrayfun (as_text, limits + 0, "UniformOutput", false);
  texts = strrep (texts, "Inf", "infinitely many");
  middle = texts{2};
  range = merge (isequal (texts{:}), "", sprintf ("(%s to %s)", texts{[1, 3]}));
endfunction
