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
%! rand ("state", 3);
%! for n = 1:50
%!   [bytes, options, expected] = random_cases ();
%!   try
%!     data = with_files (@sirs_read_cases, {bytes}, options{:});
%!     assert ([data.dates, data.cases], expected);
%!   catch failure
%!     error ("series %d: %s\n%s", n, failure.message, char (bytes(bytes > 0)));
%!   end_try_catch
%! endfor

%!test
%! rand ("state", 4);
%! for n = 1:40
%!   [files, options, expected] = random_contacts ();
%!   try
%!     [contacts, people] = with_files (@sirs_read_contacts, files, options{:});
%!     assert ([contacts; people], expected, -1e-13);
%!   catch failure
%!     bytes = [files{:}];
%!     error ("matrix %d: %s\n%s", n, failure.message, char (bytes(bytes > 0)));
%!   end_try_catch
%! endfor

%!test
%! rand ("state", 2);
%! for reader = {"effectiveness", "cases", "contacts"; 150, 40, 40}
%!   is_read = arrayfun (@(n) read_damaged_table (reader{1}), 1:reader{2});
%!   assert (any (is_read) && ! all (is_read));
%! endfor

## Each odd value is refused, or gives what its plain double does.  It is tried as
## each file, each option, and each of the further arguments that NESTED make.
%!function check_odd_values (name, files, nested)
%!  read = @(varargin) try_call (name, 1, varargin);
%!  files = cellfun (@file_in_loadpath, files, "UniformOutput", false);
%!  calls = {@(x) read(x), @(x) read(files{1}, x), @(x) read(files{:}, x, 1)};
%!  for n = 1:numel (nested)
%!    calls{end+1} = @(x) read (files{:}, nested{n} (x){:});
%!  endfor
%!  fail ('feval (name, files{:}, "nothing", 1)', "the options here are");
%!  for option = strsplit (regexprep (lasterr (), '.* are ', ""), ", ")
%!    ## The gateway knows whose option it is.
%!    fail ("sirs_model (option{1}, 1)", ["option of .*", name]);
%!    calls{end+1} = @(x) read (files{:}, option{1}, x);
%!    assert (read (files{:}, option{1}, []), read (files{:}));
%!  endfor
%!  for call = calls
%!    for value = odd_values ()
%!      outcome = call{1} (value{1});
%!      if (iscell (outcome) && ! iscell (value{1}))
%!        assert (isnumeric (value{1}) || islogical (value{1}));
%!        if (! isa (value{1}, "double") || issparse (value{1}))
%!          assert (outcome, call{1} (full (double (value{1}))));
%!        endif
%!      endif
%!    endfor
%!  endfor
%!endfunction

%!test
%! warning ("off", "sirs:mixed-series", "local");
%! check_odd_values ("sirs_read_effectiveness", {"sirs_example.csv"},
%!                   {@(x) {"where", {x, "Delta"}}, ...
%!                    @(x) {"where", {"Variant", x}}, ...
%!                    @(x) {"exclude", {"line", {4, x}}}, ...
%!                    @(x) {"time", {2, x}}, @(x) {"ci", {x, x}}});
%!test
%! check_odd_values ("sirs_read_cases", {"sirs_example_influenza.csv"},
%!                   {@(x) {"date", {1, x}}});
%!test
%! check_odd_values ("sirs_read_contacts",
%!                   {"sirs_example_contacts.csv", "sirs_example_ages.csv"},
%!                   {@(x) {"count", {2, x}}});
%!error id=sirs:invalid-input sirs_read_effectiveness ()
%!error id=sirs:unknown-option sirs_read_effectiveness ("a.csv", "units",
%!                                                      "days")
