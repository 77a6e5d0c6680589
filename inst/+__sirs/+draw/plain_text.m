## Write WORDS in AX letter for letter, with these further properties of a text.
## The user's own names go through here, and never into ticks or TeX.

function plain_text (ax, x, y, words, varargin)
  ## Printing drops what Latin-1 lacks, which would change a range of ages.
  words = regexprep (words, {"‐|‑|‒|–|—|−", "≥", "≤", "‘|’", "“|”"},
                     {"-", ">=", "<=", "'", '"'});
  ## Octave hands gnuplot a text between double quotes as it is.  There a quote
  ## would end it, and backquotes would run a command.  Octal codes are safe.
  if (strcmp (graphics_toolkit (ancestor (ax, "figure")), "gnuplot"))
    ## Some versions read a fourth digit into a code that starts with 0, as
    ## that of a quote does.  So the digits after a quote become codes too.
    [specials, others] = regexp (words, '"\d*|[\\`@]', "match", "split");
    codes = cellfun (@(special) sprintf ("\\%03o", special), specials,
                     "UniformOutput", false);
    words = [[others; codes, {""}]{:}];
  endif
  text (ax, x, y, words, "interpreter", "none", varargin{:});
endfunction
