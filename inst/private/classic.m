## M with the waning of the classic SIRS model: sudden, and seen by the planner.

function m = classic (m)
  m.waning = "sudden";
  m.k = Inf;
  m.strategy = "informed";
endfunction
