## What the burden of the model M counts, in the singular.

function noun = burden (m)
  is_severe = (any (m.severity(:) != 1) || ! isempty (m.severe)
               || ! isempty (m.observed));
  noun = merge (is_severe, "severe case", "infection");
endfunction
