## A pattern for what marks a number as a week, as in "W07" or "KW 7".

function pattern = week_mark ()
  pattern = '(week|wk|kw|cw|ew|w)\.?[- ]?(?=\d)';
endfunction
