## Workbooks, in the dialects of the programs that write them.

%!function values = read_parts (parts, varargin)
%!  data = read_text (zip_bytes (parts), varargin{:});
%!  values = [data.t, data.protection, data.ci];
%!endfunction

%!function refused (bytes, id, pattern)
%!  fail ("read_text (bytes)", ["^sirs_read_effectiveness: .*" pattern]);
%!  assert (nthargout (2, @lasterr), id);
%!endfunction

%!shared table, values, header
%! table = {"Weeks", "VE (%)"; "<5", "70 "; "5–9", "50"};
%! values = [0 5 70; 5 9 50];
%! header = ['<row><c t="str"><v>day</v></c><c t="str"><v>VE</v></c></row>'];

%!test
%! for format = {"xlsx", "ods"}
%!   parts = workbook_parts (format{1}, {"Notes", {"Made", "up"; "by", "us"};
%!                                       "Empty", ""; "A & É", table;
%!                                       "Shown", {"day", "VE (%)"; "1", "0.7"}});
%!   assert (read_parts (parts, "sheet", "a & é"), values);
%!   assert (read_parts (parts, "sheet", 3), values);
%!   refused (zip_bytes (parts), "sirs:invalid-input", '"Empty", "A & É"');
%!   assert (pasted_call (lasterr ()), {"sheet", "A & É"});
%!   fail ('read_parts (parts, "sheet", 4)', 'line 2.*"percent"');
%!   assert (read_parts (parts, "sheet", 4, "percent", false), [1 1 70]);
%! endfor

## One cell was typed as 60%.
%!test
%! mixed = {"day", "VE"; "1", "70"; "2", "0.6"; "3", "-0.5"};
%! parts = workbook_parts ("xlsx", {"A", mixed});
%! assert_warning (@() read_parts (parts), "on line 3 is at most 1%");
%! assert_warning (@() read_parts (parts, "exclude", {"line", 3}), "");
%! parts = workbook_parts ("xlsx", {"A", {"day", "VE"; "1", "1"; "2", "80"}});
%! assert_warning (@() read_parts (parts), "sirs:mixed-scale");

## Shared texts in runs, prefixes, entities, and cells that are left out
%!test
%! sheet = ['<x:row r="3"><x:c r="B3" t="s"><x:v>1</x:v></x:c>', ...
%!          '<x:c r="AB3" t=''s''><x:v>2</x:v></x:c></x:row>', ...
%!          '<!-- <row> --><row r="4" spans="2>1"/><row r="7">', "\r\n", ...
%!          '<c r="B7" t="inlineStr"><is><t>2&#8211;4</t></is></c>', ...
%!          '<c r="AA7" s="1"/><c><f>A1&gt;2</f><v>0.56999999999999995</v></c>', ...
%!          '</row><row><c r="B8" t="str"><v><![CDATA[5-<10]]></v></c>', ...
%!          '<c r="AB8"><v>5E-2</v></c></row><row><c r="B9" t="s"><v>3</v></c>', ...
%!          '<c r="AB9" t="e"><v>#N/A</v></c></row>'];
%! parts = workbook_parts ("xlsx", {"A", sheet});
%! parts{2, 2} = ['<sst><si><t/></si><si><r><t>We</t></r><r><rPr/><t>eks</t>', ...
%!                '</r><rPh><t>days</t></rPh></si><si><t>VE_x000D_&#10;</t>', ...
%!                '</si><si><t>&#x2265;10</t></si></sst>'];
%! data = read_text (zip_bytes (parts));
%! assert ({[data.t, data.protection], data.unit}, {[2 5 57; 5 10 5], "weeks"});
%! assert (regexp ([data.notes{:}], 'header is line 3.*left out, on line 9'));

## Repeated rows and cells, remarks, and numbers that are shown rounded
%!test
%! cell = @(attributes, text) ["<table:table-cell ", attributes, ">", text, ...
%!                             "</table:table-cell>"];
%! text = @(text) cell ("", ["<text:p>", text, "</text:p>"]);
%! number = @(value, n) cell (sprintf (['office:value="%s" table:number-', ...
%!                                      'columns-repeated="%d"'], value, n),
%!                            "<text:p>9</text:p>");
%! row = @(n, varargin) sprintf (['<table:table-row table:number-rows-', ...
%!                                'repeated="%d">%s</table:table-row>'], n,
%!                               [varargin{:}]);
%! remark = "<office:annotation><text:p>years</text:p></office:annotation>";
%! skip = "<table:covered-table-cell/>";
%! sheet = [row(4, skip), ...
%!          row(1, skip, text ("week<text:s/>from"), text ("to"),
%!              cell ("", [remark, "<text:p>V<text:span>E</text:span></text:p>"])), ...
%!          row(1, skip, number ("2", 2), number ("70.25", 1)), ...
%!          row(2, skip, number ("8", 3)), row(1048000, skip)];
%! warning ("off", "sirs:mixed-series", "local");
%! data = read_text (zip_bytes (workbook_parts ("ods", {"A", sheet})));
%! assert ([data.t, data.protection], [2 2 70.25; 8 8 8; 8 8 8]);
%! assert (regexp ([data.notes{:}], 'header is line 5.*lines 7, 8'));
%! huge = row (1e6, number ("1", 1e4));
%! refused (zip_bytes (workbook_parts ("ods", {"A", huge})), "sirs:too-large",
%!          "unpacks");

%!test
%! row = @(cell) ["<row><c><v>1</v></c>", cell, "</row>"];
%! bytes = @(cell) zip_bytes (workbook_parts ("xlsx", {"A", [header, ...
%!                                            row("<c><v>9</v></c>"), row(cell)]}));
%! refused (bytes ("<c><f>1-C2</f><v/></c>"), "sirs:invalid-input",
%!          "line 3.*no saved result");
%! refused (bytes ('<c t="s"><v>0</v></c>'), "sirs:cannot-read", "is missing");
%! refused (bytes ('<c r="XFE3"><v>1</v></c>'), "sirs:too-large", "columns");
%! refused (bytes (blanks (20e6)), "sirs:too-large", "unpacks");
%! refused (zip_bytes ({"letter.txt", "a,b"}), "sirs:cannot-read", "no part");
%! refused ("\xD0\xCF\x11\xE0", "sirs:cannot-read", "old .xls");

## A wrong checksum or size is noticed, and no file stays behind or open.
%!test
%! bytes = zip_bytes (workbook_parts ("ods", {"A", table}));
%! entry = strfind (char (bytes), "PK\x01\x02");
%! [folder, old, was_open] = deal ([tempname(), " a"], getenv ("TMPDIR"),
%!                                 fopen ("all"));
%! mkdir (folder);
%! setenv ("TMPDIR", folder);
%! unwind_protect
%!   assert (read_text (bytes).protection, [70; 50]);
%!   for at = [60, entry + [16, 24, 25]]
%!     damaged = bytes;
%!     damaged(at) = bitxor (bytes(at), 1);
%!     refused (damaged, "sirs:cannot-read", "damaged");
%!   endfor
%!   assert ({readdir(folder), fopen("all")}, {{"."; ".."}, was_open});
%! unwind_protect_cleanup
%!   setenv ("TMPDIR", old);
%!   if (isempty (old))
%!     unsetenv ("TMPDIR");
%!   endif
%!   rmdir (folder);
%! end_unwind_protect

## Another program's archives: stored, deflated, and with Zip64's fields
%!testif ; ! isempty (file_in_path (getenv ("PATH"), "zip"))
%! parts = workbook_parts ("ods", {"A", table});
%! folder = tempname ();
%! mkdir (folder);
%! unwind_protect
%!   id = fopen (fullfile (folder, parts{1}), "w");
%!   fwrite (id, parts{2});
%!   fclose (id);
%!   for flag = {"-0", "-9", "-fz"}
%!     file = fullfile (folder, [flag{1}, ".ods"]);
%!     system (sprintf ("zip -qj %s '%s' '%s/%s'", flag{1}, file, folder,
%!                      parts{1}));
%!     assert (sirs_read_effectiveness (file).protection, values(:, 3));
%!   endfor
%! unwind_protect_cleanup
%!   confirm_recursive_rmdir (false, "local");
%!   rmdir (folder, "s");
%! end_unwind_protect
