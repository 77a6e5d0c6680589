## Plain TEXT with the name of each month, whole or cut short, as "M01" to
## "M12".  It knows those of English, German, French, Spanish, Italian,
## Portuguese, Dutch and the Scandinavian languages.

function text = number_months (text)
  names = {"january|januari|janvier|janeiro|janner|enero|gennaio"
           "february|februari|fevrier|fevereiro|febrero|febbraio"
           "march|marzo|maerz|mars|marco|marts|maart|mrt|mrz"
           "aprile|avril|abril"
           "mayo|maio|maj|mei|maggio"
           "june|junio|junho|juin|giugno"
           "july|julio|julho|juillet|luglio"
           "augustus|augusti|aout|agosto"
           "september|septembre|septiembre|setembro|settembre"
           "october|octobre|octubre|oktober|ottobre|outubro"
           "november|novembre|noviembre|novembro"
           "december|decembre|dezember|dezembro|diciembre|dicembre|desember"};
  ## The word may end in place of any letter after the third.  So "Marz" is a
  ## month, and "Maryland" is not.
  patterns = regexprep (names, '(?<=[a-z]{3})([a-z])', "(?:$1|(?![a-z]))");
  for month = 1:12
    text = regexprep (text, ['(?<![a-z])(', patterns{month}, ')(?![a-z])'],
                      sprintf ("M%02d ", month));
  endfor
endfunction
