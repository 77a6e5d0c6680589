## A table of CELLS, each a text or a number, as the text of a CSV file.  A NaN
## is left blank.

function text = csv_text (cells)
  is_text = cellfun ("ischar", cells);
  cells(is_text) = quoted (cells(is_text));
  digits = ostrsplit (sprintf ("%.12g\n", [cells{! is_text}] + 0), "\n");
  cells(! is_text) = strrep (digits(1:nnz (! is_text)), "NaN", "");
  ends = repmat ({","}, size (cells'));
  ends(end,:) = {"\n"};
  text = [[cells'(:), ends(:)]'{:}];
  ## Without this mark, Excel takes UTF-8 for its own encoding.
  if (any (double (text) > 127))
    text = ["\xEF\xBB\xBF" text];
  endif
endfunction

## A spreadsheet runs a text that begins like a formula, even between quotes.
## An apostrophe before it stops that.
function texts = quoted (texts)
  texts = regexprep (texts, '^(\s*[-=+@])', "'$1");
  texts = strcat ("\"", strrep (texts, "\"", "\"\""), "\"");
endfunction
