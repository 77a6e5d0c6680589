## How these cells can be read as one number each.  The fields of FORMS have the
## size of CELLS:
##
##   text        the plain cell, without any percent sign or footnote
##   by_point    whether it is a number if the decimal mark is a point
##   by_comma    likewise for a comma.  1,204 and 12 are numbers either way
##   is_number   whether it is either
##   is_missing  whether it is blank, or stands for a number that is withheld

function forms = number_forms (cells)
  [distinct, ~, cell_of] = unique (cells(:));
  text = __sirs.sheet.plain (distinct);
  text = __sirs.sheet.rewrite (text, @drop_suffixes);
  [shapes, shape_of] = __sirs.sheet.find_shapes (text);
  holds = @(pattern) ismember (shape_of(:),
                               find (__sirs.sheet.matches (shapes, pattern)));
  ## Nobody groups thousands as 0,123.
  may_group = ! strncmp (strrep (text, "-", ""), "0", 1);
  is_number = @(decimal, group) (holds (pattern_of ('9+', decimal))
                                 | may_group & holds (pattern_of (group,
                                                                  decimal)));
  spread = @(values) reshape (values(cell_of), size (cells));
  forms.text = spread (text);
  ## India groups by two, after the first three.
  forms.by_point = spread (is_number ('\.', ["9{1,3}([, ']999)+|", ...
                                             "9{1,2}(,99)+,999"]));
  forms.by_comma = spread (is_number (',', "9{1,3}([. ']999)+"));
  forms.is_number = forms.by_point | forms.by_comma;
  withheld = ['^(', __sirs.sheet.missing_pattern(), '|:|<=? ?9[9.,]*)$'];
  forms.is_missing = spread (cellfun ("isempty", text) | holds (withheld));
endfunction

## Agencies mark a provisional count as "12 (p)".
function text = drop_suffixes (text)
  text = regexprep (text, '(?<=\d) ?(%|\([a-z]\)|\[[a-z]\])$', "",
                    "lineanchors");
endfunction

function pattern = pattern_of (whole, decimal)
  pattern = sprintf ('^[-+]?((%s)(%s9*)?|%s9+)(e[-+]?9+)?$', whole, decimal,
                     decimal);
endfunction
