## Mark campaigns in LANES of their own above the curves of AX, over a SPAN of
## years: a marker at each date, and a bar for its rollout.  The panel's HEIGHT
## and WIDTH are in points; with a width of 0, no date is written.  Panels that
## share a scale keep room for the same number N_LANES.  Returns the lanes' rows
## of a key.

function key = campaigns (ax, lanes, span, height, width,
                          n_lanes = numel (lanes))
  ## A lane's height in points, the most that all may take of the panel, and the
  ## most markers that leave gaps between them.
  [lane_points, most_share, most_marks] = deal (13, 0.4, 60);
  key = cell (0, 2);
  share = min (n_lanes * lane_points / height, most_share);
  ends = get (ax, "ylim");
  top = ends(1) + diff (ends) / (1 - share);
  pitch = (top - ends(2)) / n_lanes;
  set (ax, "ylim", [ends(1), top]);
  for n = 1:numel (lanes)
    lane = lanes(n);
    y = top - (n - 0.4) * pitch;
    colour = __sirs.draw.run_colour (lane.number);
    [starts, which] = starts_of (lane, span);
    is_inside = starts >= span(1) - 1e-9;
    if (nnz (is_inside) > most_marks)
      key(n,:) = {[lane.label " (too many to mark)"], {}};
      continue;
    endif
    key(n,:) = {lane.label, lane.style};
    bars = min (max (starts + [0, lane.rollout], span(1)),
                min (span(2), lane.stop));
    __sirs.draw.boxes (ax, bars(bars(:,2) > bars(:,1),:),
                       y + 0.17 * pitch * [-1, 1], 0.6 + 0.4 * colour);
    x = max (starts(is_inside), span(1));
    if (! isempty (x))
      __sirs.draw.markers (ax, x, y + 0 * x,
                           [lane.style, {"tag", sprintf("campaigns %d", n)}]);
    endif
    if (! isempty (x) && lane.every == fix (lane.every))
      write_dates (ax, bars(is_inside,:), y, lane.dates(which(is_inside)),
                   span, width, colour);
    endif
  endfor
endfunction

## In order, the times at which a LANE starts campaigns before the end of SPAN,
## and the number of each one's date.  The cycle before can have a rollout that
## reaches into the span.
function [starts, which] = starts_of (lane, span)
  cycles = floor (span(1) / lane.every) - 1:floor (span(2) / lane.every);
  [starts, order] = sort (vec (lane.campaigns(:) + lane.every * cycles));
  is_given = (starts >= lane.in_force(1) - 1e-9
              & starts < min (lane.in_force(2), span(2)) - 1e-9);
  starts = starts(is_given)(:);
  which = mod (order(is_given)(:) - 1, numel (lane.campaigns)) + 1;
endfunction

## Each date goes before its bar, or else after it, if all have room.
function write_dates (ax, bars, y, dates, span, width, colour)
  [letter_points, from_points, gap_points] = deal (4.6, 20, 5);
  dates = strtok (dates, ",");
  date_points = letter_points * cellfun ("numel", dates(:)) + gap_points;
  per_point = diff (span) / width;
  gaps = ([bars(:,1); span(2)] - [span(1); bars(:,2)]) / per_point;
  is_before = all (gaps(1:end-1) > date_points);
  ## After a bar, a bare date would read as the day on which it ends.
  needs_from = ! is_before && any (bars(:,2) > bars(:,1));
  if (is_before || all (gaps(2:end) > date_points + needs_from * from_points))
    x = merge (is_before, bars(:,1) - gap_points * per_point,
               bars(:,2) + gap_points * per_point);
    for n = 1:numel (x)
      text (ax, x(n), y, [merge(needs_from, "from ", "") dates{n}],
            "color", 0.8 * colour, "fontsize", 8,
            "horizontalalignment", merge (is_before, "right", "left"));
    endfor
  endif
endfunction
