## Every option of every function, and every field of a model, is given odd
## values.  Each call is refused, or gives the result of the plain double.

%!function check_values (name, n_outputs, inputs_with, takes_words = false)
%!  for value = odd_values ()
%!    value = value{1};
%!    outcome = try_call (name, n_outputs, inputs_with (value));
%!    is_number = (isnumeric (value) || islogical (value)) ...
%!                && (isreal (value) || imag (value) == 0);
%!    if (ischar (outcome))
%!      continue;
%!    endif
%!    assert (is_number || takes_words, "%s took a %s", name, class (value));
%!    assert (! has_nan (outcome) || has_nan (value), "%s gave NaN", name);
%!    if (is_number && (! isa (value, "double") || issparse (value)))
%!      assert (outcome, try_call (name, n_outputs,
%!                                 inputs_with (full (double (value)))));
%!    endif
%!  endfor
%!endfunction

%!function check_options (name, n_outputs, base, extra)
%!  warning ("off", "all", "local");
%!  for option = [fieldnames(sirs_model ())', {"beta"}, extra]
%!    check_values (name, n_outputs, @(value) [base, {option{1}, value}],
%!                  strcmp (option{1}, "forcing"));
%!  endfor
%!  check_values (name, n_outputs, @(value) [base, {value, 1}]);
%!endfunction

%!function model = edited (model, field, value)
%!  model.(field) = value;
%!endfunction

%!function check_model (name, n_outputs, model, base, extra)
%!  warning ("off", "all", "local");
%!  check_options (name, n_outputs, [{model}, base], extra);
%!  check_values (name, n_outputs, @(value) [{value}, base], true);
%!  for field = fieldnames (model)'
%!    check_values (name, n_outputs,
%!                  @(value) [{edited(model, field{1}, value)}, base]);
%!  endfor
%!endfunction

%!shared policies, models
%! policies = {"supply", "interval", "eta"};
%! models = {sirs_model(5, "sigma", 0.3), ...
%!           sirs_model(5, "k", 2, "strategy", "informed")};

%!test check_model ("sirs_model", 1, models{1}, {}, {});
%!test check_model ("sirs_immunity", 2, models{1}, {}, {"times"});
%!test check_model ("sirs_ladder", 2, models{2}, {}, {});
%!test check_model ("sirs_dfe", 1, models{2}, {}, policies);
%!test
%! for m = models
%!   check_model ("sirs_critical_supply", 2, m{1}, {}, {});
%!   check_model ("sirs_reproduction_number", 2, m{1}, {}, policies);
%!   check_model ("sirs_endemic_level", 2, m{1}, {}, policies);
%!   check_model ("sirs_endemic_level", 2, m{1}, {"supply", 1}, {});
%! endfor
%!test
%! options = [policies, ...
%!            {"times", "initial", "start", "forcing", "reltol", "states"}];
%! for m = models
%!   check_model ("sirs_simulate", 1, m{1}, {"times", [0 0.1]}, options);
%!   check_options ("sirs_simulate", 1, {m{1}, "times", [0 0.1], "supply", 1},
%!                  options);
%! endfor
%!test
%! for value = odd_values ()
%!   outcome = try_call ("sirs_simulate", 1,
%!                       {5, "times", [0 0.1], "forcing", @(t) value{1}});
%!   assert (! has_nan (outcome));
%! endfor
%!test
%! data = {1:3, [0.9 0.7 0.6], "unit", "months", "draws", 3};
%! check_options ("sirs_fit_waning", 1, data, {"unit", "ci", "draws", "seed"});
%! warning ("off", "all", "local");
%! check_values ("sirs_fit_waning", 1, @(value) [{value}, data(2:end)]);
%! check_values ("sirs_fit_waning", 1,
%!               @(value) [data(1), {value}, data(3:end)]);
%!test
%! check_options ("sirs_table", 1, {3, "omega", 2}, {"supply"});
%!test
%! ## A valid call draws for seconds, so try the values that no model may hold.
%! warning ("off", "all", "local");
%! windows = get (0, "children");
%! for option = fieldnames (sirs_model ())'
%!   for value = odd_values ()
%!     if (ischar (try_call ("sirs_model", 1, [option, value])))
%!       assert (ischar (try_call ("sirs_figure", 2, [{6}, option, value])));
%!       assert (ischar (try_call ("sirs_reproduce", 1,
%!                                 [{tempname()}, option, value])));
%!     endif
%!   endfor
%! endfor
%! for value = odd_values ()(! cellfun (@isscalar, odd_values ()))
%!   assert (ischar (try_call ("sirs_figure", 2, value)));
%!   assert (ischar (try_call ("sirs_table", 1, value)));
%! endfor
%! assert (get (0, "children"), windows);

%!error <internal> __sirs__ ()
%!error <too many outputs> [a, b] = __sirs__ ("sirs_model")
