## Check the options of sirs_read_effectiveness.  One that is not named is [].

function given = options (args)
  readers = struct ("where", @read_where, "time", @(x) read_columns (x, 2),
                    "protection", @(x) read_columns (x, 1),
                    "ci", @(x) read_columns (x, 2), "unit", @read_unit,
                    "follow_up", @read_follow_up, "percent", @read_percent,
                    "decimal", @read_decimal, "sheet", @read_sheet);
  names = fieldnames (readers);
  given = cell2struct (cell (size (names)), names);
  for n = 1:2:numel (args)
    if (! __sirs.read.is_word (args{n}))
      __sirs.errors.refuse ("argument %d must be the name of an option, not %s",
                            n + 1, __sirs.errors.describe_value (args{n}));
    endif
    name = names(strcmpi (args{n}, names));
    if (isempty (name))
      shown = __sirs.sheet.quote (as_utf8 (args{n}));
      __sirs.errors.unknown_option (args{n}, shown, names);
    elseif (n == numel (args))
      __sirs.errors.refuse (["\"%s\" has no value; options come in ", ...
                             "name/value pairs"], name{1});
    endif
    value = args{n+1};
    given.(name{1}) = [];
    if (! ((isnumeric (value) || iscell (value)) && size_equal (value, [])))
      [given.(name{1}), accepted] = readers.(name{1}) (value);
      if (isempty (given.(name{1})))
        __sirs.errors.refuse ("%s must be %s, not %s", name{1}, accepted,
                              show (value));
      endif
    endif
  endfor
endfunction

## Each reader returns [] for a value that it does not take.

function [pairs, accepted] = read_where (x)
  accepted = ["a cell of column names and values, such as ", ...
              "{\"Variant\", \"Omicron\", \"Dose\", 2}"];
  pairs = [];
  if (iscell (x) && ismatrix (x) && columns (x) == 2)
    x = x.'(:);
  endif
  if (iscell (x) && isvector (x) && mod (numel (x), 2) == 0
      && all (cellfun (@is_column, x(1:2:end)))
      && all (cellfun (@(v) is_text (v) || is_number (v), x(2:2:end))))
    pairs = reshape (cellfun (@as_plain_value, x, "UniformOutput", false), 2,
                     []);
  endif
endfunction

function [list, accepted] = read_columns (x, most)
  accepted = ["a column's name or number", ...
              merge(most > 1, ", or a cell of two", "")];
  list = [];
  if (isnumeric (x) && numel (x) == 2)
    x = num2cell (x);
  elseif (! iscell (x))
    x = {x};
  endif
  if (numel (x) <= most && all (cellfun (@is_column, x)))
    list = cellfun (@as_plain_value, x(:)', "UniformOutput", false);
  endif
endfunction

function [unit, accepted] = read_unit (x)
  names = __sirs.sheet.units ();
  accepted = ["one of ", __sirs.sheet.quote(names)];
  unit = [];
  if (is_text (x))
    unit = find (strcmpi (x, names));
  endif
endfunction

function [time, accepted] = read_follow_up (x)
  accepted = "one positive, finite time";
  time = [];
  if (is_number (x) && x > 0)
    time = as_plain_value (x);
  endif
endfunction

function [is_percent, accepted] = read_percent (x)
  accepted = "true or false";
  is_percent = [];
  if (is_number (x) && (x == 0 || x == 1))
    is_percent = full (x == 1);
  endif
endfunction

function [mark, accepted] = read_decimal (x)
  accepted = "\".\" or \",\"";
  mark = [];
  if (is_text (x) && any (strcmp (x, {".", ","})))
    mark = x;
  endif
endfunction

function [which, accepted] = read_sheet (x)
  accepted = "a sheet's name or number";
  which = [];
  if (is_column (x))
    which = as_plain_value (x);
  endif
endfunction

function answer = is_text (x)
  answer = __sirs.read.is_word (x) || (ischar (x) && size_equal (x, ""));
endfunction

function answer = is_number (x)
  answer = ((isnumeric (x) || islogical (x)) && isscalar (x) && isreal (x)
            && isfinite (x));
endfunction

function answer = is_column (x)
  answer = __sirs.read.is_word (x) || (is_number (x) && x >= 1 && x == fix (x));
endfunction

function x = as_plain_value (x)
  if (ischar (x))
    x = as_utf8 (x);
  else
    x = full (double (x));
  endif
endfunction

## A script may itself be saved in Windows-1252.
function text = as_utf8 (text)
  text = __sirs.sheet.to_utf8 (uint8 (text));
endfunction

function text = show (x)
  if (is_text (x))
    text = __sirs.sheet.quote (as_utf8 (x));
  elseif (isnumeric (x) && isscalar (x) && isreal (x))
    text = sprintf ("%g", full (x));
  else
    text = __sirs.errors.describe_value (x);
  endif
endfunction
