## What these TEXTS, which are headers or labels, say of a population.  Each
## field of ROLES has a flag for each text.

function roles = classify (texts)
  words = {
    "age", 'age[a-z]*|alter[a-z]*|edad|eta|alder|leeftijd|group'
    "sex", 'sex|gender|geschlecht|sexe|sexo|kon'
    "male", 'm|males?|m[ae]n|mannlich|manner|mannen|hommes|hombres|maschi'
    "female", ['f|w|females?|wom[ae]n|weiblich|frauen|vrouwen|femmes|', ...
               'mujeres|femmine|kvinnor']
    "count", ['pop[a-z]*|counts?|n|number|value|people|size|residents|', ...
              'bevolkerung|einwohner|anzahl|antal']
    "other", 'year|jahr|time|id|code|index|from|to|lower|upper|ratio'};
  [roles, texts] = __sirs.sheet.match_words (texts, words);
  ## "All men" is no total, and "Men and women" is.
  roles.total = (roles.male == roles.female
                 & (roles.male | __sirs.sheet.says_total (texts)));
  roles.male &= ! roles.total;
  roles.female &= ! roles.total;
endfunction
