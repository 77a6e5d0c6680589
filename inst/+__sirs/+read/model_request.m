## Read the arguments that follow an id: an R0 or a model, then options.
##
## The result has the model, checked as by sirs_model, and the names of the
## options that the call has named and that its model has stored.  Those of
## OPTIONS that a model lacks become further fields of it, unchecked.

function request = model_request (caller, args, options = {})
  fields = fieldnames (sirs_model ())';
  extra = setdiff (options, fields)(:)';
  known = [fields, {"beta"}, extra];
  spell = @(name) known(strcmpi (name, known));
  named = stored = {};
  extras = struct ();

  ## The user counts arguments from the id.
  offset = 1;
  if (isempty (args)
      || (is_name (args{1})
          && (mod (numel (args), 2) == 0 || ! isempty (spell (args{1})))))
    args = [{struct()}, args];
    offset = 0;
  endif

  by_group = __sirs.model.group_fields (struct ("contacts",
                                                {given_contacts(args)}));
  if (isstruct (args{1}) && isscalar (args{1}))
    for [value, name] = args{1}
      args{1}.(name) = orient (name, value, by_group);
      if (is_set (value))
        stored = [stored, spell(name)];
      endif
    endfor
  else
    args{1} = orient ("R0", args{1}, by_group);
    named = {"R0"}(is_set (args{1}));
  endif

  is_extra = false (size (args));
  for n = 2:2:numel (args)
    if (! is_name (args{n}))
      __sirs.errors.refuse ("argument %d must be the name of an option, not %s",
                            n + offset, __sirs.errors.describe_value (args{n}));
    elseif (n < numel (args))
      args{n+1} = orient (args{n}, args{n+1}, by_group);
      name = spell (args{n});
      named = setdiff (named, name)(:)';
      if (is_set (args{n+1}))
        named = [named, name];
      endif
      if (any (strcmpi (args{n}, extra)))
        extras.(name{1}) = args{n+1};
        is_extra(n:n+1) = true;
      endif
    endif
  endfor

  ## sirs_model above has raised sirs:not-built if the compiled part is missing.
  request.model = __sirs__ (caller, args{! is_extra});
  for [value, name] = extras
    request.model.(name) = value;
  endfor
  request.named = strrep (named, "beta", "R0");
  request.stored = strrep (stored, "beta", "R0");
endfunction

## As in the compiled part, empty text is a name, though of no option.
function answer = is_name (value)
  answer = __sirs.read.is_word (value) || strcmp ({value}, "");
endfunction

function answer = is_set (value)
  answer = ! (isnumeric (value) && size_equal (value, []));
endfunction

## Unchecked.  The last that is given counts.
function contacts = given_contacts (args)
  pairs = args(2:end);
  if (isstruct (args{1}) && isscalar (args{1}))
    pairs = [[fieldnames(args{1}), struct2cell(args{1})]'(:)', pairs];
  endif
  at = 2 * find (strcmpi (pairs(1:2:end-1), "contacts"), 1, "last");
  contacts = [pairs(at), {[]}]{1};
endfunction

## Give each option that may be a vector a dimension of its own, so that any
## two broadcast, unless it goes BY_GROUP.  The size is checked first, so a huge
## range is not expanded.
function value = orient (name, value, by_group)
  dimension = struct ("sigma", 1, "R0", 2, "beta", 2, "supply", 2, "p", 3,
                      "efficacy", 4, "omega", 5, "gamma", 6, "mu", 7,
                      "shape", 8, "uptake", 9, "severity", 10,
                      "seasonality", 11, "peak_date", 12, "imports", 13,
                      "response", 14, "observed", 15);
  names = setdiff (fieldnames (dimension), by_group);
  is_it = strcmpi (name, names);
  if (! any (is_it) || ! (isnumeric (value) || islogical (value))
      || ! is_set (value))
    return;
  elseif (numel (value) > 1000)
    error ("sirs:too-large", "%s holds %d values, and the limit here is 1000",
           names{is_it}, numel (value));
  elseif (isempty (value) || numel (value) != max (size (value)))
    __sirs.errors.refuse ("%s must be a number or a vector, not a %s array",
                          names{is_it}, sprintf ("x%d", size (value))(2:end));
  elseif (any (isnan (value(:))))
    __sirs.errors.refuse ("%s must not be NaN", names{is_it});
  elseif (isreal (value))
    value = reshape (full (double (value)),
                     [ones(1, dimension.(names{is_it}) - 1), numel(value), 1]);
  endif
endfunction
