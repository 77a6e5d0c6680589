## What sirs_best_campaigns found out about dates and uptake, as a cell of
## sentences.  The first can stand alone, as a heading.

function sentences = search (best, setting)
  has_seasons = setting.model.seasonality > 0;
  is_one = isscalar (best.campaigns);
  noun = __sirs.words.burden (setting.model);
  if (! best.date_matters)
    sentences = {no_difference(best.grid, has_seasons, is_one), ...
                 merge(is_one, "The one below is arbitrary.",
                       "Those below are evenly spread.")};
  elseif (has_seasons)
    sentences = {sprintf("The best %s %s.",
                         merge (is_one, "date is", "dates are"),
                         __sirs.words.dates (best.dates)), ...
                 of_rivals(best, noun)};
  else
    gaps = diff ([best.campaigns, best.campaigns(1) + setting.every]);
    gaps = arrayfun (@__sirs.words.duration, gaps, "UniformOutput", false);
    sentences = {merge(all (strcmp (gaps, gaps{1})),
                       ["The campaigns are best " gaps{1} " apart."],
                       ["The best gaps are " __sirs.words.list(gaps) "."]), ...
                 "Without seasons, the first date makes no difference.", ...
                 of_rivals(best, noun)};
  endif
  if (__sirs.model.is_rationed (best, setting.model))
    sentences = [sentences, of_supply(best.uptake, setting.model)];
  endif
endfunction

function sentences = of_supply (uptake, m)
  shares = __sirs.model.group_shares (m);
  overall = @(values) __sirs.words.percent (sum (shares .* values(:)'));
  sentences = {sprintf("The supply reaches %s of people, where %s %s.",
                       overall (uptake), overall (m.uptake), "would accept")};
  if (isscalar (shares) || ! any (uptake))
    return;
  endif
  percents = arrayfun (@__sirs.words.percent, uptake, "UniformOutput", false);
  is_dosed = ! strcmp (percents, "0%") | uptake == max (uptake);
  parts = {};
  for percent = unique (percents(is_dosed), "stable")(:)'
    groups = find (is_dosed & strcmp (percents, percent{1}));
    parts{end+1} = [percent{1} " of " __sirs.words.groups(groups)];
  endfor
  sentences{end+1} = ["The plan gives it to " strjoin(parts, "; ") "."];
  if (numel (shares) > 4)
    sentences{end+1} = "With over four groups, this may be a local optimum.";
  endif
endfunction

function text = no_difference (grid, has_seasons, is_one)
  text = merge (is_one, "The date makes", "The dates make");
  if (is_one && ! has_seasons)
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
  n_near = nnz (averted >= best.averted - 0.01);
  text = sprintf (["Of %d plans on a grid, the worst averts %s of %ss, and ", ...
                   "%d %s within a percentage point of the best."],
                  numel (averted), __sirs.words.percent (min (averted)), noun,
                  n_near, merge (n_near == 1, "comes", "come"));
endfunction
