## Merge the user's REQUEST with the paper's values for a figure or table.
##
## DEFINITION.options has a row {name, role, paper's value} for each option that
## needs one.  The name "*" stands for every field of a model that has no row.
## The roles are:
##
##   one       a single value, as for every option with no row
##   list      a value a panel or column
##   range     the values along an axis; two values are its ends
##   fixed     the paper's value alone
##   compared  every value is shown
##   gradual   any waning but sudden, which is shown anyway or cannot be
##   stepped   a gradual waning that has a ladder
##   unused    no bearing on the result
##   omitted   a bearing that the figure cannot show
##
## Seasons, imports, severity and today's programme are unused, unless they have
## a row.
##
## A named option that does not suit its role is an error.  One stored in the
## model is replaced by the paper's value, so that one model serves every figure
## and table.  EXTRAS holds the values of the options that a model lacks.
## LEFT_OUT names the omitted ones that were replaced, for the caption.

function [m, extras, left_out] = choose_model (caller, definition, request)
  m = request.model;
  defaults = sirs_model ();
  options = expand_wildcard (definition.options, fieldnames (defaults));
  for name = {"severe", "severity", "observed", "current", "seasonality", ...
              "peak_date", "imports"}
    if (! any (strcmp (name, options(:,1))))
      options(end+1,:) = {name{1}, "unused", defaults.(name{1})};
    endif
  endfor
  left_out = {};
  for row = options'
    [name, role, paper] = row{:};
    is_named = any (strcmp (name, request.named));
    if (strcmp (role, "omitted") && any (m.(name)(:) != paper))
      left_out{end+1} = name;
    endif
    if (! is_named && (! any (strcmp (name, request.stored))
                       || is_replaced (role, m.(name), defaults.(name))))
      m.(name) = paper;
    elseif (strcmp (role, "unused"))
      ## Naming today's programme has also set the model's uptake.
      what = merge (strcmp (name, "current"), "the calendar of current", name);
      warning ("sirs:no-effect", "%s: %s has no effect on %s", caller, what,
               definition.name);
      m.(name) = paper;
    else
      m.(name) = check_role (definition.name, name, role, m.(name), paper);
    endif
    if (strcmp (role, "range") && numel (m.(name)) == 2)
      m.(name) = __sirs.figures.axis_values (m, m.(name)(1), m.(name)(2));
    endif
  endfor

  if (! isempty (m.observed))
    m.severity = [];
  endif

  roles = definition.options(:,2);
  vectors = definition.options(ismember (roles, {"list", "range"}), 1);
  not_swept = [{"rates", "fractions", "current"}, ...
               __sirs.model.group_fields(m)]';
  for name = setdiff (fieldnames (defaults), [vectors; not_swept])(:)'
    check_one (definition.name, name{1}, m.(name{1}));
  endfor
  m = adapt_to_classes (definition, m, request.named, vectors);
  others = setdiff (fieldnames (m), fieldnames (defaults));
  extras = cellfun (@(name) m.(name), others, "UniformOutput", false);
  m = rmfield (m, others);
endfunction

function check_one (where, name, value)
  if (isstruct (value))
    for [inner, field] = value
      check_one (where, [name "." field], inner);
    endfor
  elseif (isnumeric (value) && ! isscalar (value) && ! size_equal (value, []))
    __sirs.errors.refuse ("%s must be one number in %s, not %d", name, where,
                          numel (value));
  elseif (isnumeric (value) && any (isnan (value)))
    __sirs.errors.refuse ("%s must not be NaN", name);
  endif
endfunction

function answer = has_ladder (waning)
  answer = any (strcmp (waning, {"exponential", "linear"}));
endfunction

function options = expand_wildcard (options, fields)
  is_wildcard = strcmp (options(:,1), "*");
  if (any (is_wildcard))
    others = fields(! ismember (fields, options(:,1)));
    options = [options(! is_wildcard,:)
               others, repmat(options(is_wildcard,2:3), size (others))];
  endif
endfunction

## True if the paper's value replaces a stored VALUE.  A model stores every
## default, so k = Inf, or a default where the paper has a list, is replaced.
function answer = is_replaced (role, value, default)
  switch (role)
    case "one"
      answer = isequal (value, Inf);
    case "list"
      answer = isequal (value, default);
    case "range"
      answer = isscalar (value);
    case "gradual"
      answer = strcmp (value, "sudden");
    case "stepped"
      answer = ! has_ladder (value);
    otherwise
      answer = true;
  endswitch
endfunction

## VALUE in the shape that its ROLE needs, or an error.
function value = check_role (where, name, role, value, paper)
  switch (role)
    case "list"
      if (! (isnumeric (value) || islogical (value)))
        __sirs.errors.refuse ("%s must be given in real numbers, not as a %s",
                              name, class (value));
      elseif (numel (value) > 8)
        error ("sirs:too-large", "%s has room for 8 values of %s, not %d",
               where, name, numel (value));
      endif
      value = value(:).';
    case "range"
      value = unique (value(:))';
      if (value(end) - value(1) <= 1e-6 * max (1, value(end)))
        __sirs.errors.refuse (["%s is an axis of %s, so it must be a ", ...
                               "range such as [low, high], not just %g"],
                              name, where, value(1));
      endif
    case "fixed"
      if (! isequal (value, paper))
        __sirs.errors.refuse ("%s must be %s in %s, not %s", name,
                              num2str (paper), where, num2str (value));
      endif
    case "omitted"
      if (! isequal (value, paper))
        error ("sirs:unsupported",
               ["%s shows equilibria of a closed population, so it cannot ", ...
                "take %s; sirs_impact gives the long run with it"],
               where, name);
      endif
    case "compared"
      __sirs.errors.refuse ("%s shows each %s, so leave that option out",
                            where, name);
    case "gradual"
      if (strcmp (value, "sudden"))
        __sirs.errors.refuse (["waning cannot be \"sudden\" in %s, where ", ...
                               "it names the gradual curve"], where);
      endif
    case "stepped"
      if (! has_ladder (value))
        __sirs.errors.refuse (["waning must be \"exponential\" or ", ...
                               "\"linear\" in %s, where it names the ", ...
                               "gradual curve of a ladder"], where);
      endif
  endswitch
endfunction

## Drop the paper's sigma and p where the user's classes have none.
function m = adapt_to_classes (definition, m, named, vectors)
  if (! isempty (m.rates))
    if (any (strcmp ("sigma", vectors)))
      __sirs.errors.refuse (["sigma is an axis of %s, so it cannot take ", ...
                             "rates; give omega and p, or a distribution"],
                            definition.name);
    endif
    m.omega = m.sigma = m.p = [];
  elseif (__sirs.model.has_smooth_law (m))
    if (any (strcmp ("p", named)))
      __sirs.errors.refuse (["p belongs to the two-point law, so leave it ", ...
                             "out for the %s law"], m.distribution);
    endif
    m.p = [];
  endif
endfunction
