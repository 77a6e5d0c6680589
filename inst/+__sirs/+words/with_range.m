## The median of LIMITS [low, median, high] by AS_TEXT, any UNIT, and then the
## range if it says more: "12% of cases (9% to 15%)".

function text = with_range (limits, as_text, unit = "")
  [middle, range] = __sirs.words.median_and_range (limits, as_text);
  parts = {middle, unit, range};
  text = strjoin (parts(! cellfun ("isempty", parts)), " ");
endfunction
