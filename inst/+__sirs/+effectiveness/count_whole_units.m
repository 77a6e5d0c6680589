## Bins such as 2-4, 5-9 count whole units, and become [2 5], [5 10].
##
## That holds where some range starts one unit after another row ends, and none
## starts where another ends.  An excluded end, as in "<2", says nothing either
## way.  Each unit is judged alone, and one with no evidence follows the others.
##
## Ordinals count from 1, so the 1st month is [0 1].  Whole units beside them
## then do too: 2-4 becomes [1 4].

function [t, notes] = count_whole_units (times, unit)
  t = times.t;
  names = __sirs.effectiveness.units ();
  is_range = t(:, 1) < t(:, 2) | unit(:, 1) != unit(:, 2);
  [has_gap, is_continuous] = deal (false (size (names)));
  follows_end = false (rows (t), 1);
  for n = unique (unit(:))'
    ends = t(unit(:, 2) == n & ! times.is_strict(:, 2) & isfinite (t(:, 2)), 2);
    is_start = unit(:, 1) == n & is_range;
    starts = t(is_start & ! times.is_strict(:, 1), 1);
    has_gap(n) = any (ismember (starts - 1, ends));
    is_continuous(n) = (any (ismember (starts, ends))
                        || any (mod ([starts; ends], 1)));
    follows_end |= is_start & ismember (t(:, 1), ends);
  endfor
  is_whole = ! is_continuous & (has_gap
                                | (any (has_gap) && ! any (is_continuous)));

  is_ordinal = times.counting == 1 | are_numbered_years (times);
  ## In another unit, only a bin that starts at 1 shows that it counts so too.
  for n = unique (unit(is_ordinal | (any (is_ordinal) & t(:, 1) == 1), 1))'
    is_alike = all (unit == n, 2);
    is_ordinal |= is_alike & is_whole(n) & all (t(is_alike, 1) >= 1);
  endfor

  ## After 20-24, ">24" starts at 25.
  moves = [times.is_strict(:, 1) & follows_end, ! times.is_strict(:, 2)];
  moves &= reshape (is_whole(unit), size (unit));
  moves(is_ordinal, :) = false;
  t += moves;
  t(:, 1) -= is_ordinal & t(:, 1) >= 1 & ! times.is_strict(:, 1);

  notes = {};
  if (any (is_ordinal))
    notes = {sprintf("Numbered %s count from 1, so the first of them is [0 1].",
                     names{unit(find (is_ordinal, 1), 1)})};
  endif
  example = find (moves(:, 2) & is_range & isfinite (t(:, 2)), 1);
  example = [example, find(moves(:, 2), 1)];
  if (! isempty (example))
    notes{end+1} = sprintf ("Bins count whole %s, so %g to %g becomes [%g %g].",
                            strjoin (names(intersect (find (is_whole), unit)),
                                     " and "),
                            times.t(example(1), :), t(example(1), :));
  elseif (any (is_range & ! is_ordinal))
    notes{end+1} = "Bins keep the ends that they are written with.";
  elseif (! any (is_ordinal | moves(:, 2)))
    notes{end+1} = "Each time is a point.";
  endif
endfunction

## "Year 2" is the second year, unless the table shows that its numbers are
## times: by a "year 0", a "year 1.5", "years 1-2, 2-3", or a point such as
## "month 6".
function answer = are_numbered_years (times)
  answer = times.counting == 2;
  is_point = times.t(:, 1) == times.t(:, 2);
  t = times.t(answer, :);
  answer &= (all (t(:) >= 1 & t(:) == fix (t(:)))
             && ! any (is_point & ! times.counting)
             && (any (is_point(answer))
                 || ! any (ismember (t(:, 1), t(:, 2)))));
endfunction
