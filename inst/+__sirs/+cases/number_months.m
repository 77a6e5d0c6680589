## Plain TEXT with the name of each month, whole or cut short, as "M01" to
## "M12".  It knows those of English, German, French, Spanish, Italian,
## Portuguese, Dutch and the Scandinavian languages.

function text = number_months (text)
  starts = {"jan|ene|gen", "feb|fev", "mar|maa|mae|mrt|mrz", "apr|avr|abr", ...
            "may|mai|maj|mei|mag", "jun|juin|giu", "jul|juil|lug", ...
            "aug|aou|ago", "sep|set", "oct|okt|ott|out", "nov", "dec|dez|dic|des"};
  for month = 1:12
    text = regexprep (text, ['(?<![a-z])(', starts{month}, ')[a-z]{0,7}', ...
                             '(?![a-z])'], sprintf ("M%02d ", month));
  endfor
endfunction
