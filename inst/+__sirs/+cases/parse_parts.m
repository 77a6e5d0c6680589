## These cells as parts of a date, such as "2020", "7", "W07" or "July".  PART
## has a column of each one's "value", or NaN, and of whether it "is_month" by
## name or "is_week" by a mark.

function part = parse_parts (cells)
  [distinct, ~, cell_of] = unique (cells(:));
  text = __sirs.sheet.rewrite (__sirs.sheet.plain (distinct),
                               @__sirs.cases.number_months);
  week = ["^", __sirs.cases.week_mark()];
  part.is_month = __sirs.sheet.matches (text, '^M\d\d \.?$');
  part.is_week = __sirs.sheet.matches (text, week);
  ## pandas writes 7.0 in a column that has a blank.
  digits = regexprep (text, {week, '^M(\d\d) \.?$', '\.0*$'}, {"", "$1", ""});
  part.value = str2double (digits);
  part.value(! __sirs.sheet.matches (digits, '^\d{1,4}$')) = NaN;
  part = __sirs.sheet.keep_rows (part, cell_of(:));
endfunction
