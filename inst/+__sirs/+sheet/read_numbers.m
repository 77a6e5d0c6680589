## The numbers at these linear indices of the sheet, with NaN where one is
## missing.  DECIMAL is the option of that name.  ARE_COUNTS says that whole
## numbers are expected, so that the mark in 1,204 is likelier one of thousands.

function [values, notes] = read_numbers (sheet, index, decimal, are_counts)
  forms = __sirs.sheet.number_forms (sheet.cells(index(:)));
  notes = {};
  if (isempty (decimal))
    [decimal, notes] = choose_decimal (sheet, index, forms, are_counts);
  endif
  is_read = merge (decimal == ".", forms.by_point, forms.by_comma);
  values = NaN (size (index));
  values(is_read) = str2double (__sirs.sheet.rewrite (
    forms.text(is_read), @(text) drop_marks (text, decimal))) + 0;

  unread = find (! (isfinite (values(:)) | forms.is_missing), 1);
  if (! isempty (unread))
    problem = "is no number";
    if (forms.is_number(unread) && ! is_read(unread))
      problem = sprintf ("%s with \"%s\" as the decimal mark; see \"decimal\"",
                         problem, decimal);
    endif
    __sirs.sheet.refuse_cell (sheet, index(unread), "%s", problem);
  endif
endfunction

function text = drop_marks (text, decimal)
  text(ismember (text, setdiff (".,' ", decimal))) = [];
  text(text == ",") = ".";
endfunction

function [decimal, notes] = choose_decimal (sheet, index, forms, are_counts)
  has = @(mark) ! cellfun ("isempty", strfind (forms.text, mark));
  [has_point, has_comma] = deal (has (".") & forms.is_number,
                                 has (",") & forms.is_number);
  ## Above 0 if more cells need a decimal comma than need a point.
  for_comma = sum (forms.by_comma - forms.by_point);
  if (any (forms.by_comma != forms.by_point))
    decimal = merge (for_comma > 0, ",", ".");
  elseif (! any (has_point | has_comma) || (sheet.is_workbook
                                             && ! any (has_comma)))
    decimal = ".";
  else
    is_marked = has_point | has_comma;
    mark = merge (any (has_comma), ",", ".");
    has_hundreds = any (cellfun ("numel", forms.text) == 3 & forms.is_number);
    decimal = weigh_mark (mark, sheet.separator, has_hundreds, are_counts);
    if (isempty (decimal) || (any (has_point) && any (has_comma)))
      ## Three digits after a mark are more often thousands.
      __sirs.sheet.propose (sheet, "decimal", {setdiff(".,", mark)});
      __sirs.sheet.refuse_cell (sheet, index(find (is_marked, 1)),
                                ["could have a mark of thousands or of ", ...
                                 "decimals; name \"decimal\" as \".\" or ", ...
                                 "\",\""]);
    endif
  endif
  marks = {"Commas within numbers mark thousands.", ...
           "Commas within numbers are decimal marks.", ...
           "Points within numbers mark thousands."};
  notes = marks([any(has_comma) & decimal == ".,", ...
                 any(has_point) && decimal == ","]);
endfunction

## Every MARK has three digits after it, as in 1,204.  Three things suggest
## thousands: that the separator goes with the other decimal mark, that other
## numbers are in the hundreds, and that they are counts.  The result is the
## decimal mark, or "" if these leave doubt.
function decimal = weigh_mark (mark, separator, has_hundreds, are_counts)
  is_usual_decimal = mark == merge (strcmp (separator, ";"), ",", ".");
  if (is_usual_decimal)
    is_in_doubt = has_hundreds || (are_counts && ! strcmp (separator, ","));
    decimal = merge (is_in_doubt, "", mark);
  elseif (has_hundreds || are_counts || strcmp (separator, ","))
    decimal = setdiff (".,", mark);
  else
    decimal = "";
  endif
endfunction
