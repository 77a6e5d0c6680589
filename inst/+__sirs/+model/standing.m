## What ranks the plans in the RESULT of a comparison: the shares averted.  In a
## scenario whose baseline has no burden, every plan that has one averts -Inf.
## Those are ranked by the share that they leave of the heaviest plan's burden.

function shares = standing (result)
  shares = result.averted;
  is_back = any (shares == -Inf, 2);
  burden = result.burden(is_back,:);
  shares(is_back,:) = -burden ./ max (burden, [], 2);
endfunction
