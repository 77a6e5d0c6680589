## What the columns with these NAMES may hold, by the words in them.  Each field
## of ROLES is a row with a flag for each name.

function roles = classify (names)
  words = {
    "date", 'date|datum|fecha|data|day|tag|time|period|ending|beginning'
    "year", '[a-z]*(year|jahr)|yr|annee|an[no]?o|jaar|ar|anio'
    "month", '[a-z]*(month|monat)|mon|mois|mes|mese|maand|manad'
    "week", ['[a-z]*(week(?!ly|day)|woche(?!nt))[a-z]*|wk|kw|semaine|', ...
             'semana|settimana|vecka']
    "day", 'day|tag|jour|dia|giorno|dag'
    "start", ['[a-z]*(start|begin|commenc)[a-z]*|from|(week|month) of$|', ...
              'w c|wc|von|debut']
    "end", '(week)?end(ing|ed|date)?|to|until|w e|we|bis|ende|fin'
    "iso", 'iso[a-z]*'
    "mmwr", '(mmwr|cdc)[a-z]*'
    "epi", 'epi(week|year)?|epidemiologic[a-z]*'
    "count", ['(new)?cases?|counts?|n|number|value|obs|admissions|', ...
              'hospitali[sz]ations|notifications|detections|positives?|', ...
              'infections|fallzahl|falle|faelle|anzahl|cas|casos|casi|antal']
    "rate", 'rate|incidence|inzidenz|per|percent[a-z]*|pct|%|mean|average|avg'
    "cumulative", 'cum|[ck]umul[a-z]*'
    ## The last three rank the guesses at the cases.
    "new", 'new(cases)?|neue?'
    "likely", '[a-z]*(total|pos|ili|death)[a-z]*|all'
    "unlikely", ['id|code|population|pop|[a-z]*test[a-z]*|specimens|', ...
                 'providers|patients|age|index']};
  roles = __sirs.sheet.match_words (names, words);
endfunction
