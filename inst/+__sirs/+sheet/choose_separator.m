## The separator of the cells in TEXT, and its name: the one that most lines
## hold.  The header holds it too, so it beats any mark within the cells.

function [separator, name] = choose_separator (text)
  separators = "\t;|,";
  names = {"tabs", "semicolons", "bars", "commas"};
  ## A line counts for this much if its marks could all be punctuation, so that
  ## a few titles and footnotes do not outvote a short table.
  doubtful_weight = 0.2;
  sample_bytes = 1e5;

  sample = text(1:min (end, sample_bytes));
  sample(uint8 (sample) > 127) = "x";
  ## Out go quotes, short brackets, and tabs that only align the cells.
  sample = regexprep (sample, {'"[^"\n]*"', '\([^()\t\n]{0,40}\)', ...
                               '\[[^][()\t\n]{0,40}\]', '([,;])\t+'},
                      {"x", "x", "x", "$1 "});
  line = cumsum (sample == "\n");
  [before, after] = deal ([" ", sample(1:end-1)], [sample(2:end), " "]);
  is_doubtful = (((sample == "," | sample == ";") & after == " ")
                 | (sample == "," & isdigit (before) & isdigit (after)));
  n_lines = @(is_so) numel (unique (line(is_so)));
  votes = arrayfun (@(mark) (doubtful_weight * n_lines (sample == mark)
                             + (1 - doubtful_weight)
                               * n_lines (sample == mark & ! is_doubtful)),
                    separators);
  [most, best] = max (votes);
  if (most == 0)
    error ("sirs:cannot-read",
           ["the file is no table: it has no cells separated by commas, ", ...
            "semicolons or tabs"]);
  endif
  [separator, name] = deal (separators(best), names{best});
endfunction
