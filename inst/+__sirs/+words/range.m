## The least and the greatest of VALUES, by AS_TEXT: "2 to 3", or just "2".  It
## is empty if there are none.

function text = range (values, as_text = @__sirs.words.number)
  ends = arrayfun (as_text, [min(values(:)), max(values(:))],
                   "UniformOutput", false);
  text = strjoin (unique (ends, "stable"), " to ");
endfunction
