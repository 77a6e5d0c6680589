## The cells of a text file or a workbook, and a note on its format.  GIVEN is
## the reader's options, of which SHEET_OPTION names a workbook's sheet.  A
## single row or column is refused, unless MAY_BE_LIST.  A sheet has these
## fields:
##
##   cells        trimmed UTF-8 texts, without the rows that are empty
##   lines        the line of the file on which each row starts
##   widths       the number of cells that each row has in the file
##   is_workbook  whether numbers are as stored, rather than as shown
##   separator    the mark between the cells of a text file
##   day_zero     the datenum from which a spreadsheet counts its dates
##   advice       for __sirs.sheet.propose
##
## A reader adds "names", the text of each column's header, and drops the rows
## above the header, so that messages and options can refer to columns.

function [sheet, note] = open_file (file, given, may_be_list = false,
                                   sheet_option = "sheet")
  bytes = __sirs.sheet.read_bytes (file);
  ## The first bytes decide, since names mislead: agencies serve text as ".xls".
  starts_with = @(mark) strncmp (char (bytes(1:min (end, 4))), mark, 4);
  is_workbook = starts_with ("PK\x03\x04");
  separator = "";
  if (is_workbook)
    [sheet, note] = __sirs.workbook.read_sheet (bytes, given, sheet_option);
  elseif (starts_with ("\xD0\xCF\x11\xE0"))
    error ("sirs:cannot-read", ["the file is an old .xls workbook, or has ", ...
                                "a password; save it as .xlsx or CSV"]);
  elseif (! isempty (given.(sheet_option)))
    __sirs.sheet.propose (given, sheet_option, {[]});
    __sirs.errors.refuse ("\"%s\" is for a workbook, and this file is text",
                          sheet_option);
  else
    [text, encoding] = __sirs.sheet.decode (bytes);
    [separator, name] = __sirs.sheet.choose_separator (text);
    if (isempty (name) && ! may_be_list)
      error ("sirs:cannot-read",
             ["the file is no table: it has no cells separated by commas, ", ...
              "semicolons, tabs or spaces"]);
    endif
    sheet = __sirs.sheet.split (text, separator);
    sheet.day_zero = __sirs.workbook.day_zero (false);
    note = sprintf ("The file is read as %s, with %s between cells.", encoding,
                    merge (isempty (name), "line ends", name));
  endif
  if (isvector (sheet.cells) && ! may_be_list)
    error ("sirs:cannot-read",
           "the file is no table: it needs a header, a row and two columns");
  endif
  sheet.is_workbook = is_workbook;
  sheet.separator = separator;
  sheet.advice = given.advice;
endfunction
