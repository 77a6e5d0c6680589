## The units of time, finest first: their names, their lengths in days, and
## patterns for the words that tables have for them.

function [names, days, patterns] = units ()
  names = {"days", "weeks", "months", "years"};
  days = [1, 7, 365.25 / 12, 365.25];
  patterns = {"days?|d|tagen?|tag|jours?|dias?|giorni|dagen|dagar", ...
              "weeks?|wks?|w|wochen?|semaines?|semanas?|settimane|weken", ...
              "months?|mos?|mths?|m|monaten?|monat|mois|mes|meses|mesi", ...
              "years?|yrs?|y|jahren?|jahr|ans|anos|anni"};
endfunction
