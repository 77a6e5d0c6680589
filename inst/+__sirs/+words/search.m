## What sirs_best_campaigns found out about dates and uptake, as a cell of
## sentences.  The first can stand alone, as a heading.

function sentences = search (best, setting)
  is_anchored = __sirs.model.is_anchored (setting);
  is_one = isscalar (best.campaigns);
  noun = __sirs.words.burden (setting.model);
  if (__sirs.model.mean_averted (best) == -Inf)
    sentences = {"Every plan that was tried lets the disease back.", ...
                 "The one below need not be the best of them."};
  elseif (! best.date_matters)
    sentences = {no_difference(best.grid, is_anchored, is_one), ...
                 merge(is_one, "The one below is arbitrary.",
                       "Those below are evenly spread.")};
  elseif (is_anchored)
    [~, order] = sort (__sirs.model.next_after (setting.start, best.campaigns,
                                                setting.every));
    sentences = {sprintf("The best %s%s%s %s %s.",
                         merge (is_one, "date", "dates"),
                         merge (isscalar (best.averted), "", " on average"),
                         regexprep (__sirs.words.window (setting), '^ in',
                                    " for"), merge (is_one, "is", "are"),
                         __sirs.words.dates (best.dates(order))), ...
                 of_rivals(best, noun)};
    sentences = [sentences, __sirs.words.near_dates(best, setting)];
  else
    gaps = diff ([best.campaigns, best.campaigns(1) + setting.every]);
    gaps = arrayfun (@__sirs.words.duration, gaps, "UniformOutput", false);
    sentences = {merge(all (strcmp (gaps, gaps{1})),
                       ["The campaigns are best " gaps{1} " apart."],
                       ["The best gaps are " __sirs.words.list(gaps) "."]), ...
                 "Without seasons, the first date makes no difference.", ...
                 of_rivals(best, noun)};
  endif
  if (! isscalar (best.averted) && isfinite (__sirs.model.mean_averted (best)))
    share = __sirs.words.percent (__sirs.model.mean_averted (best));
    sentences = [sentences(1), {["On average over the scenarios, that ", ...
                                 "plan averts " share "."]}, sentences(2:end)];
  endif
  if (__sirs.model.is_rationed (best, setting.model))
    sentences = [sentences, of_supply(best.uptake, setting.model)];
  endif
endfunction

function sentences = of_supply (uptake, m)
  shares = __sirs.model.group_shares (m);
  ## Groups are added up.  Without them, several values are a sweep.
  overall = @(values) __sirs.words.range (
                        sum (shares .* values(:)', 2 + isscalar (shares)),
                        @__sirs.words.percent);
  sentences = {sprintf("The supply reaches %s of people, where %s %s.",
                       overall (uptake), overall (m.uptake), "would accept")};
  if (isscalar (shares) || ! any (uptake))
    return;
  endif
  sentences{end+1} = ["The plan gives it to ", ...
                      __sirs.words.uptake(uptake, m, Inf) "."];
  if (numel (shares) > 4)
    sentences{end+1} = "With over four groups, this may be a local optimum.";
  endif
endfunction

function text = no_difference (grid, is_anchored, is_one)
  text = merge (is_one, "The date makes", "The dates make");
  if (is_one && ! is_anchored)
    text = [text " no difference without seasons."];
  elseif (any (grid.error > 0))
    text = [text " no difference that can be told from noise."];
  else
    text = [text " no difference here."];
  endif
endfunction

function text = of_rivals (best, noun)
  averted = best.grid.averted;
  if (all (averted == 1))
    text = sprintf (["All %d plans on a grid end the disease, and this one ", ...
                     "leaves the lowest Rv."], numel (averted));
    return;
  endif
  n_near = nnz (__sirs.model.is_near_best (best));
  worst = min (averted);
  ## A loss that rounds to 0% is not worth calling one.
  is_loss = worst <= -5e-4;
  share = [__sirs.words.percent(abs (worst)), ...
           merge(is_loss, " to ", " of ") noun "s"];
  worst = merge (worst == -Inf, "lets the disease back",
                 [merge(is_loss, "adds ", "averts ") share, ...
                  merge(isscalar (best.averted), "", " on average")]);
  near = {"none comes", "1 comes", sprintf("%d come", n_near)};
  text = sprintf (["Of %d plans on a grid, the worst %s, and %s within a ", ...
                   "percentage point of the best."], numel (averted), worst,
                  near{1 + min(n_near, 2)});
endfunction
