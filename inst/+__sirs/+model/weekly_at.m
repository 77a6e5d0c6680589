## The weekly burden of a RESULT at the times T.  Beyond its curve, it repeats.

function weekly = weekly_at (result, t)
  ends = result.t([1, end]);
  is_beyond = t > ends(2) + 1e-9;
  t(is_beyond) = ends(1) + mod (t(is_beyond) - ends(1), diff (ends));
  weekly = interp1 (result.t, result.weekly, min (max (t, ends(1)), ends(2)));
endfunction
