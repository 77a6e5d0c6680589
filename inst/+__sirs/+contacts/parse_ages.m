## The bands of age that these cells name.  AGES has a row for each cell:
##
##   low      the band's lowest age, or NaN if the cell names none
##   high     the age at which the next band starts: 5 for both 0-4 and [0,5)
##   is_bare  whether the cell is just a whole number, which may be no age

function ages = parse_ages (cells)
  oldest = 130;
  words = ['(?<![a-z])(age[ds]?( ?group)?|years?( old| of age)?|yrs?|y|', ...
           'from|population|jahr(en?)?|ans|anos|ar)(?![a-z])|-?jahrige'];
  ## R's read.csv turns 0-4 into X0.4, and 75+ into X75.  A comma between digits
  ## would be taken for a decimal mark.
  rules = {'(?<=\d)_(?=\d)', "-";  '_', " ";  words, "";
           '^x\.?(\d+)\.(\d+)\.?$', "$1-$2";  '^x(\d+)\.$', "$1+";
           '(?<!\d) | (?!\d)', "";  ',', ";"};
  [text, ~, cell_of] = unique (cells(:));
  text = __sirs.sheet.rewrite (__sirs.sheet.plain (text),
                               @(lines) regexprep (lines, rules(:, 1),
                                                   rules(:, 2), "lineanchors"));
  ## Each distinct form costs a call, so other texts go first.
  any_form = strrep (strjoin (known_forms ()(:, 1)', "|"), "N", '[\d.]++');
  text(! __sirs.sheet.matches (text, ['^(', any_form, ')$'])) = {""};
  [codes, numbers] = __sirs.sheet.parse_cells (text, @read_form, 5, "");
  with_ends = [numbers(:, 1:2), zeros(numel (text), 1), Inf(numel (text), 1)];
  ends = __sirs.sheet.pick (with_ends, codes(:, 1:2)) + codes(:, 3:4);
  is_age = (ends(:, 1) <= oldest & ends(:, 1) < ends(:, 2)
            & ! (codes(:, 5) == 1 & ends(:, 1) != fix (ends(:, 1))));
  ends(! is_age, :) = NaN;
  ages = struct ("low", ends(:, 1), "high", ends(:, 2),
                 "is_bare", is_age & codes(:, 5) == 1);
  ages = __sirs.sheet.keep_rows (ages, cell_of(:));
endfunction

## Each form, with N for a number and no spaces, has five codes: the places of
## the low and the high age among its numbers, where 3 stands for 0 and 4 for
## Inf; what to add to each of the two; and whether it is bare.
function forms = known_forms ()
  older = ['(and|or|&|und|oder|et|ou|o)?', ...
           '(over|older|above|up|more|greater|higher|mehr|alter|plus|mas)'];
  forms = {'N', [1 1 0 1 1];
           'N(--?|to|bis|a|t/m)N|\[N[;-]N\]', [1 2 0 1 0];
           '\[N[;-]N[)[]|N(-|to|bis)(<|under|unter)N', [1 2 0 0 0];
           '\(N[;-]N\]', [1 2 1 1 0];
           ['(>=|ge|ab)N|N(\+|-|', older, ')|', ...
            '\[N[;-](inf|\+)[])]|\[N\+[])]'], [1 4 0 0 0];
           '(>|over|above)N|\(N;inf[])]', [1 4 0 0 0];
           '(<|under|below|lessthan|lt|unter)N', [3 1 0 0 0];
           '<=N|N(and|or|&)(under|younger|less)', [3 1 0 1 0]};
endfunction

function codes = read_form (form)
  forms = known_forms ();
  is_match = cellfun (@(pattern) any (regexp (form, ['^(', pattern, ')$'])),
                      forms(:, 1));
  codes = [forms{find(is_match, 1), 2}];
endfunction
