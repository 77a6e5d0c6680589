## Every option of every function, and every field of a model, is given odd
## values.  Each call is refused, or gives the result of the plain double.
## Each must also take a valid value, so that refusing everything cannot pass.

%!function answer = takes_more_than_numbers (option)
%!  answer = any (strcmp (option, {"forcing", "infection", "severe", ...
%!                                 "campaigns", "current", "names", "plans", ...
%!                                 "csv"}));
%!endfunction

## Octave saves a result thirty times as fast as has_nan or assert walks through
## it, so those look only at the results whose saved text gives them cause.
%!function text = as_saved (result)
%!  text = save ("-text", "-", "result");
%!endfunction

%!function check_values (name, n_outputs, inputs_with, takes_words = false)
%!  ## The header would hold the time of day.
%!  save_header_format_string ("", "local");
%!  for value = odd_values ()
%!    value = value{1};
%!    outcome = try_call (name, n_outputs, inputs_with (value));
%!    if (ischar (outcome))
%!      continue;
%!    endif
%!    is_number = (isnumeric (value) || islogical (value)) ...
%!                && (isreal (value) || imag (value) == 0);
%!    text = as_saved (outcome);
%!    if (! (is_number || takes_words))
%!      error ("%s took a %s", name, class (value));
%!    elseif (any ([strfind(text, "NaN"), strfind(text, "NA")])
%!            && has_nan (outcome) && ! has_nan (value))
%!      error ("%s gave NaN for\n%s", name, disp (inputs_with (value)));
%!    elseif (is_number && (! isa (value, "double") || issparse (value)))
%!      plain = try_call (name, n_outputs, inputs_with (full (double (value))));
%!      if (! strcmp (text, as_saved (plain)))
%!        assert (outcome, plain);
%!      endif
%!    endif
%!  endfor
%!endfunction

%!function check_accepted (name, n_outputs, inputs)
%!  warning ("off", "all", "local");
%!  outcome = try_call (name, n_outputs, inputs);
%!  assert (iscell (outcome), "%s refused\n%s", name, disp (inputs));
%!endfunction

## A valid value of an option, and then any options that it needs beside it.
%!function inputs = valid (option)
%!  ladder = {"k", 2, "strategy", "informed"};
%!  values = struct ("R0", 4, "omega", 2, "sigma", 0.2, "p", 0.4, "gamma", 40,
%!                   "mu", 0.02, "efficacy", 0.9, "waning", "linear", "k", 20,
%!                   "strategy", "informed", "distribution", "two-point",
%!                   "beta", 200, "supply", 1, "interval", 1, "times", [0 0.1],
%!                   "initial", "endemic", "start", 0.05, "stop", "1 Feb",
%!                   "forcing", [0.05 2],
%!                   "reltol", 1e-4, "states", false, "unit", "weeks",
%!                   "ci", [0.8 1; 0.6 0.8; 0.5 0.7], "draws", 5, "seed", 1);
%!  values.rates = {[1 2], "fractions", [0.5 0.5]};
%!  values.fractions = {[0.5 0.5], "rates", [1 2]};
%!  values.shape = {2, "waning", "weibull", "k", Inf};
%!  values.infection = {struct("efficacy", 0.9, "omega", 0.5), "k", Inf};
%!  values.severe = {struct("efficacy", 0.9, "omega", 0.5), "k", Inf};
%!  values.uptake = 0.9;
%!  values.seasonality = 0.2;
%!  values.peak_date = "1 Feb";
%!  values.imports = 1e-3;
%!  values.severity = 0.1;
%!  values.current = {{"campaigns", "1 Oct", "uptake", 0.2}, "k", Inf};
%!  values.observed = 1e-3;
%!  values.response = 0.9;
%!  values.names = "All";
%!  values.years = {0.5, "start", 0.2};
%!  values.population = {[1 3], "contacts", [2 3; 1 4]};
%!  values.contacts = {[2 3; 1 4], "population", [1 3]};
%!  values.campaigns = {{"1 Jan", "1 Jul"}, "k", Inf};
%!  values.every = {2, "campaigns", 0.05, "k", Inf};
%!  values.rollout = {0.1, "campaigns", 0.05, "k", Inf};
%!  values.plans = {{"Later", {"campaigns", 0.5}}, "k", Inf};
%!  values.count = 2;
%!  values.skip = 2030;
%!  values.delay_days = 10;
%!  values.onset = 0.5;
%!  values.scale = "log";
%!  values.errors = {"stated", "ci", [0.8 0.95; 0.6 0.8; 0.5 0.7]};
%!  values.eta = [{[0 1]}, ladder];
%!  inputs = [{option}, values.(option)];
%!endfunction

## Options in BARRED have no valid value after BASE.
%!function check_options (name, n_outputs, base, extra, barred = {})
%!  warning ("off", "all", "local");
%!  check_accepted (name, n_outputs, base);
%!  for option = [fieldnames(sirs_model ())', {"beta"}, extra]
%!    if (! any (strcmp (option{1}, barred)))
%!      check_accepted (name, n_outputs, [base, valid(option{1})]);
%!    endif
%!    check_values (name, n_outputs, @(value) [base, {option{1}, value}],
%!                  takes_more_than_numbers (option{1}));
%!  endfor
%!  check_values (name, n_outputs, @(value) [base, {value, 1}]);
%!endfunction

%!function model = edited (model, field, value)
%!  model.(field) = value;
%!endfunction

%!function check_model (name, n_outputs, model, base, extra, barred = {})
%!  warning ("off", "all", "local");
%!  check_options (name, n_outputs, [{model}, base], extra, barred);
%!  check_values (name, n_outputs, @(value) [{value}, base], true);
%!  for field = fieldnames (model)'
%!    check_values (name, n_outputs,
%!                  @(value) [{edited(model, field{1}, value)}, base],
%!                  takes_more_than_numbers (field{1}));
%!  endfor
%!endfunction

## A shape counts only beside its curve, and a protection has fields of its own.
%!function check_curves (name, n_outputs, base, origin = "infection")
%!  warning ("off", "all", "local");
%!  for waning = {"weibull", "logistic"}
%!    curve = struct ("waning", waning{1}, "shape", 2);
%!    shaped = [base, {"waning", waning{1}, "shape"}];
%!    check_accepted (name, n_outputs, [shaped, {2, origin, curve}]);
%!    check_values (name, n_outputs, @(value) [shaped, {value}]);
%!    for field = {"efficacy", "omega", "waning", "shape", "sigma", "rates"}
%!      with = @(value) [base, {origin, edited(curve, field{1}, value)}];
%!      check_values (name, n_outputs, with);
%!    endfor
%!  endfor
%!endfunction

## Each odd value stands for an option by group, and then for one entry of it.
%!function check_groups (name, n_outputs, base, options = {})
%!  warning ("off", "all", "local");
%!  groups = struct ("population", [1 3], "contacts", [2 3; 1 4],
%!                   "uptake", [0.9 0.6], "severity", [0.1 1],
%!                   "response", [1 0.8], "names", {{"a", "b"}}, options{:});
%!  with = @(option, value) [base, pairs(edited (groups, option, value))];
%!  check_accepted (name, n_outputs, [base, pairs(groups)]);
%!  for option = fieldnames (groups)'
%!    whole = groups.(option{1});
%!    check_values (name, n_outputs, @(value) with (option{1}, value),
%!                  iscell (whole));
%!    check_values (name, n_outputs,
%!                  @(value) with (option{1}, with_entry (whole, value)), true);
%!  endfor
%!endfunction

%!function inputs = pairs (options)
%!  inputs = [fieldnames(options), struct2cell(options)]'(:)';
%!endfunction

%!function whole = with_entry (whole, value)
%!  if (iscell (whole))
%!    whole{2} = value;
%!  elseif (isscalar (value) && (isnumeric (value) || islogical (value)))
%!    whole(2) = full (double (value));
%!  else
%!    whole = {whole(1), value};
%!  endif
%!endfunction

%!shared policies, calendar, unsteady, continuous, models
%! calendar = {"campaigns", "every", "rollout"};
%! unsteady = {"current", "seasonality", "imports"};
%! continuous = {"current", "shape", "infection", "severe"};
%! policies = {"supply", "interval", "eta"};
%! models = {sirs_model(5, "sigma", 0.3), ...
%!           sirs_model(5, "k", 2, "strategy", "informed")};

%!test check_model ("sirs_model", 1, models{1}, {}, {});
%!test check_model ("sirs_immunity", 4, models{1}, {}, {"times"});
%!test check_model ("sirs_ladder", 2, models{2}, {}, {}, continuous);
%!test check_model ("sirs_dfe", 1, models{2}, {}, policies, continuous);
%!test
%! check_curves ("sirs_model", 1, {5});
%! check_curves ("sirs_immunity", 4, {5});
%! check_curves ("sirs_critical_supply", 2, {5});
%! check_curves ("sirs_endemic_level", 2, {5, "supply", 1});
%! check_curves ("sirs_stability", 2, {3, "gamma", 5, "supply", 0.3});
%! check_curves ("sirs_simulate", 1, {5, "times", [0 0.1], "supply", 1});
%! check_curves ("sirs_table", 1, {1});
%!test
%! for m = models
%!   check_model ("sirs_critical_supply", 2, m{1}, {}, {});
%!   check_model ("sirs_reproduction_number", 2, m{1}, {},
%!                [policies, calendar]);
%!   check_model ("sirs_endemic_level", 2, m{1}, {}, policies, unsteady);
%!   check_model ("sirs_stability", 2, m{1}, {}, policies, unsteady);
%!   check_model ("sirs_endemic_level", 2, m{1}, {"supply", 1}, {}, unsteady);
%! endfor
%!test
%! options = [policies, calendar, ...
%!            {"times", "initial", "start", "stop", "forcing", "reltol", ...
%!             "states"}];
%! for m = models
%!   check_model ("sirs_simulate", 1, m{1}, {"times", [0 0.1]}, options);
%!   check_options ("sirs_simulate", 1, {m{1}, "times", [0 0.1], "supply", 1},
%!                  options, [{"interval", "eta", "severe", "current"}, calendar]);
%! endfor
%!test
%! dated = {3, "campaigns", 0.05, "rollout", 0.02};
%! check_options ("sirs_reproduction_number", 2, dated, calendar, {"k"});
%! check_options ("sirs_simulate", 1, [dated, {"times", [0 0.1]}],
%!                [calendar, {"initial", "start", "stop"}], {"k"});
%! check_curves ("sirs_simulate", 1, [dated, {"times", [0 0.1]}], "severe");
%!test
%! ## A slow disease, so that each long run is quick.
%! slow = sirs_model (2, "gamma", 5);
%! horizon = {"start", "years"};
%! check_model ("sirs_impact", 2, slow, {}, [policies, calendar, horizon]);
%! check_options ("sirs_impact", 2, {slow, "campaigns", 0.5}, calendar, {"k"});
%! check_model ("sirs_best_campaigns", 2, slow, {},
%!              [{"count", "supply", "every", "rollout"}, horizon],
%!              {"k", "every", "rollout"});
%! check_accepted ("sirs_best_campaigns", 2,
%!                 {slow, "every", 2, "rollout", 0.1});
%!test  # the fields of a programme, and the years of a window
%! warning ("off", "all", "local");
%! today = struct ("campaigns", 0.5, "uptake", 0.2, "every", 1, "rollout", 0);
%! window = {2, "gamma", 5, "uptake", 0.4, "start", 0.2, "years", 0.5};
%! check_accepted ("sirs_impact", 2, [window, {"current", today}]);
%! check_values ("sirs_impact", 2, @(value) [window, {"years", value}]);
%! for field = fieldnames (today)'
%!   with = @(value) [window, {"current", pairs(edited (today, field{1}, value))}];
%!   check_values ("sirs_impact", 2, with, strcmp (field{1}, "campaigns"));
%! endfor
%! check_values ("sirs_model", 1, @(value) {"current", {value, 1}});
%!test  # a comparison's options, the names and fields of its plans, and its file
%! warning ("off", "all", "local");
%! slow = {2, "gamma", 5};
%! check_options ("sirs_compare", 1, [slow, {"plans", {"As it is", {}}}],
%!                [policies, calendar, {"start", "years", "plans"}]);
%! plan = struct ("campaigns", 0.5, "uptake", 0.2, "every", 1, "rollout", 0);
%! with = @(name, plan) [slow, {"plans", {name, plan}}];
%! check_accepted ("sirs_compare", 1, with ("A", plan));
%! check_values ("sirs_compare", 1, @(value) with (value, plan), true);
%! check_values ("sirs_compare", 1, @(value) with ("A", value), true);
%! for field = fieldnames (plan)'
%!   check_values ("sirs_compare", 1,
%!                 @(value) with ("A", pairs (edited (plan, field{1}, value))),
%!                 true);
%! endfor
%! [folder, before] = deal (tempname (), pwd ());
%! mkdir (folder);
%! unwind_protect
%!   cd (folder);
%!   check_values ("sirs_compare", 1, @(value) [with("A", plan), {"csv", value}],
%!                 true);
%!   assert (readdir (folder)', {".", "..", "1", "text"});
%! unwind_protect_cleanup
%!   cd (before);
%!   confirm_recursive_rmdir (false, "local");
%!   rmdir (folder, "s");
%! end_unwind_protect
%!test
%! dated = {"campaigns", {{0.05, []}}};
%! check_groups ("sirs_model", 1, {2});
%! check_groups ("sirs_critical_supply", 2, {1.5});
%! check_groups ("sirs_reproduction_number", 2, {2}, dated);
%! check_groups ("sirs_endemic_level", 3, {2, "supply", 0.3});
%! check_groups ("sirs_stability", 2, {2, "supply", 0.3});
%! check_groups ("sirs_simulate", 1, {2, "times", [0 0.1]}, dated);
%! check_groups ("sirs_impact", 2, {2, "gamma", 5}, dated);
%! check_groups ("sirs_compare", 1, {2, "gamma", 5, "plans", {"A", {}}}, dated);
%! check_groups ("sirs_best_campaigns", 2, {2, "gamma", 5, "supply", 0.3});
%!test
%! check_accepted ("sirs_simulate", 1, [{5}, valid("times"), valid("forcing")]);
%! for value = odd_values ()
%!   outcome = try_call ("sirs_simulate", 1,
%!                       {5, "times", [0 0.1], "forcing", @(t) value{1}});
%!   assert (! has_nan (outcome));
%! endfor
%!test
%! data = {1:3, [0.9 0.7 0.6], "unit", "months", "draws", 3};
%! check_options ("sirs_fit_waning", 1, data,
%!                {"unit", "ci", "draws", "seed", "onset", "scale", "errors"},
%!                {"rates", "fractions", "distribution"});
%! warning ("off", "all", "local");
%! check_accepted ("sirs_fit_waning", 1,
%!                 [data, valid("distribution"), valid("sigma")]);
%! check_values ("sirs_fit_waning", 1, @(value) [{value}, data(2:end)]);
%! check_values ("sirs_fit_waning", 1,
%!               @(value) [data(1), {value}, data(3:end)]);
%!test  # a slow disease, and few draws, so that each fit is quick
%! warning ("off", "all", "local");
%! edges = datenum (2020, 1:25, 1)';
%! data = struct ("dates", [edges(1:end-1), edges(2:end) - 1],
%!                "cases", 3 - cos (2 * pi * (0.5:24)' / 12));
%! slow = {"gamma", 5, "draws", 2, "seasonality", 0.1, "imports", 0.01};
%! check_options ("sirs_fit_seasons", 2, [{data, 2}, slow],
%!                {"skip", "delay_days", "draws", "seed"}, {"beta"});
%! check_accepted ("sirs_fit_seasons", 2, [{data}, slow, {"infections", [0.3 0.6]}]);
%! check_values ("sirs_fit_seasons", 2, @(value) [{data}, slow, {"infections", value}]);
%! check_values ("sirs_fit_seasons", 1, @(value) [{value, 2}, slow]);
%! for field = {"dates", "cases"}
%!   with = @(value) [{edited(data, field{1}, value), 2}, slow];
%!   check_values ("sirs_fit_seasons", 1, with);
%!   check_values ("sirs_fit_seasons", 1,
%!                 @(value) with (with_entry (data.(field{1}), value)), true);
%! endfor
%!test
%! check_options ("sirs_table", 1, {3}, {"supply"}, {"strategy"});
%! check_accepted ("sirs_table", 1, [{1}, valid("strategy")]);
%!test
%! ## Drawing is slow, so each call takes many options.
%! warning ("off", "all", "local");
%! visible = get (0, "defaultfigurevisible");
%! set (0, "defaultfigurevisible", "off");
%! unwind_protect
%!   for options = {{"R0", "omega", "sigma", "p", "distribution", "gamma"}, ...
%!                  {"beta", "rates", "mu", "efficacy", "waning", "k", ...
%!                   "strategy"}}
%!     inputs = cellfun (@valid, options{1}, "UniformOutput", false);
%!     close (sirs_figure (1, [inputs{:}]{:}));
%!   endfor
%! unwind_protect_cleanup
%!   set (0, "defaultfigurevisible", visible);
%! end_unwind_protect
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
