## Check a reader's options.  One that is not named is [].  Each row of KINDS is
## an option's name and what it takes: a field of READERS, or a cell of words.
## ARGS come after N_FILES other arguments.

function given = options (args, kinds, n_files)
  most_columns = 1000;  # Each is looked up among all of the table's.
  readers = struct ("labels", @read_labels, "column", @(x) read_columns (x, 1),
                    "one_or_two_columns", @(x) read_columns (x, 2),
                    "columns", @(x) read_columns (x, most_columns),
                    "time", @read_time, "day", @read_day, "ages", @read_ages,
                    "flag", @read_flag, "sheet", @read_sheet);
  names = kinds(:, 1);
  given = cell2struct (cell (size (names)), names);
  for n = 1:2:numel (args)
    if (! __sirs.read.is_word (args{n}))
      __sirs.errors.refuse ("argument %d must be the name of an option, not %s",
                            n + n_files,
                            __sirs.errors.describe_value (args{n}));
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
    ## Were the last to hold, the rows that the first drops would come back.
    if (strcmp (name, "exclude") && ! isempty (given.exclude)
        && ! isempty (value))
      __sirs.errors.refuse (["\"exclude\" is named twice; list all of the ", ...
                             "rows in one, such as {\"line\", [4 9]}"]);
    endif
    given.(name{1}) = [];
    if (! ((isnumeric (value) || iscell (value)) && size_equal (value, [])))
      kind = kinds{strcmp (name, names), 2};
      if (iscell (kind))
        [given.(name{1}), accepted] = read_word (value, kind);
      else
        [given.(name{1}), accepted] = readers.(kind) (value);
      endif
      if (isempty (given.(name{1})))
        __sirs.errors.refuse ("%s must be %s, not %s", name{1}, accepted,
                              show (value));
      endif
    endif
  endfor
endfunction

## Each reader returns [] for a value that it does not take.

## Each column of PAIRS is a column of the table, and a cell of its values.
function [pairs, accepted] = read_labels (x)
  accepted = ["a cell of column names and values, such as ", ...
              "{\"Region\", \"North\", \"Group\", [2 3]}"];
  pairs = [];
  if (iscell (x) && ismatrix (x) && columns (x) == 2)
    x = x.'(:);
  endif
  if (iscell (x) && isvector (x) && mod (numel (x), 2) == 0
      && all (cellfun (@is_column, x(1:2:end))))
    values = cellfun (@read_values, x(2:2:end), "UniformOutput", false);
    if (! any (cellfun ("isempty", values)))
      names = cellfun (@as_plain_value, x(1:2:end), "UniformOutput", false);
      pairs = [names(:)'; values(:)'];
    endif
  endif
endfunction

function values = read_values (x)
  most_values = 1000;  # Each is compared with every row.
  values = {};
  if (isnumeric (x) && isvector (x) && numel (x) <= most_values)
    x = num2cell (x);
  elseif (! iscell (x))
    x = {x};
  endif
  if (numel (x) <= most_values
      && all (cellfun (@(v) is_text (v) || is_number (v), x(:))))
    values = cellfun (@as_plain_value, x(:)', "UniformOutput", false);
  endif
endfunction

function [list, accepted] = read_columns (x, most)
  accepted = ["a column's name or number", ...
              {"", ", or a cell of two", ", or a cell of them"}{min(most, 3)}];
  list = [];
  if (isnumeric (x) && numel (x) <= most)
    x = num2cell (x);
  elseif (! iscell (x))
    x = {x};
  endif
  if (numel (x) <= most && all (cellfun (@is_column, x)))
    list = cellfun (@as_plain_value, x(:)', "UniformOutput", false);
  endif
endfunction

function [word, accepted] = read_word (x, words)
  accepted = ["one of ", __sirs.sheet.quote(words)];
  word = [];
  if (is_text (x))
    word = [words{strcmpi(x, words)}];
  endif
endfunction

function [time, accepted] = read_time (x)
  accepted = "one positive, finite time";
  time = [];
  if (is_number (x) && x > 0)
    time = as_plain_value (x);
  endif
endfunction

function [day, accepted] = read_day (x)
  accepted = "a date, such as \"2020-07-01\", or a datenum";
  day = [];
  if (__sirs.read.is_word (x) || is_number (x))
    day = as_plain_value (x);
  endif
endfunction

function [ages, accepted] = read_ages (x)
  accepted = "a vector of ages that rise, such as [0 20 65]";
  ages = [];
  if (__sirs.read.is_vector (x, 1000))
    x = as_plain_value (x(:)');
    ages = merge (all (isfinite (x) & x >= 0) && all (diff (x) > 0), x, []);
  endif
endfunction

function [flag, accepted] = read_flag (x)
  accepted = "true or false";
  flag = [];
  if (is_number (x) && (x == 0 || x == 1))
    flag = full (x == 1);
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
