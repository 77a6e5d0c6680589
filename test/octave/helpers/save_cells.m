## The bytes of a file with these CELLS, in a random style.  ENCODING is that of
## a text, or "xlsx" or "ods", for which the workbook's PARTS are given too.

function [bytes, parts] = save_cells (cells, encoding)
  parts = {};
  if (any (strcmp (encoding, {"xlsx", "ods"})))
    parts = workbook_parts (encoding, {"Empty", ""; "Table", cells});
    bytes = zip_bytes (parts);
    return;
  endif
  separator = one_of (",", ";", "\t");
  is_quoted = rand () < 0.3 | ! cellfun ("isempty", strfind (cells, separator));
  cells(is_quoted) = strcat ("\"", cells(is_quoted), "\"");
  lines = cellfun (@(row) strjoin (row, separator), num2cell (cells, 2),
                   "UniformOutput", false);
  ending = one_of ("\n", "\r\n", "\r");
  mark = merge (strcmp (encoding, "CP1252"), "", one_of ("", "\xEF\xBB\xBF"));
  bytes = unicode2native ([mark, strjoin(lines', ending), one_of("", ending)],
                          encoding);
endfunction
