## The sheet of an .xlsx or .ods workbook that the option "sheet" names, or else
## the only one that holds anything, in the form that __sirs.sheet.split gives.

function [sheet, note] = read_sheet (bytes, given)
  archive = __sirs.workbook.open_archive (bytes);
  if (any (strcmp (archive.names, "content.xml")))
    sheets = __sirs.workbook.read_ods (archive);
  else
    sheets = __sirs.workbook.read_xlsx (archive);
  endif
  if (isempty (sheets))
    __sirs.workbook.refuse ("it lists no sheets");
  endif
  chosen = sheets(choose (sheets, given));
  ## A text that is stored once can stand in many cells.
  __sirs.sheet.check_limit ("bytes", sum (cellfun ("numel", chosen.texts)),
                            "the sheet's cells have");
  [sheet.cells, sheet.lines] = __sirs.sheet.assemble (chosen.row, chosen.column,
                                                      chosen.texts);
  sheet.widths = repmat (columns (sheet.cells), size (sheet.lines));
  note = sprintf ("The table is the sheet %s of a workbook.",
                  __sirs.sheet.quote (chosen.name));
endfunction

function n = choose (sheets, given)
  names = {sheets.name};
  is_filled = ! cellfun ("isempty", {sheets.texts});
  if (ischar (given.sheet))
    n = find (__sirs.sheet.is_named (names, given.sheet));
  elseif (! isempty (given.sheet))
    n = given.sheet(given.sheet <= numel (names));
  elseif (any (is_filled))
    n = find (is_filled);
  else
    n = 1;
  endif
  if (! isscalar (n))
    __sirs.sheet.propose (given, "sheet", names(is_filled));
    __sirs.errors.refuse ("name one of the workbook's sheets as \"sheet\": %s",
                          __sirs.sheet.quote (names));
  endif
endfunction
