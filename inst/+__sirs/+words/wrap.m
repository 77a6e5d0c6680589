## TEXT, broken at blanks into lines of at most WIDTH characters.

function text = wrap (text, width = 78)
  text = strtrim (regexprep ([text " "], sprintf ('(.{0,%d}\\S) +', width - 1),
                             "$1\n"));
endfunction
