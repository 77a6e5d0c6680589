## A random table in a random style, by rand: its bytes, the options that read
## it, and [t, protection, ci] and the unit that it stands for.  The PARTS of a
## workbook are given too.

function [bytes, options, expected, unit, parts] = random_table ()
  n = randi ([3, 7]);
  estimate = [randi([300, 950]); randi([-200, 950], n - 1, 1)];
  values = [estimate, estimate - randi(300, n, 1), ...
            estimate + randi(49, n, 1)] / 10;
  encoding = one_of ("UTF-8", "CP1252", "UTF-16LE", "UTF-16BE", "xlsx", "ods");
  is_unicode = ! strcmp (encoding, "CP1252");
  is_wide = rand () < 0.3;

  [times, time_names, t, unit, options] = write_times (n, is_wide, is_unicode);
  limits = one_of ("none", "inside", "margin", "rows");
  if (! is_wide)
    limits = one_of (limits, one_of ("interval", "columns", "named"));
  endif
  if (strcmp (limits, "margin"))
    values(:, 2) = 2 * values(:, 1) - values(:, 3);
  endif
  expected = [t, values(:, 1:merge (strcmp (limits, "none"), 1, 3))];
  if (strcmp (limits, "none") && rand () < 0.3)
    [values(1), expected(1, 3)] = deal (100.3, 100);
  elseif (any (strcmp (limits, {"rows", "columns"})) && rand () < 0.3)
    [values(1, 2:3), expected(1, 4:5)] = deal (values(1), NaN);
  endif
  [estimates, names] = write_estimates (values, limits, is_unicode);
  if (strcmp (limits, "named"))
    options = [options, {"protection", names{1}}];
  endif
  if (columns (times) == 1 && rand () < 0.2)
    times{end+1} = "Overall (1-99)";
    estimates(end+1, :) = estimates(1, :);
  endif

  cells = lay_out (times, time_names, estimates, names, is_wide,
                   strcmp (limits, "rows"));
  options = [options, one_of({"where", {"région", "süd"}},
                             {"where", {"Région", {"Süd", "SÜD"}}},
                             {"exclude", {"région", "øst"}})];
  blank = repmat ({""}, 1, columns (cells));
  cells = [one_of({},
                  [{"Table 3. Effectiveness, by time"}, blank(2:end); blank]);
           cells; one_of({}, [blank; {"* Adjusted; 95% CI."}, blank(2:end)])];
  [bytes, parts] = save_cells (cells, encoding);
endfunction

function [cells, names, t, unit, options] = write_times (n, is_wide, is_unicode)
  edges = cumsum (randi ([2, 9], n + 1, 1));
  t = written = [edges(1:end-1), edges(2:end)];
  unit = one_of ("days", "weeks", "months");
  names = {one_of("Time since dose", "time", "Interval")};
  options = {};
  counts_whole = rand () < 0.5;
  written(:, 2) -= counts_whole;
  cells = arrayfun (@num2str, written, "UniformOutput", false);
  style = one_of ("points", "ranges", merge (is_wide, "ranges", "columns"),
                  "ordinals");
  if (any (strcmp (style, {"ranges", "columns"})) && rand () < 0.3)
    [cells{end}, options] = deal ("999", {"follow_up", t(end)});
  endif
  switch (style)
    case "points"
      [cells, t] = deal (cells(:, 1), t(:, [1, 1]));
    case "ranges"
      dash = one_of ("-", "–", " - ", " to ", merge (is_unicode, "‑", "—"));
      below = merge (counts_whole, "", one_of ("", "<"));
      cells = strcat (cells(:, 1), {[dash, below]}, cells(:, 2));
    case "columns"
      names = one_of ({"From", "To"}, {"start", "end"}, {"t_min", "t_max"},
                      {"time_in", "time_out"});
    otherwise
      t = (1:n)' - [1, 0];
      suffixes = [{"st"; "nd"; "rd"}; repmat({"th"}, n - 3, 1)];
      cells = strcat (num2str (t(:, 2)), suffixes, {[" ", unit(1:end-1)]});
      if (rand () < 0.5)
        [cells, unit] = deal (strcat ({"Year "}, num2str (t(:, 2))), "years");
      endif
      return;
  endswitch
  switch (one_of ("cells", merge (is_wide, "cells", "header"), "option"))
    case "cells"
      cells(:, end) = strcat (cells(:, end), {[" ", unit]});
    case "header"
      names = strcat (names, {[" (", unit, ")"]});
    otherwise
      options = [options, {"unit", unit}];
  endswitch
endfunction

function [cells, names] = write_estimates (values, limits, is_unicode)
  format = one_of ("%.1f", "%.1f%%", "%.3f");
  values /= merge (strcmp (format, "%.3f"), 100, 1);
  values(:, 4) = values(:, 3) - values(:, 1);
  cells = arrayfun (@(x) sprintf (format, x), values, "UniformOutput", false);
  cells = strrep (cells, ".", one_of (".", ",", "·"));
  cells = strrep (cells, "-", one_of ("-", "–", merge (is_unicode, "−", "-")));
  margins = strcat (cells(:, 1), {one_of(" ± ", "±", " +/- ")}, cells(:, 4));
  cells(:, 4) = [];
  marked = randi (rows (cells));
  cells{marked} = [cells{marked}, one_of("", "*", "†", "a")];
  pairs = strcat (cells(:, 2), {one_of("-", "–", " to ", ", ", "; ")},
                  cells(:, 3));
  brackets = one_of ({" (", ")"}, {" [", "]"}, {" (95% CI ", ")"});
  names = {one_of("VE", "Efficacy", "vaccine effectiveness", "Adjusted VE")};
  switch (limits)
    case "none"
      cells = cells(:, 1);
    case "inside"
      cells = strcat (cells(:, 1), brackets(1), pairs, brackets(2));
    case "margin"
      cells = margins;
    case "interval"
      cells = [cells(:, 1), pairs];
      names{2} = one_of ("95% CI", "Confidence interval");
    case "columns"
      names(2:3) = one_of ({"Lower", "Upper"}, {"LCL", "UCL"}, {"L95", "U95"});
    case "named"
      cells = [cells, flipud(cells)];
      ends = one_of ({"", "_lo", "_hi"}, {"", " ci95 lower", " ci95 upper"});
      names = [strcat("flu", ends), strcat("flu_b", ends)];
  endswitch
endfunction

## Beside the series that is wanted, in Süd, there is another.
function cells = lay_out (times, time_names, estimates, names, is_wide,
                          has_limit_rows)
  n = rows (times);
  kinds = {"any"};
  if (has_limit_rows)
    kinds = one_of ({"mean", "lower", "upper"}, {"VE", "2.5%", "97.5%"});
  endif
  blocks = {};
  for region = {"Süd", "Øst"; estimates, flipud(estimates)}
    for k = 1:numel (kinds)
      own = merge (has_limit_rows, region{2}(:, k), region{2});
      if (is_wide)
        blocks{end+1} = [{region{1}, kinds{k}}, own', {"Trial A"}];
      else
        blocks{end+1} = [repmat({region{1}, kinds{k}, "18", "1,204"}, n, 1), ...
                         times, own];
      endif
    endfor
  endfor
  body = vertcat (blocks{randperm(numel (blocks))});
  if (is_wide)
    cells = [{"Région", "Measure"}, times', one_of("Reference", "Source");
             body];
  else
    cells = [{"Région", "Measure", "Age_start", "Cases"}, time_names, names;
             body](:, randperm (columns (body)));
  endif
endfunction
