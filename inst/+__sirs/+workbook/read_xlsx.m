## The sheets of an .xlsx workbook (ECMA-376), in the order of their tabs.  Each
## has its name, and the row, column and texts of the cells that are not empty.
## IS_FROM_1904 says how the workbook counts its dates.

function [sheets, is_from_1904] = read_xlsx (archive)
  [targets, types] = read_links (archive, "");
  main = [targets(strcmp (types, "officeDocument")), {"xl/workbook.xml"}]{1};
  book = __sirs.workbook.read_xml (archive, main);
  is_setting = __sirs.workbook.find_tags (book, "workbookPr");
  flags = __sirs.workbook.attribute (book, is_setting, "date1904");
  is_from_1904 = any (ismember (flags, {"1", "true"}));
  is_sheet = __sirs.workbook.find_tags (book, "sheet");
  [targets, types, ids] = read_links (archive, main);
  [~, link] = ismember (__sirs.workbook.attribute (book, is_sheet, "id"), ids);
  if (! all (link) || numel (unique (targets(link))) < numel (link))
    __sirs.workbook.refuse ("a sheet has no part of its own");
  endif

  shared = {};
  for target = targets(find (strcmp (types, "sharedStrings"), 1))
    shared = read_texts (__sirs.workbook.read_xml (archive, target{1}), "si");
  endfor
  sheets = struct ("name", __sirs.workbook.attribute (book, is_sheet, "name"));
  for n = 1:numel (sheets)
    xml = __sirs.workbook.read_xml (archive, targets{link(n)});
    texts = read_cells (xml, shared);
    [row, column] = locate_cells (xml);
    is_filled = ! cellfun ("isempty", texts);
    [sheets(n).row, sheets(n).column, sheets(n).texts] = ...
      deal (row(is_filled), column(is_filled), texts(is_filled));
  endfor
endfunction

## The parts to which a PART refers, or the whole archive if PART is "".
function [targets, types, ids] = read_links (archive, part)
  folder = part(1:rindex (part, "/"));
  links = [folder, "_rels/", part(numel (folder)+1:end), ".rels"];
  xml = __sirs.workbook.read_xml (archive, links);
  is_link = __sirs.workbook.find_tags (xml, "Relationship");
  ids = __sirs.workbook.attribute (xml, is_link, "Id");
  types = regexprep (__sirs.workbook.attribute (xml, is_link, "Type"), '^.*/',
                     "");
  targets = __sirs.workbook.attribute (xml, is_link, "Target");
  is_relative = ! strncmp (targets, "/", 1);
  targets(is_relative) = strcat ({folder}, targets(is_relative));
  targets = regexprep (targets, '^/', "");
endfunction

## A text may come in runs, and with a guide to its pronunciation.
function texts = read_texts (xml, owner)
  [is_owner, in_owner] = __sirs.workbook.find_tags (xml, owner);
  [~, in_text] = __sirs.workbook.find_tags (xml, "t", "v");
  [~, in_guide] = __sirs.workbook.find_tags (xml, "rPh");
  texts = __sirs.workbook.contents (xml, is_owner,
                                    in_owner & in_text & ! in_guide);
endfunction

function texts = read_cells (xml, shared)
  [is_cell, in_cell] = __sirs.workbook.find_tags (xml, "c");
  texts = read_texts (xml, "c");
  types = __sirs.workbook.attribute (xml, is_cell, "t");
  is_blank = cellfun ("isempty", texts);
  is_number = strcmp (types, "n") | cellfun ("isempty", types);
  texts(is_number) = __sirs.workbook.as_shown (texts(is_number));

  is_shared = strcmp (types, "s") & ! is_blank;
  index = str2double (texts(is_shared)) + 1;
  if (! (isreal (index) && all (ismember (index, 1:numel (shared)))))
    __sirs.workbook.refuse ("a cell refers to a text that is missing");
  endif
  texts(is_shared) = shared(index);

  ## A program may write a formula without its result.  That must not pass for
  ## a missing value.
  has_formula = false (size (texts));
  cell_of = cumsum (is_cell);
  has_formula(cell_of(__sirs.workbook.find_tags (xml, "f") & in_cell)) = true;
  texts(has_formula & is_blank & is_number) = {"=formula with no saved result"};
endfunction

## A row or a cell that does not say where it is follows the one before.
function [row, column] = locate_cells (xml)
  is_row = __sirs.workbook.find_tags (xml, "row");
  is_cell = __sirs.workbook.find_tags (xml, "c");
  row_of = cumsum (is_row)(is_cell);
  references = __sirs.workbook.attribute (xml, is_cell, "r");
  numbers = str2double (__sirs.workbook.attribute (xml, is_row, "r"));
  is_whole = numbers >= 1 & numbers == fix (real (numbers));
  if (! all (row_of) || ! all (is_whole | isnan (numbers))
      || any (cellfun ("numel", references) > numel ("XFD1048576")))
    __sirs.workbook.refuse ("a cell has no proper place");
  endif
  column = zeros (size (references));
  for letters = char (references)
    is_letter = (letters >= "A" & letters <= "Z")';
    column(is_letter) = 26 * column(is_letter) + letters(is_letter)' - "A" + 1;
  endfor
  column(column == 0 & diff ([0, row_of]) > 0) = 1;
  column = count_on (column);
  row = count_on (numbers)(row_of);
endfunction

function places = count_on (places)
  n = 1:numel (places);
  last_known = cummax (n .* (places > 0));
  places = [0, places](last_known + 1) + n - last_known;
endfunction
