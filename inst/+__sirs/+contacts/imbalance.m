## How far CONTACTS are from reciprocal among these PEOPLE, as a share of all
## the contacts between groups.  At 0, group g reports as many with h as h does
## with g.

function share = imbalance (contacts, people)
  totals = people(:) / sum (people) .* contacts;
  totals(logical (eye (size (totals)))) = 0;
  share = sum (abs (totals - totals')(:)) / max (2 * sum (totals(:)), realmin);
endfunction
