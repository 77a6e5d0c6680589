## The sheets of an OpenDocument workbook, in the form that read_xlsx gives.

function sheets = read_ods (archive)
  xml = __sirs.workbook.read_xml (archive, "content.xml");
  is_sheet = __sirs.workbook.find_tags (xml, "table");
  is_row = __sirs.workbook.find_tags (xml, "table-row");
  [is_cell, in_cell] = __sirs.workbook.find_tags (xml, "table-cell",
                                                  "covered-table-cell");
  [sheet_of, row_of] = deal (cumsum (is_sheet), cumsum (is_row)(is_cell));
  if (! (any (is_cell) && all (row_of) && all (sheet_of(is_row))))
    __sirs.workbook.refuse ("it has no cells in rows");
  endif
  texts = read_cells (xml, is_cell, in_cell);
  [row, height] = place (xml, is_row, "number-rows-repeated", sheet_of(is_row));
  [column, width] = place (xml, is_cell, "number-columns-repeated", row_of);

  ## Equal neighbours are stored once.
  count = ! cellfun ("isempty", texts) .* height(row_of) .* width;
  __sirs.sheet.check_limit ("bytes", count * (cellfun ("numel", texts)' + 1),
                            "the workbook unpacks to");
  copy = 0:sum (count) - 1;
  starts = cumsum ([0, count]);
  at = lookup (starts, copy);
  copy -= starts(at);
  row = row(row_of(at)) + floor (copy ./ width(at));
  column = column(at) + mod (copy, width(at));

  sheets = struct ("name", __sirs.workbook.attribute (xml, is_sheet, "name"));
  sheet_of = sheet_of(is_cell)(at);
  for n = 1:numel (sheets)
    is_its = sheet_of == n;
    [sheets(n).row, sheets(n).column, sheets(n).texts] = ...
      deal (row(is_its), column(is_its), texts(at(is_its)));
  endfor
endfunction

## The text of a number or a date is rounded and in the author's language, so
## its value is taken instead.
function texts = read_cells (xml, is_cell, in_cell)
  [~, in_paragraph] = __sirs.workbook.find_tags (xml, "p");
  [~, in_remark] = __sirs.workbook.find_tags (xml, "annotation", "frame");
  is_space = __sirs.workbook.find_tags (xml, "p", "s", "tab", "line-break");
  texts = __sirs.workbook.contents (xml, is_cell,
                                    in_cell & in_paragraph & ! in_remark,
                                    is_space);
  is_text = strcmp (__sirs.workbook.attribute (xml, is_cell, "value-type"),
                    "string");
  for name = {"value", "date-value"}
    values = __sirs.workbook.attribute (xml, is_cell, name{1});
    has_value = ! cellfun ("isempty", values) & ! is_text;
    texts(has_value) = __sirs.workbook.as_shown (values(has_value));
  endfor
endfunction

## Where each element starts in its PARENT, and how often it is repeated.
function [start, count] = place (xml, is_element, name, parent)
  most_repeats = 2 ^ 24;  # the rows of the largest spreadsheet
  count = str2double (__sirs.workbook.attribute (xml, is_element, name));
  count(isnan (count)) = 1;
  count = min (max (fix (real (count)), 1), most_repeats);
  before = cumsum (count) - count;
  start = before - cummax (before .* (diff ([0, parent]) > 0)) + 1;
endfunction
