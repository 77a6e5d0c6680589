## Parse plain cells that hold an estimate with or without its limits, or, as
## KIND says, one "limit" or an "interval".  The result has a row a cell:
##
##   is_read      whether the cell is understood, if only as missing
##   values       the estimate or the one limit, and the lower and upper limits
##   level        the percent of confidence that the cell states, or NaN
##   has_percent  whether its numbers carry a percent sign
##   margin       the 4 of "52 +/- 4", or NaN

function parsed = parse_estimates (cells, kind, decimal = "")
  [codes, numbers] = __sirs.sheet.parse_cells (cells(:),
                                               @(form) read_form (form, kind),
                                               6, decimal);
  values = __sirs.sheet.pick (numbers, codes(:, [1:4, 6]));
  parsed = struct ("is_read", ! isnan (codes(:, 1)), "values", values(:, 1:3),
                   "level", values(:, 4), "has_percent", codes(:, 5) == 1,
                   "margin", values(:, 5));
endfunction

## The places of the estimate, the limits and the level; whether in percent; and
## the place of the margin.
function code = read_form (form, kind)
  missing = __sirs.sheet.missing_pattern ();
  code = zeros (1, 6);
  if (isempty (form)
      || is_form (form, ['[(\[]?', missing, '[)\]]?( ?\([^N]*\))?'])
      || is_form (form, 'N%? ?\(ref[a-z.]*\)|div/N!'))
    return;
  endif

  label = ['(N ?% ?)?(ci|cri|cl|ic|ki|ui|c\.i\.|', ...
           '(confidence|credible) interval)(?![a-z])[ :,=]*'];
  [from, to] = regexp (form, label, "once");
  places = 1:nnz (form == "N");
  if (! isempty (from))
    if (form(from) == "N")
      code(4) = nnz (form(1:from) == "N");
      places(code(4)) = [];
    endif
    form = [form(1:from-1), " (", form(to+1:end)];
  endif
  code(5) = any (form == "%");
  ## Out go percent signs, and the letters of footnotes.
  form = regexprep (form, ' ?%', "");
  form = regexprep (form, ['([N)\]]) ?(\^?[a-h](,[a-h]){0,3}|\([a-z]\)|', ...
                           '\[[a-z]\]|\^)(?= ?([(\[]|$))'], "$1");

  margin = regexp (form, '(?<=N) ?\(?\+/?- ?N\)?$', "once");
  if (! isempty (margin) && strcmp (kind, "estimate") && numel (places) == 2)
    [form, code(6)] = deal (form(1:margin-1), places(2));
  endif

  if (strcmp (kind, "interval"))
    signs = read_interval (form);
    signs = [zeros(! isempty (signs)), signs];
  elseif (strcmp (kind, "limit"))
    signs = [read_limit(form), 0, 0];
  else
    signs = read_estimate (form);
  endif
  if (numel (signs) != 3 || code(4) > 2)
    code = [];
  else
    has_number = signs != 0;
    signs(has_number) .*= places(1:nnz (has_number));
    code(1:3) = signs;
    code(isnan (code)) = 0;
  endif
endfunction

## Each of these gives a sign for each value that it reads, or [].  It is 0 for
## one that is missing, and NaN for a number that only bounds it.

function signs = read_estimate (form)
  signs = [];
  last = regexp (form, '^([-+] ?)?N', "end", "once");
  if (isempty (last))
    return;
  endif
  rest = form(last+1:end);
  if (isempty (rest))
    limits = [0, 0];
  elseif (regexp (rest, '^( ?[(\[]|[,;]? )', "once"))
    limits = read_interval (regexprep (rest, '^[,;]', ""));
  else
    return;
  endif
  signs = [read_limit(form(1:last)), limits];
endfunction

function signs = read_interval (form)
  form = regexprep (form, '^[ (\[]+|[ )\]]+$', "");
  signs = [];
  if (is_form (form, __sirs.sheet.missing_pattern ()))
    signs = [0, 0];
    return;
  elseif (strcmp (form, "-N -N"))  # The second dash could be a sign, or not.
    return;
  endif
  for separator = {' ?(to|[,;:~]|bis|and) ?| a ', ' ?- ?', ' '}
    [from, to] = regexp (form, separator{1});
    for n = find (from > 1 | form(from) == "," | form(from) == ";")
      signs = [read_limit(form(1:from(n)-1)), read_limit(form(to(n)+1:end))];
      if (numel (signs) == 2)
        return;
      endif
    endfor
  endfor
  signs = [];
endfunction

function sign = read_limit (form)
  if (is_form (form, '(\+ ?)?N'))
    sign = 1;
  elseif (is_form (form, '- ?N'))
    sign = -1;
  elseif (is_form (form, '[<>]=? ?-?N'))
    sign = NaN;
  elseif (isempty (form)
          || is_form (form, ['[-+]?inf(inity)?|', ...
                             __sirs.sheet.missing_pattern()]))
    sign = 0;
  else
    sign = [];
  endif
endfunction

function answer = is_form (form, pattern)
  answer = ! isempty (regexp (form, ['^(?:', pattern, ')$'], "once"));
endfunction
