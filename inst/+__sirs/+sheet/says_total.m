## Which of these plain cells label a sum of other rows or columns.

function answer = says_total (cells)
  words = ['all|alle|both|persons|sum|summe|summa|totaal|(ins)?gesamt|', ...
           '(grand |sub-?)?total[eit]?|zusammen|ensemble|t$'];
  answer = __sirs.sheet.matches (cells, ['^(', words, ')(?![a-z])|[ _]total$']);
endfunction
