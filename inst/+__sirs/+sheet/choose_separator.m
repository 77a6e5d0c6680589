## The separator of the cells in TEXT, and its name: the one that most lines
## hold.  The header holds it too, so it beats any mark within the cells.  The
## name is "" for a text of one column.

function [separator, name] = choose_separator (text)
  separators = "\t;|, ";
  names = {"tabs", "semicolons", "bars", "commas", "spaces"};
  sample_bytes = 1e5;

  sample = text(1:min (end, sample_bytes));
  sample(uint8 (sample) > 127) = "x";
  ## Out go quotes, short brackets, and tabs that only align the cells.
  sample = regexprep (sample, {'"[^"\n]*"', '\([^()\t\n]{0,40}\)', ...
                               '\[[^][()\t\n]{0,40}\]', '[[(]\d+, ?\w+[])]', ...
                               '([,;])\t+', '^\t+|(?<!\t)\t++$'},
                      {"x", "x", "x", "x", "$1 ", ""}, "lineanchors");
  votes = arrayfun (@(mark) count_votes (sample, mark), separators(1:end-1));
  [most, best] = max ([votes, count_votes_for_spaces(sample)]);
  separator = separators(best);
  name = merge (most > 0, names{best}, "");
endfunction

## A line that ends in a space and a number, and has no mark but decimal commas,
## has two votes: more than those commas, and fewer than a sure separator.
function votes = count_votes_for_spaces (text)
  text = regexprep (text, '(?<![\d.,])(\d++),(\d++)(?![.,])', "$1.$2");
  pattern = '^[^\t;|,\n]*[^\s;|,] ++-?[\d.][\deE.+-]*+ *$';
  votes = 2 * numel (regexp (text, pattern, "lineanchors"));
endfunction

## A line has one vote for MARK if its marks could all be punctuation or decimal
## commas.  Otherwise it has several, so that a few titles and footnotes do not
## outvote a short table.
function votes = count_votes (text, mark)
  sure_votes = 5;
  line = 1 + cumsum (text(:) == "\n");
  per_line = @(is_so) accumarray (line, double (is_so(:)));
  [before, after] = deal ([" ", text(1:end-1)], [text(2:end), " "]);
  is_mark = text == mark;
  n_marks = per_line (is_mark);
  n_spaced = per_line (is_mark & any (mark == ",;") & after == " ");
  n_decimal = per_line (is_mark & mark == "," & isdigit (before)
                        & isdigit (after));
  is_sure = n_marks > n_spaced + n_decimal;

  ## A row of numbers is sure too, if it repeats the marks of a header above it.
  starts_run = [true; any(diff ([n_marks, n_spaced], 1, 1), 2)];
  is_headed = (n_decimal(starts_run) == 0)(cumsum (starts_run));
  is_sure |= is_headed & ! starts_run & per_line (isdigit (text)) > 0;
  votes = sum (merge (is_sure, sure_votes, 1)(n_marks > 0));
endfunction
