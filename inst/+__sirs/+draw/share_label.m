## The label of an axis for the share averted of the burden of the model M.

function label = share_label (m)
  label = [__sirs.words.capital(__sirs.words.burden (m)) "s averted (%)"];
endfunction
