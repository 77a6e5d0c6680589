## Parse plain cells that hold a time or a range.  The result has a row a cell:
##
##   is_read    whether the cell is understood
##   t          [from to], where an open range ends at Inf
##   is_strict  whether each end is excluded, as in ">3" and "3 to <6"
##   unit       of each end, as an index of __sirs.effectiveness.units, or 0
##   is_bare    whether the cell is a number and no more
##   counting   1 for an ordinal, as in "2nd month"; 2 for a numbered year, as
##              in "year 2"; else 0

function parsed = parse_times (cells, decimal = "")
  [codes, numbers] = __sirs.sheet.parse_cells (spell_in_digits (cells(:)),
                                               @read_form, 8, decimal);
  is_read = ! isnan (codes(:, 1));
  t = __sirs.sheet.pick (numbers, codes(:, 1:2));
  t(codes(:, 1) == 0, 1) = 0;
  t(codes(:, 2) == 0, 2) = Inf;
  codes(! is_read, :) = 0;
  parsed = struct ("is_read", is_read, "t", t, "is_strict", codes(:, 3:4) == 1,
                   "unit", codes(:, 5:6), "is_bare", codes(:, 7) == 1,
                   "counting", codes(:, 8));
endfunction

## "Fourth month" becomes "4th month", and "first 3 months" "<3 months".
function cells = spell_in_digits (cells)
  ordinals = {"first", "second", "third", "fourth", "fifth", "sixth", ...
              "seventh", "eighth", "ninth", "tenth", "eleventh", "twelfth"};
  is_used = ! cellfun ("isempty", regexp (["", cells{:}], ordinals, "once"));
  for n = find (is_used)
    at = ! cellfun ("isempty", strfind (cells, ordinals{n}));
    before_unit = [ordinals{n}, '(?=.*(day|week|month|year))'];
    cells(at) = regexprep (cells(at), {'first (?=\d)', before_unit},
                           {"<", sprintf("%dth", n)});
  endfor
endfunction

function code = read_form (form)
  code = [];
  is_bare = strcmp (form, "N");
  if (! any (form == "N"))
    return;
  endif
  form = strrep (form, "N_N", "N-N");
  form = drop_remarks (strrep (form, "_", " "));
  cardinal = regexprep (form, 'N(st|nd|rd|th)(?![a-z])', "N");
  [~, ~, patterns] = __sirs.effectiveness.units ();
  is_numbered = any (regexp (form, ['^(', patterns{end}, ')[ .]*N']));
  counting = merge (strcmp (cardinal, form), 2 * is_numbered, 1);
  [form, unit] = take_units (cardinal);
  ## Words become signs, where "!" follows a number that is an upper end.
  for phrase = {'(or|and) (more|over|above|later|longer|greater|beyond)', ...
                'plus|onwards?', 'or (less|fewer)', ...
                'at least|from(?= N *$)', 'up to|within', ...
                'less than|fewer than|under|before', ...
                'more than|greater than|over|beyond|after', ...
                'to|through|until|bis|and|a(?= +N)', 'from|between|at';
                "+", "+", "!", ">=", "<=", "<", ">", "-", ""}
    form = regexprep (form, ['(?<![a-z])(', phrase{1}, ')(?![a-z])'],
                      phrase{2});
  endfor
  form = strrep (strrep (form(form != " "), "~N", "-N"), "--", "-");

  if (strcmp (form, "N"))
    code = [1, 1, false, false];
  elseif (regexp (form, '^(>=?)?N(-(<=?)?|<=?)N$', "once"))
    code = [1, 2, strncmp(form, ">N", 2), strcmp(form(end-1:end), "<N")];
  elseif (regexp (form, '^[(\[]N[,;-]N[)\]]$', "once"))
    code = [1, 2, form(1) == "(" && form(end) == "]", ...
            form(1) == "[" && form(end) == ")"];
  elseif (regexp (form, '^(>=?N|N\+|[(\[]N,inf[)\]])$', "once"))
    code = [1, 0, strcmp(form, ">N"), false];
  elseif (regexp (form, '^(<=?N|N!)$', "once"))
    code = [0, 1, false, strcmp(form, "<N")];
  endif
  if (isempty (code) || numel (unit) > nnz (form == "N"))
    code = [];
  else
    code = [code, unit([1, end]), is_bare, counting];
  endif
endfunction

## Such as "VE at", "after dose 2", "(n = 120)", "(95% CI)" and footnotes
function form = drop_remarks (form)
  form = regexprep (form, ['^(adjusted |vaccine )*', ...
                           '(ve|efficacy|effectiveness|protection)', ...
                           '(?![a-z])[ ,:(%)]*'], "");
  form = regexprep (form, '^(in |during )?(the )?| of follow.?up$', "");
  form = regexprep (form, ['(?<=[^ ,])[ ,]+\(?(after|since|post|following|', ...
                           'earlier|ago|nach|apres|from(?! N)|ve|', ...
                           'efficacy|effectiveness)(?![a-z]).*$'], "");
  form = regexprep (form, ['(?<=.)[ ,%]*(\((n ?=|median|mean|%|N ?% ?c|', ...
                           '[a-c]\)).*|\[[a-z]\]|\^[a-z]|', ...
                           '(?<=days|weeks|months|years|N) ?[a-c])$'], "");
endfunction

## The units are in the order of the text, or 0 if there is none.
function [form, unit] = take_units (form)
  [~, ~, patterns] = __sirs.effectiveness.units ();
  named = zeros (size (form));
  for n = 1:numel (patterns)
    [from, to] = regexp (form, ['\((', patterns{n}, ')\)|(?<![a-z])(', ...
                                patterns{n}, ')(?![a-z])\.?']);
    named(from) = n;
    for k = 1:numel (from)
      form(from(k):to(k)) = " ";
    endfor
  endfor
  unit = named(named > 0);
  if (isempty (unit))
    unit = 0;
  endif
endfunction
