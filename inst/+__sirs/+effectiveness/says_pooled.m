## Which of these plain cells say that they cover all times, as
## "overall (7-179)" does.

function answer = says_pooled (cells)
  answer = __sirs.sheet.matches (cells,
                                 ['(^(all|any)|(?<![a-z])(overall|total|', ...
                                  'pooled|entire|whole|combined|gesamt))', ...
                                  '(?![a-z])']);
endfunction
