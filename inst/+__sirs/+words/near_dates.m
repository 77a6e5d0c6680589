## The range of the dates that come within a percentage point of the BEST plan
## of a SETTING, as a sentence in a cell.  It is empty if none or all do.

function sentences = near_dates (best, setting)
  is_near = __sirs.model.is_near_best (best);
  if (all (is_near) || ! any (is_near))
    sentences = {};
  elseif (isscalar (best.campaigns))
    spans = spans_of_one (best, is_near, setting.every);
    sentences = {["Those plans start " of_spans(spans, setting, " or ") "."]};
  else
    spans = spans_of_several (best, is_near, setting.every);
    sentences = {["Those plans start one campaign ", ...
                  of_spans(spans, setting, ", and another ") "."]};
  endif
endfunction

## A row [first, last] for each stretch of neighbouring dates.  Counting from a
## date that is not near keeps a stretch whole at New Year.
function spans = spans_of_one (best, is_near, every)
  from = best.grid.campaigns(find (! is_near, 1));
  dates = [best.grid.campaigns; best.campaigns];
  [dates, order] = sort (__sirs.model.next_after (from, dates, every));
  edges = diff ([false; [is_near; true](order); false]);
  spans = [dates(edges(1:end-1) > 0), dates(edges(2:end) < 0)];
endfunction

## A row [first, last] for each campaign of the best plan.  The dates of another
## plan are paired with its own in the way that moves them least.
function spans = spans_of_several (best, is_near, every)
  moves = 0 * best.campaigns;
  for plan = best.grid.campaigns(is_near,:)'
    turns = toeplitz (plan, [plan(1); plan(end:-1:2)])';
    by_turn = mod (turns - best.campaigns + every / 2, every) - every / 2;
    [~, least] = min (sumsq (by_turn, 2));
    moves(end+1,:) = by_turn(least,:);
  endfor
  spans = (best.campaigns + [min(moves); max(moves)])';
endfunction

function text = of_spans (spans, setting, between)
  [~, order] = sort (__sirs.model.next_after (setting.start, mean (spans, 2),
                                              setting.every));
  parts = {};
  for span = mod (spans(order,:), setting.every)'
    ends = arrayfun (@(date) date_text (date, setting.every), span,
                     "UniformOutput", false);
    parts{end+1} = merge (strcmp (ends{:}), ["on " ends{1}],
                          sprintf ("between %s and %s", ends{:}));
  endfor
  text = strjoin (parts, between);
endfunction

function text = date_text (date, every)
  text = __sirs.words.day (date);
  if (every > 1)
    text = sprintf ("%s of year %d", text,
                    1 + floor (round (365 * date) / 365));
  endif
endfunction
