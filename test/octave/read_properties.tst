## Random tables, damaged tables and odd options.

%!test
%! rand ("state", 1);
%! warning ("off", "sirs:skipped-rows", "local");
%! for n = 1:100
%!   [bytes, options, expected, unit] = random_table ();
%!   try
%!     data = read_text (bytes, options{:});
%!     assert ([data.t, data.protection, data.ci], expected, 1e-12);
%!     assert (data.unit, unit);
%!   catch failure
%!     error ("table %d: %s\n%s", n, failure.message, char (bytes(bytes > 0)));
%!   end_try_catch
%! endfor

%!test
%! rand ("state", 2);
%! is_read = arrayfun (@(n) read_damaged_table (), 1:150);
%! assert (any (is_read) && ! all (is_read));

## Each odd value is refused, or gives what its plain double does.
%!test
%! warning ("off", "sirs:mixed-series", "local");
%! file = file_in_loadpath ("sirs_example.csv");
%! read = @(varargin) try_call ("sirs_read_effectiveness", 1, varargin);
%! calls = {@(x) read(x), @(x) read(file, x, 1), @(x) read(file, x), ...
%!          @(x) read(file, "where", {x, "Delta"}), ...
%!          @(x) read(file, "where", {"Variant", x}), ...
%!          @(x) read(file, "exclude", {"line", {4, x}}), ...
%!          @(x) read(file, "time", {2, x}), @(x) read(file, "ci", {x, x})};
%! for name = {"where", "time", "protection", "ci", "unit", "follow_up", ...
%!             "percent", "decimal", "sheet", "exclude"}
%!   calls{end+1} = @(x) read (file, name{1}, x);
%!   assert (read (file, name{1}, []), read (file));
%! endfor
%! for call = calls
%!   for value = odd_values ()
%!     outcome = call{1} (value{1});
%!     if (iscell (outcome) && ! iscell (value{1}))
%!       assert (isnumeric (value{1}) || islogical (value{1}));
%!       assert (outcome, call{1} (full (double (value{1}))));
%!     endif
%!   endfor
%! endfor
%!error id=sirs:invalid-input sirs_read_effectiveness ()
%!error id=sirs:unknown-option sirs_read_effectiveness ("a.csv", "units",
%!                                                      "days")
