## Draw a cluster of bars along x in AX for each column of LENGTHS, with a
## colour for each row, from FROM on.  Where there is room, each is labelled by
## any AS_TEXT.

function bars (ax, lengths, colours, as_text = [], from = 0)
  ## The thickest bar, and the least that has room for a label, in points.
  [most_points, label_points] = deal (24, 7);
  [n_bars, n_clusters] = size (lengths);
  extent = __sirs.draw.panel_size (ax);
  pitch = extent(2) / n_clusters;
  thickness = min (0.84 / n_bars, most_points / pitch);
  centres = (1:n_clusters) + thickness * ((1:n_bars)' - (n_bars + 1) / 2);
  from += zeros (size (lengths));
  for n = 1:n_bars
    shown = find (isfinite (lengths(n,:)) & lengths(n,:) != from(n,:));
    __sirs.draw.boxes (ax, [from(n,shown); lengths(n,shown)]',
                       centres(n,shown)' + 0.45 * thickness * [-1, 1],
                       colours(n,:));
  endfor
  if (! isempty (as_text) && thickness * pitch >= label_points)
    gap = 0.02 * diff (get (ax, "xlim"));
    for n = 1:numel (lengths)
      text (ax, max (lengths(n), 0) + gap, centres(n), as_text (lengths(n)),
            "fontsize", merge (thickness * pitch > 10, 8, 7));
    endfor
  endif
endfunction
