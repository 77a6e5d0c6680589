## Shade in AX, in a pale COLOUR, between the two columns of LIMITS over X.

function h = band (ax, x, limits, colour)
  h = patch (ax, [x(:); flipud(x(:))], [limits(:,1); flipud(limits(:,2))],
             0.75 + 0.25 * colour, "edgecolor", "none", "tag", "band");
endfunction
