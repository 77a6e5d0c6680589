## Give each row the labels that a printed table only implies.  The last column
## is then blank, and stands for any that the table lacks.  The body lists the
## rows that may hold estimates or limits, and the fields limit_kind,
## limit_level, limit_labels and limit_rows describe the latter.
##
## A text alone on its row heads a section, which becomes a column "section".
## Below the last row of the body it is a footnote, and joins the captions.
## A label at the left that is written once for several rows is copied down.

function sheet = label_rows (sheet)
  is_filled = ! cellfun ("isempty", sheet.cells);
  chosen = sheet.columns;
  first_used = min ([chosen.time, chosen.estimate]);
  [~, first_filled] = max (is_filled, [], 2);
  sheet.is_heading = sum (is_filled, 2) == 1 & first_filled <= first_used;
  if (! isempty (chosen.time))
    ## A time alone has lost its estimate, unless it is in years, as ages are.
    alone = find (sheet.is_heading & first_filled == chosen.time(1));
    text = __sirs.sheet.plain (sheet.cells(alone, chosen.time(1)));
    parsed = __sirs.effectiveness.parse_times (text);
    sheet.is_heading(alone(parsed.is_read & parsed.unit(:, 1) != 4)) = false;
  endif
  sheet.is_heading(1) = false;

  sheet.body = body = find (! sheet.is_heading)(2:end)(:);
  below = max ([1; body]) + 1:rows (is_filled);
  footnotes = sheet.cells(below, :)(is_filled(below, :));
  sheet.captions = [sheet.captions; footnotes(:)];
  [sheet.limit_kind, sheet.limit_level, sheet.limit_labels] = ...
    __sirs.effectiveness.find_limit_rows (sheet);
  sheet.is_copied = false (1, columns (sheet.cells));
  has_blanks = any (! is_filled(body, 1:first_used-1), 1);
  for column = setdiff (find (has_blanks),
                        [chosen.limits(:)', sheet.limit_labels])(:)'
    labels = sheet.cells(:, column);
    has_label = is_filled(:, column);
    has_label(1) = false;
    source = cummax ((1:rows (labels))' .* has_label);
    is_repeated = has_label(2:end) & strcmp (labels(2:end), labels(1:end-1));
    if (all (source(body)) && ! any (is_repeated))
      sheet.cells(body, column) = labels(source(body));
      sheet.is_copied(column) = true;
    endif
  endfor

  heading = cummax ((1:rows (is_filled))' .* sheet.is_heading);
  under = body(heading(body) > 0);
  if (! isempty (under) && ! any (strcmpi (sheet.names, "section")))
    at = sub2ind (size (is_filled), heading(under),
                  first_filled(heading(under)));
    sections = sheet.cells(at);
    sheet.cells(:, end+1) = {""};
    sheet.cells(under, end) = sections;
    sheet.names{end+1} = "section";
  endif
  sheet.cells(:, end+1) = {""};
  sheet.limit_rows = __sirs.effectiveness.pair_limit_rows (sheet);
endfunction
