## What the model M holds, in one sentence for a reader who does not know the
## names of its options.  Values that vary, in a sweep or by group, are ranges.
## A model does not record which of them were fitted, so none is called assumed.

function text = assumptions (m)
  span = @__sirs.words.range;
  lasting = @(rates) span (1 ./ rates, @__sirs.words.duration);
  ## Chances of severe disease are too small for tenths of a percent.
  percent = @(shares) span (shares, @(x) [__sirs.words.number(100 * x) "%"]);
  dose = __sirs.model.homogeneous (m);
  parts = {["R0 is " span(m.R0)], ...
           ["people are infectious for " lasting(m.gamma)], ...
           ["a dose gives " protection(dose, percent, lasting)], ...
           ["an infection gives ", ...
            protection(__sirs.model.after_infection (m), percent, lasting)]};
  if (! isempty (m.severe))
    severe = struct ("efficacy", m.efficacy, "omega", dose.omega,
                     "waning", m.waning);
    for [value, name] = m.severe
      severe.(name) = value;
    endfor
    parts{end+1} = ["against severe disease, a dose gives ", ...
                    protection(severe, percent, lasting)];
  endif
  response = ["a dose works " percent(m.response) " as well as that"];
  steps = sprintf ("immunity wanes in %d steps", m.k);
  rates = sprintf ("immunity wanes at %d rates", numel (m.rates));
  severity = [percent(m.severity) " of cases are severe without a dose"];
  imports = ["each year, " percent(m.imports), ...
             " of the unprotected are infected from outside"];
  optional = {
    any(m.response(:) != 1), response
    isfinite(m.k),           steps
    ! isempty(m.rates),      rates
    any(m.sigma(:) > 0),     variation(m)
    any(m.uptake(:) != 1),   [percent(m.uptake) " accept a dose"]
    any(m.severity(:) != 1), severity
    ! isempty(m.observed),   "severity is set to match the cases observed"
    any(m.seasonality(:)),   seasons(m, percent)
    any(m.imports(:)),       imports
    all(m.mu(:)),            ["people live for " lasting(m.mu)]
    ! all(m.mu(:)),          ["births and deaths are " percent(m.mu) " a year"]
    ! isempty(m.population), people(m)};
  parts = [parts, optional([optional{:,1}],2)'];
  text = ["In the model, " strjoin(parts, "; ") "."];
endfunction

function text = protection (p, percent, lasting)
  curve = [strrep(p.waning, "weibull", "Weibull") " waning"];
  if (isfield (p, "shape") && ! isempty (p.shape))
    curve = [curve ", shape " __sirs.words.range(p.shape)];
  endif
  text = sprintf ("%s protection at first, lasting %s on average (%s)",
                  percent (p.efficacy), lasting (p.omega), curve);
endfunction

function text = variation (m)
  law = [char(m.distribution) " law"];
  if (! __sirs.model.has_smooth_law (m))
    law = [__sirs.words.range(m.p, @__sirs.words.percent) " wane fast"];
  endif
  text = sprintf (["how long immunity lasts varies between people, with a ", ...
                   "standard deviation of %s of the mean (%s)"],
                  __sirs.words.range (m.sigma, @__sirs.words.percent), law);
endfunction

function text = seasons (m, percent)
  text = ["transmission swings by " percent(m.seasonality), ...
          " either way, and peaks on " __sirs.words.peak_dates(m.peak_date)];
endfunction

function text = people (m)
  text = "people";
  count = __sirs.model.headcount (m);
  if (! isempty (count))
    text = [__sirs.words.number(count) " people"];
  endif
  n = numel (m.population);
  text = merge (n > 1, sprintf ("%s mix in %d groups", text, n),
                [text " mix evenly"]);
endfunction
