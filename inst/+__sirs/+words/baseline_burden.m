## The burden without any change, from the SUMMARY of a comparison in a SETTING
## with this SCALE: "6,000 severe cases (5,100 to 7,200)".

function text = baseline_burden (summary, setting, scale)
  limits = scale.of_total * summary.baseline_burden(1,:,1);
  unit = [__sirs.words.burden(setting.model) "s" scale.per];
  text = __sirs.words.with_range (limits, @__sirs.words.number, unit);
endfunction
