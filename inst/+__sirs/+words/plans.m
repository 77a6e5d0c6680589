## What a comparison of plans shows, as a cell of one or two sentences: which
## plan of the RESULT averts most, and which do harm.  Differences are taken
## scenario by scenario, and count only beyond the RESOLUTION of each share.

function sentences = plans (result, setting, resolution)
  is_known = ! any (isnan (result.averted), 2);
  averted = __sirs.model.standing (result);
  averted = averted(is_known,:);
  resolution = resolution(is_known,:);
  names = strcat ("\"", result.names, "\"");
  cases = [__sirs.words.burden(setting.model) "s"];
  limits = __sirs.model.middle_range (averted);
  ## The names break ties, so that the order of the plans changes nothing.
  [~, ~, by_name] = unique (names);
  [~, order] = sortrows ([-limits(:,2), -result.chance_best(:), by_name(:)]);
  if (! any ([result.burden, result.baseline.burden](is_known,:)(:)))
    sentences = {["There are no " cases " under any plan, nor without it."]};
  elseif (isscalar (names))
    sentences = {[names{1} " averts ", ...
                  __sirs.words.with_range(
                    __sirs.model.middle_range (result.averted),
                    @__sirs.words.percent, ["of " cases]) "."]};
  else
    scale = __sirs.words.scale (setting, result);
    burden = scale.of_total * result.burden(is_known,order);
    sentences = {of_leader(names(order), averted(:,order), burden,
                           max (resolution, [], 2), [cases scale.per])};
  endif
  is_harm = result.averted(is_known,:) < -resolution;
  sentences = [sentences, of_harm(names(order), is_harm(:,order))];
endfunction

## The plans come in falling order of what they avert.
function text = of_leader (names, averted, burden, resolution, cases)
  ## A lead is clear if the middle 95% of the scenarios all show it.
  clear_share = 0.975;
  is_ahead = averted(:,1) > averted + resolution;
  is_clear = mean (is_ahead, 1) >= clear_share;
  close = find (! is_clear);
  ## The plan with the greater median can still be behind in most scenarios.
  pair = [1, [close(2:end), 2](1)];
  if (median (burden(:,pair(2)) - burden(:,1)) < 0)
    pair = fliplr (pair);
  endif
  [better, rival] = deal (pair(1), pair(2));
  fewer = __sirs.words.with_range (
            __sirs.model.middle_range (burden(:,rival) - burden(:,better)),
            @__sirs.words.number, ["fewer " cases]);
  if (isscalar (close))
    verb = merge (median (averted(:,1) + resolution) < 0, "does least harm",
                  "averts most");
    text = sprintf ("%s %s: it leaves %s than %s, the next best.", names{1},
                    verb, fewer, names{rival});
  elseif (all (vec (averted(:,close) >= averted(:,1) - resolution
                    & averted(:,close) <= averted(:,1) + resolution)))
    text = [__sirs.words.list(names(close)), ...
            " avert the same, as far as the model can tell", ...
            merge(any (is_clear), ", and more than the rest.", ".")];
  else
    ahead = mean (averted(:,better) > averted(:,rival) + resolution);
    text = sprintf (["The scenarios cannot tell %s from %s: %s leaves %s ", ...
                     "than %s, and is ahead in %s of them.  A clear lead ", ...
                     "needs %g%%."], names{1},
                    __sirs.words.list (names(close(2:end)), "or"),
                    names{better}, fewer, names{rival},
                    __sirs.words.chance (ahead), 100 * clear_share);
  endif
endfunction

function sentences = of_harm (names, is_harm)
  shares = mean (is_harm, 1);
  parts = {};
  for share = fliplr (unique (shares(shares > 0))(:)')
    those = names(shares == share);
    parts{end+1} = [__sirs.words.list(those), ...
                    merge(isscalar (those), " does", " do") " harm"];
    if (rows (is_harm) > 1)
      parts{end} = [parts{end} " in ", ...
                    merge(share == 1, "every scenario",
                          [__sirs.words.chance(share) " of the scenarios"])];
    endif
  endfor
  sentences = {[strjoin(parts, "; ") "."]}(! isempty (parts));
endfunction
