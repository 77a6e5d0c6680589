## Which of these rows of the sheet the options "where" and "exclude" keep, and
## the columns that they name.  Besides the sheet's columns they may name
## "line", and any field of IMPLIED, which has a label for each of the rows.

function [is_kept, notes, named] = select_rows (sheet, at, given,
                                                implied = struct ())
  implied.line = sheet.lines(at);
  is_kept = true (numel (at), 1);
  notes = {};
  named = [];
  for option = {"where", "exclude"; "Only rows where %s are kept.", ...
                "Rows where %s are left out."}
    if (! isempty (given.(option{1})))
      [is_match, condition, used] = match_all (sheet, at, implied, option{1},
                                               given.(option{1}));
      is_kept &= is_match == strcmp (option{1}, "where");
      notes{end+1} = sprintf (option{2}, condition);
      named = [named, used];
    endif
  endfor
  if (! any (is_kept) && ! isempty (given.exclude))
    __sirs.errors.refuse ("\"exclude\" leaves no row");
  endif
endfunction

## A row matches if, in every column of the PAIRS, it has one of the values.
function [is_match, condition, used] = match_all (sheet, at, implied, option,
                                                  pairs)
  is_match = true (numel (at), 1);
  conditions = {};
  used = [];
  for n = 1:columns (pairs)
    [labels, name, column] = find_labels (sheet, at, implied, option,
                                          pairs{1, n});
    values = pairs{2, n};
    has_value = compare (labels, values);
    is_absent = ! any (has_value, 1);
    if (! any (has_value(is_match, :)(:)))
      is_absent(:) = true;
    endif
    if (any (is_absent))
      present = unique (as_texts (labels(is_match)), "stable");
      pairs{2, n} = nearest (present, values{find (is_absent, 1)});
      __sirs.sheet.propose (sheet, option,
                            merge (strcmp (option, "where"), {pairs}, {}));
      __sirs.errors.refuse (["\"%s\" matches no row: the column %s has no ", ...
                             "%s%s; its values are %s"], option, name,
                            show (values(is_absent)),
                            merge (n > 1, " in the rows that match so far", ""),
                            __sirs.sheet.quote (present));
    endif
    is_match &= any (has_value, 2);
    conditions{end+1} = sprintf ("%s is %s", name, show (values));
    used = [used, column];
  endfor
  condition = strjoin (conditions, " and ");
endfunction

function [labels, name, column] = find_labels (sheet, at, implied, option, key)
  field = fieldnames (implied);
  field = field(strcmpi (key, field));
  if (! isempty (field) && ! any (__sirs.sheet.is_named (sheet.names, key)))
    [labels, name, column] = deal (implied.(field{1}),
                                   __sirs.sheet.quote (key), []);
  else
    column = __sirs.sheet.look_up (sheet, {key}, option);
    labels = sheet.cells(at, column);
    name = __sirs.sheet.name_columns (sheet, column);
  endif
endfunction

## A row for each label, and a column for each value.  2 matches "2.0" too.
function has_value = compare (labels, values)
  [labels, ~, label_of] = unique (labels(:));
  labels = as_texts (labels);
  is_text = cellfun ("ischar", values);
  has_value = false (numel (labels), numel (values));
  if (any (is_text))
    [~, ~, id] = unique (__sirs.sheet.fold ([labels; values(is_text)']));
    n = numel (labels);
    has_value(:, is_text) = id(1:n)(:) == id(n+1:end)(:)';
  endif
  if (! all (is_text))
    [signs, numbers] = __sirs.sheet.parse_cells (__sirs.sheet.plain (labels),
                                                 @read_sign, 1, "");
    has_value(:, ! is_text) = signs .* numbers(:, 1) == [values{! is_text}];
  endif
  has_value = has_value(label_of, :);
endfunction

function sign = read_sign (form)
  sign = [];
  if (regexp (form, '^([-+] ?)?N ?%?$', "once"))
    sign = merge (form(1) == "-", -1, 1);
  endif
endfunction

function labels = as_texts (labels)
  if (isnumeric (labels))
    labels = ostrsplit (sprintf ("%d ", labels), " ", true)(:);
  endif
endfunction

## The first label that holds the value, or else the first of all.
function label = nearest (labels, value)
  value = __sirs.sheet.fold ({num2str(value)});
  holds = strfind (__sirs.sheet.fold (labels), value{1});
  [~, first] = max (! cellfun ("isempty", holds));
  label = labels(first);
endfunction

function text = show (values)
  shown = cellfun (@__sirs.sheet.quote, values, "UniformOutput", false);
  text = strjoin (shown, " or ");
endfunction
