## A lane for each calendar on which the RUNS give doses in the model M.  It is
## the run with that calendar alone, the run's number, the lane's label and
## style, and whether it is simple: one date a year for everyone.

function lanes = dose_lanes (runs, m)
  ## A run has at most four calendars.
  markers = "vsdo";
  found = {};
  for n = 1:numel (runs)
    calendars = __sirs.model.calendars (runs(n), m);
    colour = __sirs.draw.run_colour (n);
    for c = 1:numel (calendars)
      lane = runs(n);
      lane.number = n;
      [lane.campaigns, lane.dates] = deal (calendars(c).campaigns,
                                           calendars(c).dates);
      lane.label = ["Doses " __sirs.words.campaigns(runs(n), m, calendars(c))];
      lane.is_simple = (isscalar (lane.campaigns) && lane.every == 1
                        && isempty (calendars(c).groups));
      lane.style = {"color", colour, "markerfacecolor", colour, ...
                    "marker", markers(c), "markersize", 5, "linestyle", "none"};
      found{end+1} = lane;
    endfor
  endfor
  lanes = [found{:}];
  if (isempty (lanes))
    lanes = struct ("number", {}, "every", {}, "is_simple", {});
  endif
endfunction
