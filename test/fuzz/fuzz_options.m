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
  functions = {
    "sirs_model", 1, {}, {}
    "sirs_critical_supply", 2, {}, {}
    "sirs_reproduction_number", 2, {}, policies
    "sirs_endemic_level", 2, {}, policies
    "sirs_immunity", 3, {}, {"times"}
    "sirs_ladder", 2, {"k", 3}, {}
    "sirs_dfe", 1, {"k", 3}, policies
    "sirs_simulate", 1, {"times", [0 0.01]}, ...
      [policies, {"initial", "start", "forcing", "reltol", "states"}]
    "sirs_fit_waning", 1, {"unit", "days"}, {"ci", "draws", "seed"}};
  [name, most_outputs, base, extra] = functions{randi(rows (functions)), :};
  n_outputs = randi (most_outputs);
  fields = fieldnames (sirs_model ())';

  lead = draw_value ("R0", odd);
  if (rand () < 0.3)
    lead = sirs_model (3);
    field = pick (fields);
    lead.(field) = draw_value (field, odd);
  endif
  inputs = [{lead}, base];
  for n = 1:randi (5)
    option = pick ([fields, {"beta"}, extra, extra]);
    inputs = [inputs, {option, draw_value(option, odd)}];
    if (strcmp (option, "rates"))
      inputs = [inputs, {"fractions", [0.2 0.3 0.5]}];
    endif
  endfor
  if (strcmp (name, "sirs_fit_waning"))
    inputs = [{draw_value("rates", odd), draw_value("fractions", odd)}, inputs];
  endif
  if (rand () < 0.1)
    inputs = garble (inputs, odd);
  endif
endfunction

function value = draw_value (option, odd)
  scale = 10 ^ (pick ({0.5, 0.5, 3, 50}) * (2 * rand () - 1));
  fraction = pick ({rand(), min(scale, 1 / scale), 1 - min(scale, 1 / scale)});
  ## The continuous laws are slow, so they are rare.
  laws = [repmat({"two-point"}, 1, 20), {"gamma", "lognormal"}];
  choices = struct (
    "waning", {{"exponential", "LINEAR", "sudden"}},
    "strategy", {{"informed", "uninformed"}},
    "distribution", {laws},
    "k", {{1, 3, 3, 40, Inf}}, "p", {{fraction}}, "efficacy", {{fraction}},
    "sigma", {{fraction, 1, 2 * fraction}}, "fractions", {{rand(1, 3)}},
    "rates", {{scale * rand(1, 3), [1, scale, Inf]}},
    "eta", {{scale * rand(1, 3), [0, scale, Inf; scale, 0, 0]}},
    "initial", {{"endemic", "disease-free", [0, fraction, 1 - fraction]}},
    "forcing", {{@(t) scale * (t > 0.005), @(t) 1 + sin (scale * t)}},
    "reltol", {{1e-2, 1e-7}}, "states", {{true}},
    "ci", {{[zeros(3, 1), rand(3, 1) + scale]}});
  if (rand () < 0.08)
    value = pick (odd);
  elseif (isfield (choices, option))
    value = pick (choices.(option));
  else
    value = pick ({scale, scale, 1 + scale, ...
                   scale * rand(randi (2), randi (2))});
  endif
endfunction

function inputs = garble (inputs, odd)
  at = randi (numel (inputs));
  switch (randi (4))
    case 1
      inputs(at) = [];
    case 2
      inputs{at} = pick (odd);
    case 3
      inputs{at} = char (randi ([0 255], 1, randi (60)));
    case 4
      inputs = inputs(randperm (numel (inputs)));
  endswitch
endfunction

function choice = pick (choices)
  choice = choices{ceil(rand () * numel (choices))};
endfunction
