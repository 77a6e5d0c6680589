## The bands of age that these cells name.  AGES has a row for each cell:
##
##   low      the band's lowest age, or NaN if the cell names none
##   high     the age at which the next band starts: 5 for both 0-4 and [0,5)
##   is_bare  whether the cell is just a whole number, which may be no age

function ages = parse_ages (cells)
  oldest = 130;
  words = ['(?<![a-z])(age[ds]?( ?group)?|years?( old| of age)?|yrs?|y|', ...
           'jahren?|ans|anos|ar)(?![a-z])'];
  text = regexprep (__sirs.sheet.plain (cells(:)),
                    {'(?<=\d)_(?=\d)', '_', words, '^x\.?(\d+)\.(\d+)\.?$', ...
                     '^x(\d+)\.$', '(?<!\d) | (?!\d)'},
                    {"-", " ", "", "$1-$2", "$1+", ""});
  ## A comma between digits would be taken for a decimal mark.
  [codes, numbers] = __sirs.sheet.parse_cells (strrep (text, ",", ";"),
                                               @read_form, 5, "");
  with_ends = [numbers(:, 1:2), zeros(numel (text), 1), Inf(numel (text), 1)];
  ends = __sirs.sheet.pick (with_ends, codes(:, 1:2)) + codes(:, 3:4);
  is_age = (ends(:, 1) <= oldest & ends(:, 1) < ends(:, 2)
            & ! (codes(:, 5) == 1 & ends(:, 1) != fix (ends(:, 1))));
  ends(! is_age, :) = NaN;
  ages = struct ("low", ends(:, 1), "high", ends(:, 2),
                 "is_bare", is_age & codes(:, 5) == 1);
endfunction

## The places of the low and the high age among the numbers, where 3 stands for
## 0 and 4 for Inf; what to add to each; and whether it is bare.
function codes = read_form (form)
  forms = {'N', [1 1 0 1 1];
           'N(-+|to|bis|a|t/m)N|\[N[;-]N\]', [1 2 0 1 0];
           '\[N[;-]N[)[]|N(-|to|bis)(<|under|unter)N', [1 2 0 0 0];
           '\(N[;-]N\]', [1 2 1 1 0];
           ['(>=|ge|ab)N|N(\+|-|plus|(and|or|&|und|et)[a-z]+)|', ...
            '\[N[;-](inf|\+)[])]|\[N\+[])]'], [1 4 0 0 0];
           '(>|over|above)N|\(N;inf[])]', [1 4 0 0 0];
           '(<|under|below|lessthan|lt|unter)N', [3 1 0 0 0];
           '<=N', [3 1 0 1 0]};
  is_match = cellfun (@(pattern) any (regexp (form, ['^(', pattern, ')$'])),
                      forms(:, 1));
  codes = [forms{find(is_match, 1), 2}];
endfunction
