## The parts of a workbook, for zip_bytes.  FORMAT is "xlsx" or "ods".  Each row
## of SHEETS is a name, and either a matrix of texts or the XML of the rows.
## The parts of an .xlsx are numbered against the order of its tabs, as after
## sheets were moved.

function parts = workbook_parts (format, sheets)
  for n = find (cellfun ("iscell", sheets(:, 2)))'
    sheets{n, 2} = write_rows (format, sheets{n, 2});
  endfor
  sheets(:, 1) = escape (sheets(:, 1));
  if (strcmp (format, "ods"))
    tables = sprintf ('<table:table table:name="%s">%s</table:table>',
                      sheets'{:});
    parts = {"content.xml", ["<office:body>", tables, "</office:body>"]};
    return;
  endif

  link = @(id, type, target) sprintf (['<Relationship Id="%s" Target="%s" ', ...
                                       'Type="types/%s"/>'], id, target, type);
  tabs = "";
  links = link ("s", "sharedStrings", "sharedStrings.xml");
  parts = {"_rels/.rels", link("b", "officeDocument", "xl/workbook.xml");
           "xl/sharedStrings.xml", "<sst/>"};
  for n = 1:rows (sheets)
    name = sprintf ("xl/worksheets/sheet%d.xml", rows (sheets) + 1 - n);
    parts(end+1, :) = {name, ["<sheetData>", sheets{n, 2}, "</sheetData>"]};
    tabs = sprintf ('%s<sheet name="%s" r:id="r%d"/>', tabs, sheets{n, 1}, n);
    links = [link(sprintf ("r%d", n), "worksheet", ["/", name]), links];
  endfor
  parts(end+1:end+2, :) = {"xl/workbook.xml", ["<sheets>", tabs, "</sheets>"];
                           "xl/_rels/workbook.xml.rels", links};
endfunction

function xml = write_rows (format, cells)
  if (strcmp (format, "ods"))
    cells = strcat ("<table:table-cell><text:p>", escape (cells),
                    "</text:p></table:table-cell>");
    row = "table:table-row>";
  else
    cells = strcat ('<c t="inlineStr"><is><t>', escape (cells),
                    "</t></is></c>");
    row = "row>";
  endif
  cells = [repmat({["<", row]}, rows (cells), 1), cells, ...
           repmat({["</", row]}, rows (cells), 1)]';
  xml = [cells{:}];
endfunction

function cells = escape (cells)
  cells = strrep (strrep (cells, "&", "&amp;"), "<", "&lt;");
endfunction
