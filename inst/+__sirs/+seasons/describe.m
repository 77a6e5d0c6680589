## The model M and its FIT to cases on these DATES, as SENTENCES, of which the
## first is the headline.  The CAVEATS say what is left out or doubtful, and
## what it all rests on.

function [sentences, caveats] = describe (m, fit, dates)
  two_digits = @(x) str2double (sprintf ("%.2g", x));
  stated = @(name, as_text) state (m, fit, name, as_text);
  years = fit.seasons.years;
  limits = [fit.ci.infections(1), fit.infections, fit.ci.infections(2)];
  sentences = {
    sprintf(["The model puts %.0f%% of the cases at the times of year ", ...
             "when they were seen."], floor (100 * fit.overlap))
    sprintf(["It is fitted to %d seasons, which start on %s in %s. Ranges ", ...
             "hold 95%% of %d draws."], numel (years),
            __sirs.words.day (fit.seasons.start), list_years (years),
            fit.n_draws)
    sprintf(["R0, as a yearly mean, is %s, and the infections per ", ...
             "person per year are %s."],
            stated ("R0", @(x) sprintf ("%.2f", x)),
            __sirs.words.with_range (limits, @(x) num2str (two_digits (x))))
    sprintf("Transmission swings by %s either way, and peaks on %s.",
            stated ("seasonality", @(x) sprintf ("%.0f%%", 100 * x)),
            stated ("peak_date", @__sirs.words.day))
    sprintf("Each year, %s of the unprotected are infected from outside.",
            stated ("imports", @(x) sprintf ("%g%%", two_digits (100 * x))))}';
  sentences = [sentences, describe_optima(fit)];
  caveats = [describe_draws(fit), describe_left_out(fit.seasons, dates), ...
             fit.notes', {describe_basis(m, fit)}];
endfunction

function text = state (m, fit, name, as_text)
  if (isfield (fit.ci, name))
    text = __sirs.words.with_range ([fit.ci.(name)(1), m.(name), ...
                                     fit.ci.(name)(2)], as_text);
  else
    text = [as_text(m.(name)), merge(isscalar (fit.draws.(name)), " (held)",
                                     " (the median of those held)")];
  endif
endfunction

## Such as "2010 to 2019 and 2022".
function text = list_years (years)
  last = [find(diff (years) > 1), numel(years)];
  runs = arrayfun (@(from, to) __sirs.words.range (years(from:to), @num2str),
                   [1, last(1:end-1) + 1], last, "UniformOutput", false);
  text = __sirs.words.list (runs);
endfunction

function sentences = describe_optima (fit)
  sentences = {};
  optima = fit.optima;
  for n = find (optima.share(2:end) > 0)(:)' + 1
    sentences{end+1} = sprintf (["Another model fits about as well, with ", ...
                                 "R0 %.2f and a swing of %.0f%% that ", ...
                                 "peaks on %s; %.0f%% of the draws start ", ...
                                 "from it."],
                                optima.R0(n), 100 * optima.seasonality(n),
                                __sirs.words.day (optima.peak_date(n)),
                                ceil (100 * optima.share(n)));
  endfor
endfunction

function sentences = describe_draws (fit)
  words = struct ("R0", "R0", "seasonality", "the swing", "peak_date",
                  "the date of the peak", "imports",
                  "the infections from outside");
  sentences = {};
  if (! isempty (fit.unidentifiable))
    loose = cellfun (@(name) words.(name), fit.unidentifiable,
                     "UniformOutput", false);
    sentences = {sprintf("The data do not pin down %s.",
                         __sirs.words.list (loose, "or"))};
  endif
  if (fit.uneven > 0)
    sentences{end+1} = sprintf (["In %.0f%% of the draws, large and small ", ...
                                 "years follow each other."],
                                ceil (100 * fit.uneven));
  endif
endfunction

function sentences = describe_left_out (seasons, dates)
  ## A period that only straddles the start of a season is not worth a word.
  slack = max (diff (dates, 1, 2)) + 1;
  [first, next] = deal (seasons.years(1), seasons.years(end) + 1);
  start_of = @(year) datenum (year, 1, 1) + 365 * seasons.start;
  on = @(year) sprintf ("%s %d", __sirs.words.day (seasons.start), year);
  gaps = setdiff (first:next-1, seasons.years);
  parts = {};
  if (dates(1) < start_of (first) - slack)
    parts{end+1} = ["before " on(first)];
  endif
  if (! isempty (gaps))
    parts{end+1} = sprintf ("in the season%s of %s",
                            merge (isscalar (gaps), "", "s"),
                            list_years (gaps));
  endif
  if (dates(end) > start_of (next) + slack)
    parts{end+1} = ["from " on(next) " on"];
  endif
  sentences = {};
  if (! isempty (parts))
    sentences = {["The data " __sirs.words.list(parts) " are left out. ", ...
                  "A season is used if it is not skipped, has cases, and ", ...
                  "has counts for nine tenths of a whole year."]};
  endif
endfunction

function text = describe_basis (m, fit)
  stated = merge (isfield (fit.ci, "R0"), "infections", "R0");
  immunity = __sirs.model.after_infection (m);
  borrowed = merge (isempty (m.infection),
                    ", as a dose does, since \"infection\" is not named", "");
  text = sprintf (
    ["Cases alone give neither R0 nor the length of immunity, so all of ", ...
     "this rests on the %s that you stated, and on an infection ", ...
     "protecting for %s on average%s."], stated,
    __sirs.words.duration (1 / immunity.omega), borrowed);
endfunction
