## Add to the ROLES of the columns what their names say of each other.  A name
## such as "flu A lower" beside "flu A" is that column's limit, whatever else it
## seems to say.  The new fields have a column for each of the sheet's:
##
##   limits    whether it is a lower limit, an upper one, or both
##   namesake  the column of numbers that it is named after, or 0

function roles = match_limit_names (sheet, roles)
  words = strtrim (strrep (roles.words, " %", ""));
  is_limit = roles.lower | roles.upper | roles.interval;
  owners = find (! is_limit & ! cellfun ("isempty", words));
  owners = owners(is_unique (words(owners)));
  cells = __sirs.sheet.plain (__sirs.sheet.top_rows (sheet, owners));
  owners = owners(any (__sirs.sheet.matches (cells, '^[-.\d]'), 1));

  ## The longest name that fits is found first, as words come off the end.
  roles.namesake = zeros (size (words));
  start = words;
  while (any (open = ! roles.namesake & ! cellfun ("isempty", start)))
    start(open) = regexprep (start(open), ' ?[^ ]+$', "");
    [~, found] = ismember (start(open), words(owners));
    roles.namesake(open) = [0, owners](found + 1);
  endwhile

  at = find (roles.namesake & ! is_limit);
  rest = cellfun (@(name, start) ["ve", name(numel (start)+1:end)], words(at),
                  start(at), "UniformOutput", false);
  of_rest = __sirs.effectiveness.classify (rest);
  roles.limits = [roles.lower; roles.upper; roles.interval];
  roles.limits(:, at) = [of_rest.lower; of_rest.upper; of_rest.interval];
endfunction

function answer = is_unique (names)
  [~, ~, id] = unique (names);
  answer = accumarray (id(:), 1)(id) == 1;
endfunction
