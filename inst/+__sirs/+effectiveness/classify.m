## What the names of columns say about them.  Each field has an entry a name:
##
##   estimate, time, from, to   how surely it is that; 0 if not at all
##   lower, upper, interval     whether it holds limits
##   is_ratio                   whether it is an odds ratio or the like
##   is_other                   whether it is an age, a date or a count
##   is_length                  whether it may be the length of a study
##   is_unit                    whether it holds the unit of the times
##   unit                       that it names, or 0 for none or several
##   level                      the percent of confidence that it names, or NaN
##   has_percent                whether it says that estimates are in percent
##   has_error                  whether it speaks of one standard error
##   margin_is_error            whether it does so right after "+/-"
##   words                      the name as plain words, with spaces around each

function roles = classify (names)
  ## Matching the patterns is slow.  A read asks about the same few lists of
  ## names again and again, and more so while it tries out advice, so the
  ## latest answers are kept.
  most_kept = 10;
  persistent keys = {} answers = {};
  key = [sprintf("%d ", cellfun ("numel", names)), ":", names{:}];
  at = find (strcmp (key, keys));
  if (isempty (at))
    answers = [{match_roles(names)}, answers(1:min (end, most_kept - 1))];
    keys = [{key}, keys(1:min (end, most_kept - 1))];
    at = 1;
  endif
  roles = answers{at};
endfunction

function roles = match_roles (names)
  roles.words = text = split_words (names);
  has = @(words) __sirs.sheet.matches (text, [' (', words, ') ']);
  has_only = @(words) ! __sirs.sheet.matches (text, [' (?!(', words, ') )\S']);

  estimate = ['a?ve|v e|efficacy|effectiveness|protection|', ...
              '[a-z]*wirksamkeit|[a-z]*effektivitat|efficacite|eff?icacia|', ...
              'efectividad|efetividade|effectiviteit'];
  interval = ['cis?|cr ?i|cl|ic|ki|ui|c i|conf|confidence|credible|limits|', ...
              'bounds'];
  low = 'lower|low|lo|lcl|lci|lb|ll|l|lwr|cil|min|minimum|untere?|inf|inferior';
  high = ['upper|up|high|hi|ucl|uci|ub|ul|u|upr|ciu|max|maximum|obere?|', ...
          'sup|superior'];
  filler = [interval, '|limit|bound|interval|grenze|of|the|\d+|%|pct|percent'];
  [~, ~, unit_words] = __sirs.effectiveness.units ();
  any_unit = strjoin (unit_words, "|");

  names_estimate = has (estimate);
  ## "Or" is a common word, and an odds ratio only where it comes first.
  is_odds = __sirs.sheet.matches (text, '^ ((un)?adj(usted)? |crude )?or ');
  names_ratio = is_odds | has ('ratios?|odds|a?[hr]r|aor|irr|relative risks?');
  is_complement = has ("oneminus") & (names_ratio | has ("oneminus or"));
  roles.is_ratio = names_ratio & ! names_estimate & ! is_complement;
  roles.is_other = has (['ages?|aged|alter|dates?|calendar|study|birth|', ...
                         'publication|cases|controls|person|between|', ...
                         'dosing|dose interval|epi|iso|season|n|number|no']);
  is_since = has ('since|after|post|elapsed|seit|nach|depuis|apres|desde|tsv');
  roles.is_unit = has ("units?") & has_only ('units?|time|of|t');

  named = cell2mat (cellfun (has, unit_words(:), "UniformOutput", false));
  roles.unit = ((1:rows (named)) * named) .* (sum (named) == 1);
  ## A letter alone, such as "d", is too little to go by.
  is_temporal = (any (named) & ! has_only ('[a-z]')
                 | has ('time|t|timing|timepoint|tsv|zeit|temps|tiempo')
                 | (has ('interval|period|duration|window|bin|follow ?up|fu')
                    & ! has ([interval, '|9\d'])));
  is_time = (is_temporal & ! roles.is_other & ! roles.is_unit & ! roles.is_ratio
             & ! names_estimate & ! has (interval));

  ## A limit's word comes last, unlike that of "lower respiratory disease".
  is_limit = @(words) (! is_time & ! roles.is_other & ! roles.is_ratio ...
                       & has (words) ...
                       & ! has_only ('min|max|minimum|maximum') ...
                       & (has_only ([words, '|', filler, '|adjusted|', ...
                                     estimate])
                          | has (['(', words, ')( (', filler, '))*(?= $)'])));
  [lower, upper] = deal (is_limit (low), is_limit (high));
  is_percentile = @(p) has (p) & has_only (['q|p|x|%|', strrep(p, " ", "|")]);
  roles.lower = (lower & ! has (high)) | is_percentile ("2 5");
  roles.upper = (upper & ! has (low)) | is_percentile ("97 5");
  is_one_limit = roles.lower | roles.upper;
  roles.interval = ((has (interval) | (lower & has (high)) | (upper & has (low))
                     | has ('9\d % interval'))
                    & ! is_one_limit & ! roles.is_ratio & ! roles.is_other);

  spread = 'sem?|s e|sd|std|standard (error|deviation)s?';
  roles.has_error = has (spread) & ! has ('plusminus (2|1 96)');
  roles.margin_is_error = has (['plusminus (1 )?(', spread, ')']);
  is_statistic = (has ('se|sd|std|error|variance|p|weight')
                  & ! has ("plusminus"));
  is_likely = ((has ('estimate|est') & ! is_time
                & has_only (['estimate|est|point|adjusted|', filler]))
               | ((has ("eff") | is_complement) & ! is_time));
  roles.estimate = (! is_one_limit & ! is_statistic) ...
                   .* max (2 * names_estimate, is_likely);

  [starts, ends] = deal ('from|start|begin|beginning|min|minimum|von|debut',
                         'to|end|stop|until|max|maximum|bis|fin');
  is_end = @(bare, beside) max (3 * (is_time & has ([bare, '|', beside])),
                                2 * (has (bare) & has_only (bare)));
  from = is_end (starts, 'lower|low|lo|entry|first(?! dose| vacc)');
  to = is_end (ends, 'upper|high|hi|exit|last(?! dose| vacc| boost)');
  ## "In" starts a bin only opposite an "out", unlike that of "time in weeks".
  is_opposite = @(word, other) (is_time & has (word) ...
                                & ismember (regexprep (text, [" ", word, " "],
                                                       [" ", other, " "],
                                                       "once"), text));
  from(is_opposite ("in", "out")) = 3;
  to(is_opposite ("out", "in")) = 3;
  [roles.from, roles.to] = deal (from .* ! to, to .* ! from);
  is_doubtful = has ('follow ?up|median|mean|mid|midpoint') | has_only ("year");
  roles.time = (is_time & ! roles.from & ! roles.to) ...
               .* (2 + is_since) ./ (1 + 3 * is_doubtful);
  roles.is_length = has ('duration|length|follow ?up|fu|total');

  limit = strjoin ({interval, low, high}, "|");
  stated = regexp (text, ['(?<= )[89]\d( \d+)?(?= (% )?(', limit, ') )|', ...
                          '(?<= ci | l | u | lower | upper )[89]\d(?= )'],
                   "match", "once");
  roles.level = str2double (strrep (stated, " ", "."));
  roles.level(roles.upper & has ('97 5')) = 95;
  roles.has_percent = __sirs.sheet.matches (text,
                                            '(?<!\d) (%|pct|percent(age)?) ');
endfunction

## "timeFromDose_L95" becomes " time since dose l 95 ".
function text = split_words (names)
  names(cellfun ("numel", names) > 250) = {""};
  ## As two words, the adjusted odds ratio "aOR" would pass for prose.
  text = regexprep (names(:)', {'\<[acm]OR\>', '([a-z])([A-Z])'},
                    {"aor", "$1 $2"});
  text = __sirs.sheet.plain (text);
  text = regexprep (text, {'\+/-', '(^|[(=] ?)1 ?(-|minus)(?= ?[(a-z])'},
                    {" plusminus ", " oneminus "});
  text = regexprep (text, {'([a-z]+|\d+|%)', '[^a-z\d%]+'}, {" $1 ", " "});
  text = regexprep (text, [' from (?=(the |last |first |second |third |', ...
                           '\d+ [a-z]+ )*(dose|vacc|boost|immuni))'],
                    " since ");
endfunction
