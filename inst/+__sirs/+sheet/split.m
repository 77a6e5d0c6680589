## Split TEXT into a sheet: the trimmed cells of the rows that are not empty,
## the line on which each row starts, and its width in cells.  Quotes are those
## of RFC 4180.  It works on whole arrays, since a loop would take minutes.

function sheet = split (text, separator)
  text = __sirs.sheet.in_blocks (text, @(block) keep_ranges_whole (block,
                                                                   separator));
  is_newline = text == "\n";
  is_edge = is_newline | text == separator;
  is_blank = (text == " " | text == "\t") & ! is_edge;
  [is_quoted, is_markup] = find_quotes (text, is_edge, is_blank);
  is_edge &= ! is_quoted;

  ends = find (is_edge);
  ends_row = is_newline(ends);
  row = cumsum ([1, ends_row(1:end-1)]);
  last_of_row = find (ends_row);
  column = (1:numel (ends)) - [0, last_of_row](row);
  lines = 1 + [0, lookup(find (is_newline), ends(last_of_row))];
  widths = diff ([0, last_of_row]);

  text(is_quoted & (is_newline | text == "\t")) = " ";
  is_ink = ! (is_edge | is_blank | is_markup) & text != " ";
  text(is_markup) = [];
  ends = find (is_edge(! is_markup));
  ink = find (is_ink(! is_markup));
  last_ink = lookup (ink, ends);
  first_ink = [0, last_ink(1:end-1)] + 1;
  is_filled = last_ink >= first_ink;

  texts = cellslices (text, ink(first_ink(is_filled)), ink(last_ink(is_filled)),
                      2);
  [sheet.cells, kept] = __sirs.sheet.assemble (row(is_filled),
                                               column(is_filled), texts);
  sheet.lines = lines(kept)(:);
  sheet.widths = widths(kept)(:);
endfunction

## A range such as [0,5) or 5 to 14 is one cell even without quotes, and a run
## of spaces between aligned columns is one separator.
function text = keep_ranges_whole (text, separator)
  bracketed = '[[(]\d+, ?(?:\d+|Inf)[])]';
  most_bytes = 1e6;  # Only a line that is too long for a table has more.
  if (numel (text) > most_bytes)
    return;
  elseif (separator == " ")
    range = [bracketed, '|\d+ (?:to|-) \d+'];
    text = __sirs.sheet.squeeze_spaces (text);
  elseif (separator == "," && any (text == "[" | text == "]"))
    range = bracketed;
  else
    return;
  endif
  ## The first choice passes over what is in quotes already.
  text = regexprep (text, sprintf (['"[^"\\n]*+"(*SKIP)(*FAIL)|', ...
                                    '(?<![^%s\\n])(%s)(?=[%s\\n])'],
                                   separator, range, separator), '"$1"');
endfunction

## Only a run of an odd number of quotes matters.  At the start of a cell it
## opens or closes; anywhere else it closes, or is just text, as in 5".
function [is_quoted, is_markup] = find_quotes (text, is_edge, is_blank)
  is_quoted = is_markup = false (size (text));
  is_quote = text == "\"";
  if (! any (is_quote))
    return;
  endif
  first = find (is_quote & ! [false, is_quote(1:end-1)]);
  last = find (is_quote & ! [is_quote(2:end), false]);
  solid = find (! is_blank);
  starts_cell = [true, is_edge(solid)](lookup (solid, first));
  ends_cell = is_edge(solid(lookup (solid, last) + 1));
  is_odd = mod (last - first, 2) == 0;
  toggles = cumsum (is_odd & starts_cell);
  is_inside = mod (toggles - cummax (toggles .* (is_odd & ! starts_cell)), 2);
  was_inside = [0, is_inside(1:end-1)];

  opens = first(is_inside & ! was_inside);
  is_closing = was_inside & ! is_inside;
  closes = [last(is_closing), numel(text)](1:numel (opens));
  newlines = find (text == "\n");
  line = 1 + lookup (newlines, opens);
  is_stray = (1 + lookup (newlines, closes) > line
              & ! [ends_cell(is_closing), false](1:numel (opens)));
  if (any (is_stray))
    error ("sirs:cannot-read", "line %d opens a quote that is not closed",
           line(find (is_stray, 1)));
  endif

  step = zeros (size (text), "single");
  step(opens) = 1;
  step(closes) = -1;
  is_quoted = cumsum (step) > 0;
  ## After the quote that opens a cell, a pair stands for one.
  quotes = find (is_quote);
  run = lookup (first, quotes);
  is_opening = starts_cell & ! was_inside;
  place = quotes - first(run) - is_opening(run);
  is_markup(quotes) = ((was_inside | is_opening)(run)
                       & (place < 0 | mod (place, 2) == 0));
endfunction
