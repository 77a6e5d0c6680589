## Limits may have rows of their own, which a column labels "95% CI", or "lower"
## and "upper".  For each row: whether its KIND is 1, 2 or 3 for lower, upper or
## both, or 0 for none; and the LEVEL of confidence that its label names.  The
## COLUMN of those labels is [] if there is none.

function [kind, level, column] = find_limit_rows (sheet)
  kind = zeros (rows (sheet.cells), 1);
  level = NaN (size (kind));
  ## A label must say nothing else, unlike "Risk: low".
  sure = ['^(ve.)?[(]?([89]\d ?%? ?|[cu]i.)*(lower|upper|[lu]c[li]|[lu]95|', ...
          'ci|cri|ui|confidence)(?![a-z]| [rm])'];
  ## These could name groups too, unless the column also names the estimates.
  likely = [sure, '|^(ve.|conf.|[cu]i.)?(low|high|lo|hi|lwr|upr|[lu][bl]|', ...
            'min|max|[qp]?(2|97)[._]5 ?%?)$'];
  central = ['^(adjusted |point |central )?(a?ve|mean|median|est|estimate|', ...
             'value|point|central|mid|(vaccine )?(efficacy|effectiveness)|', ...
             'protection)(?![a-z])'];

  labels = __sirs.effectiveness.label_columns (sheet);
  top = __sirs.sheet.plain (__sirs.sheet.top_rows (sheet, labels));
  holds = @(pattern) any (__sirs.sheet.matches (top, pattern), 1);
  column = labels(find (holds (central) & holds (likely), 1));
  pattern = likely;
  if (isempty (column) && any (sheet.wide))
    [column, pattern] = deal (labels(labels == sheet.wide(1) - 1), sure);
  endif
  if (isempty (column))
    return;
  endif

  [labels, ~, label_of] = unique (sheet.cells(sheet.body, column));
  labels = __sirs.sheet.plain (labels);
  is_limit = __sirs.sheet.matches (labels, pattern);
  ## With this word, "min" is a limit and not the start of a bin.
  roles = __sirs.effectiveness.classify (regexprep (labels(is_limit),
                                                    '^(min|max)$', "ve $1"));
  found = zeros (numel (labels), 1) + [0, NaN];
  found(is_limit, :) = [(1:3) * [roles.lower; roles.upper; roles.interval];
                        roles.level]';
  kind(sheet.body) = found(label_of, 1);
  level(sheet.body) = found(label_of, 2);
  ## With no estimates, "lower" and "upper" name groups.
  kind(:) *= ! all (kind(sheet.body));
  column = column(any (kind));
endfunction
