## The sheet of an .xlsx or .ods workbook that this OPTION names, or else the
## only one that holds anything, in the form that __sirs.sheet.split gives.

function [sheet, note] = read_sheet (bytes, given, option)
  archive = __sirs.workbook.open_archive (bytes);
  is_from_1904 = false;
  if (any (strcmp (archive.names, "content.xml")))
    sheets = __sirs.workbook.read_ods (archive);
  else
    [sheets, is_from_1904] = __sirs.workbook.read_xlsx (archive);
  endif
  if (isempty (sheets))
    __sirs.workbook.refuse ("it lists no sheets");
  endif
  chosen = sheets(choose (sheets, given, option));
  ## A text that is stored once can stand in many cells.
  __sirs.sheet.check_limit ("bytes", sum (cellfun ("numel", chosen.texts)),
                            "the sheet's cells have");
  [sheet.cells, sheet.lines] = __sirs.sheet.assemble (chosen.row, chosen.column,
                                                      chosen.texts);
  sheet.widths = repmat (columns (sheet.cells), size (sheet.lines));
  sheet.day_zero = __sirs.workbook.day_zero (is_from_1904);
  note = sprintf ("The table is the sheet %s of a workbook.",
                  __sirs.sheet.quote (chosen.name));
endfunction

function n = choose (sheets, given, option)
  wanted = given.(option);
  names = {sheets.name};
  is_filled = ! cellfun ("isempty", {sheets.texts});
  if (ischar (wanted))
    n = find (__sirs.sheet.is_named (names, wanted));
  elseif (! isempty (wanted))
    n = wanted(wanted <= numel (names));
  elseif (any (is_filled))
    n = find (is_filled);
  else
    n = 1;
  endif
  if (! isscalar (n))
    __sirs.sheet.propose (given, option, names(is_filled));
    __sirs.errors.refuse ("name one of the workbook's sheets as \"%s\": %s",
                          option, __sirs.sheet.quote (names));
  endif
endfunction
