## Call the gateway with random arguments for this many seconds.  Each call must
## be refused in its function's name, or give a result that is free of NaN.
## build-aux/fuzz runs this under AddressSanitizer and UBSan.

function fuzz_options (seconds, seed)
  rand ("seed", seed);
  warning ("off", "all");
  odd = odd_values ();
  n_calls = n_answered = 0;
  began = tic ();
  while (toc (began) < seconds)
    [name, n_outputs, inputs] = draw_call (odd);
    called = tic ();
    unwind_protect
      outcome = try_call (name, n_outputs, inputs);
    unwind_protect_cleanup
      ## On Ctrl-C too, to show what hung.
      if (toc (called) > 5)
        printf ("%s took %.0f s for\n%s", name, toc (called), disp (inputs));
      endif
    end_unwind_protect
    n_calls++;
    n_answered += iscell (outcome);
    if (has_nan (outcome) && ! has_nan (inputs))
      error ("%s gave NaN for\n%s", name, disp (inputs));
    endif
  endwhile
  printf ("%d calls, of which %d were answered and the rest refused\n", n_calls,
          n_answered);
endfunction

function [name, n_outputs, inputs] = draw_call (odd)
  policies = {"supply", "interval", "eta"};
  calendar = {"campaigns", "every", "rollout"};
  dated = {"campaigns", [0.002 0.6]};
  changed = [dated, {"gamma", 5, "current", draw_value("current", odd)}];
  horizon = {"start", "years"};
  functions = {
    "sirs_model", 1, {}, {}
    "sirs_critical_supply", 2, {}, {}
    "sirs_reproduction_number", 2, {}, policies
    "sirs_endemic_level", 2, {}, policies
    "sirs_stability", 2, {}, policies
    "sirs_immunity", 4, {}, {"times"}
    "sirs_ladder", 2, {"k", 3}, {}
    "sirs_dfe", 1, {"k", 3}, policies
    "sirs_simulate", 1, {"times", [0 0.01]}, ...
      [policies, {"initial", "start", "stop", "forcing", "reltol", "states"}]
    "sirs_reproduction_number", 2, dated, calendar
    "sirs_simulate", 1, [dated, {"times", [0 0.01]}], ...
      [calendar, {"initial", "start", "stop", "forcing", "reltol"}]
    "sirs_simulate", 1, [changed, {"initial", "settled", "times", [0 0.01]}], ...
      [calendar, {"start", "stop", "forcing"}]
    "sirs_impact", 2, {"gamma", 5}, [policies, horizon]
    "sirs_impact", 2, [dated, {"gamma", 5}], [calendar, horizon]
    "sirs_impact", 2, [changed, {"start", 0.5, "years", 1}], [calendar, horizon]
    "sirs_compare", 1, [changed, {"plans", draw_value("plans", odd)}], ...
      [calendar, horizon, {"plans"}]
    "sirs_best_campaigns", 2, {"gamma", 5}, ...
      [{"count", "supply", "every", "rollout"}, horizon]
    "sirs_fit_seasons", 2, {"gamma", 5, "draws", 2}, {"skip", "delay_days", "seed"}
    "sirs_fit_waning", 1, {"unit", "days"}, ...
      {"ci", "draws", "seed", "onset", "scale", "errors"}};
  [name, most_outputs, base, extra] = functions{up_to(rows (functions)), :};
  n_outputs = up_to (most_outputs);
  fields = fieldnames (sirs_model ())';

  lead = draw_value ("R0", odd);
  if (rand () < 0.3)
    lead = sirs_model (3);
    field = pick (fields);
    lead.(field) = draw_value (field, odd);
  endif
  inputs = [{lead}, base];
  if (rand () < 0.25)
    inputs = [inputs, draw_groups(any (strcmp (base, "campaigns")))];
  endif
  for n = 1:up_to (5)
    option = pick ([fields, {"beta"}, extra, extra]);
    inputs = [inputs, {option, draw_value(option, odd)}];
    if (strcmp (option, "rates"))
      inputs = [inputs, {"fractions", [0.2 0.3 0.5]}];
    elseif (strcmp (option, "shape"))
      inputs = [inputs, {"waning", pick({"weibull", "logistic"})}];
    endif
  endfor
  if (strcmp (name, "sirs_fit_waning"))
    inputs = [{draw_value("rates", odd), draw_value("fractions", odd)}, inputs];
  elseif (strcmp (name, "sirs_fit_seasons"))
    if (rand () < 0.6)
      inputs = [{"infections", draw_value("infections", odd)}, inputs(2:end)];
    endif
    inputs = [{draw_cases()}, inputs];
  endif
  if (rand () < 0.1)
    inputs = garble (inputs, odd);
  endif
endfunction

function value = draw_value (option, odd)
  ## Rates from 1e6 to 1e12 would make simulations that are valid, but long.
  exponent = pick ({rand() / 2, rand() / 2, 3 * rand(), 12 + 38 * rand()});
  scale = 10 ^ pick ({exponent, -exponent});
  small = min (scale, 1 / scale);
  fraction = pick ({rand(), small, 1 - small});
  switch (merge (rand () < 0.08, "odd", option))
    case "odd"
      choices = odd;
    case "waning"
      choices = {"exponential", "LINEAR", "sudden", "weibull", "logistic"};
    case "shape"
      choices = {0.01, 0.2, 1, 20, 1e6, 0.2 * 100 ^ rand(), 1 + small, [0.5 3]};
    case {"infection", "severe"}
      choices = {draw_protection(odd)};
    case "strategy"
      choices = {"informed", "uninformed"};
    case "distribution"
      ## The continuous laws are slow, so they are rare.
      choices = {"two-point", "gamma", "lognormal"}(1:1 + 2 * (rand () < 0.2));
    case "k"
      choices = {1, 3, 3, 40, Inf};
    case {"campaigns", "peak_date"}
      choices = {fraction, scale, rand(1, 3), draw_date(), ...
                 {draw_date(), fraction}, [fraction, fraction], ...
                 pick({4e4, 7e5}) + 7e4 * rand()};
    case {"start", "stop"}
      choices = {scale, -scale, fraction / 100, draw_date(), {draw_date()}};
    case "current"
      choices = {draw_programme(odd)};
    case "plans"
      choices = {{"A", {}; draw_value("names", odd), draw_programme(odd)}, ...
                 {"B", {"uptake", fraction}}};
    case "names"
      choices = {"All", {"a", "%s"}, {char(floor (256 * rand (1, 3)))}};
    case "infections"
      choices = {fraction, scale, sort(rand (1, 2))};
    case "skip"
      choices = {2000 + up_to(4), 2001:2003};
    case "years"
      choices = {1, fraction, 3 * rand(), Inf};
    case "every"
      choices = {1, 2, scale};
    case "count"
      choices = {1, 2, 3, 4};
    case {"p", "efficacy", "seasonality", "severity", "rollout"}
      choices = {fraction};
    case "observed"
      choices = {small, small, 0, [0, small]};
    case {"uptake", "response"}
      choices = {fraction, fraction, 0, [1, fraction]};
    case "population"
      choices = {scale, [1, scale], rand(3, 1)};
    case "contacts"
      choices = {scale, [1, scale; fraction, 0], rand(3)};
    case "sigma"
      choices = {fraction, 1, 2 * fraction};
    case "fractions"
      choices = {rand(1, 3)};
    case "rates"
      choices = {scale * rand(1, 3), [1, scale, Inf]};
    case "eta"
      choices = {scale * rand(1, 3), [0, scale, Inf; scale, 0, 0]};
    case "initial"
      choices = {"endemic", "disease-free", [0, fraction, 1 - fraction]};
    case "forcing"
      choices = {@(t) scale * (t > 0.005), @(t) 1 + sin(scale * t), ...
                 [small / 100, scale; 0.01, fraction]};
    case "reltol"
      choices = {1e-2, 1e-7};
    case "errors"
      choices = {"estimated", "stated"};
    case "scale"
      choices = {"linear", "log"};
    case "states"
      choices = {true};
    case "ci"
      choices = {[zeros(3, 1), rand(3, 1) + scale]};
    otherwise
      choices = {scale, scale, 1 + scale, scale * rand(up_to (2), up_to (2))};
  endswitch
  value = pick (choices);
endfunction

## Some years of counts that may be flat, spiky, sparse or full of gaps.
function data = draw_cases ()
  step = pick ({1, 7, 7, 30});
  edges = 730486 + up_to (400) + step * (0:up_to (1800 / step))';
  wave = (1 + cos (2 * pi * pick ({1, 1, 2}) * edges(2:end) / 365)) .^ pick ({0, 1, 30});
  cases = floor (pick ({2, 100, 1e40}) * wave .* rand (size (wave)));
  cases(rand (size (cases)) < pick ({0, 0.05, 0.5})) = NaN;
  data = struct ("dates", [edges(1:end-1), edges(2:end) - 1], "cases", cases);
endfunction

## Groups that may be tiny, never meet, or refuse every dose.
function options = draw_groups (has_campaigns)
  n = pick ({1, 2, 2, 3, 5});
  spread = pick ({1, 1, 6, 40});
  amounts = @() 10 .^ (-spread * rand (1, n));
  some = @() amounts () .* (rand (1, n) < 0.7);
  ## More lopsided contacts would make simulations that are valid, but long.
  contacts = rand (n) .^ 3 .* (rand (n) < 0.7);
  options = {"population", amounts(), "contacts", contacts, ...
             "uptake", some(), "response", some(), ...
             pick({"severity", "observed"}), some()};
  if (has_campaigns)
    dates = arrayfun (@(g) rand (1, up_to (3) - 1), 1:n,
                      "UniformOutput", false);
    options = [options, {"campaigns", dates}];
  endif
endfunction

## Its two required fields and some of the others, as pairs or as a struct.
function programme = draw_programme (odd)
  fields = {"campaigns", "uptake", "every", "rollout"}(rand (1, 4) < [1 1 0.2 0.5]);
  values = cellfun (@(field) draw_value (field, odd), fields,
                    "UniformOutput", false);
  programme = pick ({[fields; values](:)', cell2struct(values, fields, 2)});
endfunction

## Some of a protection's fields, alone or in a whole model.
function protection = draw_protection (odd)
  protection = struct ();
  if (rand () < 0.2)
    protection = sirs_model ("sigma", pick ({0, 0.5}));
  endif
  for field = {"efficacy", "omega", "waning", "shape"}(rand (1, 4) < 0.4)
    protection.(field{1}) = draw_value (field{1}, odd);
  endfor
  if (isfield (protection, "shape") && rand () < 0.8)
    protection.waning = pick ({"weibull", "logistic"});
  endif
endfunction

## Days past the end of a month among them.
function text = draw_date ()
  text = sprintf (pick ({"%d Feb", "October %d", "%dth sept, year 2"}),
                  up_to (32));
endfunction

function inputs = garble (inputs, odd)
  at = up_to (numel (inputs));
  switch (up_to (4))
    case 1
      inputs(at) = [];
    case 2
      inputs{at} = pick (odd);
    case 3
      inputs{at} = char (floor (256 * rand (1, up_to (60))));
    case 4
      inputs = inputs(randperm (numel (inputs)));
  endswitch
endfunction

function choice = pick (choices)
  choice = choices{up_to(numel (choices))};
endfunction

## randi would take most of the time.
function n = up_to (most)
  n = 1 + floor (rand () * most);
endfunction
