## The parts of the dates in these cells.  DATES has a row for each cell:
##
##   form    the name of its row in the table below, or "" if it is no date
##   parts   its year; its month or week; and its day, or NaN
##
## The form "either" has the day and the month as written, in unknown order, and
## "numbered" is a month or a week.  A "serial" has only its count of days.

function dates = parse_dates (cells)
  ## A layout has "Y" for four digits, "N" for fewer and "S" for five.  "M" is a
  ## month that is named, and "W" a week that is marked.  After its form come
  ## the places in it of the three parts, with 0 for one that it lacks.
  ## All are capitals, since a plain cell has none to be mistaken for them.
  layouts = {"YNN", "day", [1 2 3];     "YMN", "day", [1 2 3];
             "NMY", "day", [3 2 1];     "NMN", "day", [3 2 1];
             "MNY", "day", [3 1 2];     "MNN", "day", [3 1 2];
             "NNY", "either", [3 1 2];  "NNN", "either", [3 1 2];
             "YM", "month", [1 2 0];    "MY", "month", [2 1 0];
             "MN", "month", [2 1 0];    "YW", "week", [1 2 0];
             "WY", "week", [2 1 0];     "YN", "numbered", [1 2 0];
             "NY", "numbered", [2 1 0]; "S", "serial", [0 0 1]};
  [distinct, ~, cell_of] = unique (cells(:));
  text = __sirs.sheet.rewrite (__sirs.sheet.plain (distinct), @even_dates);
  [shapes, shape_of] = __sirs.sheet.find_shapes (text);
  symbols = {'^9{5}$', "S";  'M99', "M";  'W9{1,2}', "W";
             '(?<!9)9{4}(?!9)', "Y";  '(?<!9)9{1,2}(?!9)', "N";  ' ', ""};
  [is_date, layout_of] = ismember (regexprep (shapes, symbols(:, 1),
                                              symbols(:, 2)), layouts(:, 1));

  form = repmat ({""}, numel (text), 1);
  parts = NaN (numel (text), 3);
  for shape = find (is_date)(:)'
    alike = find (shape_of == shape);
    [~, name, places] = layouts{layout_of(shape), :};
    digits = vertcat (text{alike}) - "0";
    [from, to] = regexp (shapes{shape}, '9+');
    for part = find (places)
      span = from(places(part)):to(places(part));
      parts(alike, part) = digits(:, span) * 10 .^ (span(end) - span)';
    endfor
    if (places(1) && to(places(1)) - from(places(1)) < 3)
      parts(alike, 1) = full_year (parts(alike, 1));
    endif
    form(alike) = {name};
  endfor
  form(parts(:, 1) < 1000 | parts(:, 1) >= 3000) = {""};
  dates = struct ("form", {form(cell_of(:))}, "parts", parts(cell_of(:), :));
endfunction

## As POSIX's strptime reads two digits.
function year = full_year (year)
  year += merge (year < 69, 2000, 1900);
endfunction

## Lines of plain text with only what makes a date: "sat 4th jan 2020 00:00"
## becomes "4 M01 2020".
function text = even_dates (text)
  weekday = '\<(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ';
  clock = '[t ]+\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[-+][\d:]+)?$';
  rules = {weekday, "";  clock, "";  '(?<=\d)(st|nd|rd|th|er)\>| (of|de)\>', "";
           '^(\d{5})\.\d+$', "$1";  # the time of day in a spreadsheet
           '^((?:19|20)\d\d)(\d\d)(\d\d)$', "$1-$2-$3";
           '^((?:19|20)\d\d)(\d\d)$', "$1-$2";
           '^(\d{4})[- ]?m(\d\d)$', "$1 M$2";
           ['(?<![a-z])', __sirs.cases.week_mark()], " W"};
  text = regexprep (text, rules(:, 1), rules(:, 2), "lineanchors");
  text = __sirs.cases.number_months (text);
  ## No dates are -1.2020, 2020,5 and 2020.5, which are numbers, nor "Jan 5",
  ## which has no year.
  others = '^[-.,]|^\d+,\d+$|^\d{4}\.\d$|^M\d\d[-/., ]++\d$';
  text = regexprep (text, others, "?", "lineanchors");
  text(ismember (text, "-/.,_")) = " ";
  text = __sirs.sheet.squeeze_spaces (text);
endfunction
