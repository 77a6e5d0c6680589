## Write WORDS in AX letter for letter, with these further properties of a text.
## The user's own names go through here, and never into ticks or TeX.

function plain_text (ax, x, y, words, varargin)
  ## Printing drops what Latin-1 lacks, which would change a range of ages.
  words = regexprep (words, {"‐|‑|‒|–|—|−", "≥", "≤", "‘|’", "“|”"},
                     {"-", ">=", "<=", "'", '"'});
  ## Octave hands gnuplot a text between double quotes as it is.  There a quote
  ## would end it, and backquotes would run a command.  Octal codes are safe.
  if (strcmp (graphics_toolkit (ancestor (ax, "figure")), "gnuplot"))
    for special = '\"`@'
      words = strrep (words, special, sprintf ("\\%03o", special));
    endfor
  endif
  text (ax, x, y, words, "interpreter", "none", varargin{:});
endfunction
