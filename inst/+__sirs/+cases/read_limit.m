## The day that the OPTION "from" or "to" names, as a datenum.  A year, a month
## or a week stands for its first day as "from", and for its last as "to".

function day = read_limit (given, option)
  is_from = strcmp (option, "from");
  value = given.(option);
  if (isempty (value))
    day = merge (is_from, -Inf, Inf);
    return;
  elseif (isnumeric (value) && value >= datenum (1000, 1, 1)
          && value < datenum (3000, 1, 1))
    day = floor (value);
    return;
  endif

  text = num2str (value);
  date = __sirs.cases.parse_dates ({text});
  [form, parts] = deal (date.form{1}, num2cell (date.parts));
  [year, month, day] = parts{:};
  if (strcmp (form, "either") && (! isempty (given.order) || month > 12
                                  || day > 12))
    if (strcmp (given.order, "dmy") || (isempty (given.order) && month > 12))
      [month, day] = deal (day, month);
    endif
    form = "day";
  endif
  ## 202005 could be a month or a week.
  is_month = month >= 1 && month <= 12 && isempty (regexp (text, '^\d{6}$'));
  span = NaN;
  if (! isempty (regexp (text, '^[12]\d{3}$', "once")))
    span = datenum (str2double (text), [1, 12], [1, 31]);
  elseif (strcmp (form, "week") && month >= 1 && month <= 53)
    rule = merge (isempty (given.weeks), "iso", given.weeks);
    span = __sirs.cases.week_start (year, month, rule) + [0, 6];
  elseif (any (strcmp (form, {"month", "numbered"})) && is_month)
    span = datenum (year, month, [1, eomday(year, month)]);
  elseif (strcmp (form, "day"))
    span = __sirs.cases.to_datenums ([year, month, day]) + [0, 0];
  endif
  if (isnan (span(1)))
    __sirs.errors.refuse (["%s must be a date that has one reading, such ", ...
                           "as \"2020-07-01\", or a datenum, not %s"], option,
                          __sirs.sheet.quote ({value}));
  endif
  day = span(2 - is_from);
endfunction
