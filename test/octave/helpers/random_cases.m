## A random series of cases in a random style, by rand: the bytes of its file,
## the options that read it, and the [dates, cases] that it stands for.

function [bytes, options, expected] = random_cases ()
  n = randi ([14, 60]);
  [periods, names, dates, options] = write_dates (n);
  cases = floor (10 .^ (5 * rand (n, 1)));
  cases(1) = 1234567;  # which shows what any mark in the numbers means
  texts = regexprep (texts_of ("%d", cases), '(\d)(?=(\d{3})+$)',
                     ["$1", one_of("", ",", ".", " ", "'")]);
  is_missing = [false; rand(n - 1, 1) < 0.1];
  texts(is_missing) = {one_of("", "X", "NA", "<5", "..")};
  cases(is_missing) = NaN;
  is_kept = (1:n)' != one_of (0, 5);
  expected = [periods, cases](is_kept, :);

  names = [names, {one_of("Cases", "Fälle", "count"), "Région"}];
  body = [dates, texts, repmat({"Süd"}, n, 1)](is_kept, :);
  if (rand () < 0.5)
    body = [body; dates, repmat({"7", "Øst"}, n, 1)];
    options = [options, {"where", {"région", "süd"}}];
  endif
  cells = [names; body(randperm (end), :)](:, randperm (numel (names)));
  blank = repmat ({""}, 1, columns (cells) - 1);
  cells = [one_of({}, [{"Cases by date, 2020"}, blank]); cells;
           one_of({}, [{"* Provisional; see the notes."}, blank])];
  bytes = save_cells (cells, one_of ("UTF-8", "CP1252", "UTF-16LE", "xlsx", "ods"));
endfunction

function [periods, names, dates, options] = write_dates (n)
  first = datenum (1990, 1, 1) + randi (12000);
  step = one_of (1, 7, 7, 30);
  options = {};
  if (step == 30)
    [year, month] = datevec (first);
    month += (0:n)' - 1;
    edges = datenum (year + floor (month / 12), 1 + mod (month, 12), 1);
  else
    edges = first + step * (0:n)';
  endif
  periods = [edges(1:end-1), edges(2:end) - 1];

  if (step == 7 && rand () < 0.5)
    ## A week belongs to the year that has four or more of its days.
    rule = one_of ("iso", "mmwr");
    periods += 1 + strcmp (rule, "iso") - weekday (first);
    [year, ~] = datevec (periods(:, 1) + 3);
    week = 1 + floor ((periods(:, 1) + 3 - datenum (year, 1, 1)) / 7);
    options = merge (strcmp (rule, "iso"), {}, {"weeks", rule});
    [names, dates] = deal (one_of (
      {{"Year", "Week"}, [texts_of("%d", year), texts_of("%d", week)]},
      {{"week"}, texts_of(one_of ("%d-W%02d", "%d%02d", "%d-%02d"), [year, week])}){:});
  elseif (step == 30 && rand () < 0.5)
    days = periods(:, 1);
    [names, dates] = deal (one_of (
      {{"Year", "Month"}, [written(days, "yyyy"), written(days, one_of ("mm", "mmm"))]},
      {{"Month"}, written(days, one_of ("yyyy-mm", "mmmm yyyy", "mmm-yy"))}){:});
  else
    [names, side] = deal (one_of ({{"Date"}, 2}, {{"Period ending"}, 2},
                            {{"Start date"}, 1}){:});
    format = one_of ("yyyy-mm-dd", "dd/mm/yyyy", "mm/dd/yy", "dd.mm.yyyy",
                     "dd-mmm-yy", "mmmm dd, yyyy", "yyyymmdd");
    dates = written (periods(:, side), format);
    options = {"order", merge(format(1) == "m", "mdy", "dmy")};
    if (rand () < 0.15)
      dates = texts_of ("%d", periods(:, side) - 693960);
    endif
  endif
endfunction

function texts = texts_of (format, values)
  texts = ostrsplit (sprintf ([format, "\n"], values'), "\n", true)(:);
endfunction

## As datestr would write them, which is far slower.
function texts = written (days, format)
  [year, month, day] = datevec (days);
  months = {"January"; "February"; "March"; "April"; "May"; "June"; "July";
            "August"; "September"; "October"; "November"; "December"};
  pieces = struct ("yyyy", {texts_of("%d", year)},
                   "yy", {texts_of("%02d", mod (year, 100))},
                   "mmmm", {months(month)}, "mmm", {strtrunc(months(month), 3)},
                   "mm", {texts_of("%02d", month)}, "dd", {texts_of("%02d", day)});
  texts = {""};
  for piece = regexp (format, 'y+|m+|d+|[^ymd]+', "match")
    if (isfield (pieces, piece{1}))
      piece = pieces.(piece{1});
    endif
    texts = strcat (texts, piece);
  endfor
endfunction
