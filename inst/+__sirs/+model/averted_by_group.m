## The share of each group's burden that is averted in an IMPACT, a row a
## scenario.  As for the whole, it is 0 where neither run has a burden.

function averted = averted_by_group (impact)
  without = impact.baseline.groups.burden;
  averted = 1 - impact.groups.burden ./ without;
  averted(without == 0 & impact.groups.burden == 0) = 0;
endfunction
