## Merge the user's REQUEST with the paper's values for a figure or table.
##
## EXHIBIT.options has a row {name, role, paper's value} for each option that
## needs one.  The roles are:
##
##   one       a single value, as for every option with no row
##   list      a value a panel or column
##   range     the values along an axis; two values are its ends
##   fixed     the paper's value alone
##   compared  the exhibit shows every value
##   gradual   any waning but sudden, which the exhibit shows besides or cannot
##   unused    no bearing on the result
##
## A named option that does not suit its role is an error.  A stored one gives
## way, so that one model serves every exhibit.  EXTRAS holds the values of the
## options that are no field of a model.

function [m, extras] = exhibit_model (caller, exhibit, request)
  m = request.model;
  unset = sirs_model ();
  for row = exhibit.options'
    [name, role, paper] = row{:};
    is_named = any (strcmp (name, request.named));
    if (! is_named && (! any (strcmp (name, request.stored))
                       || gives_way (role, m.(name), unset.(name))))
      m.(name) = paper;
    elseif (strcmp (role, "unused"))
      warning ("sirs:no-effect", "%s: %s has no effect on %s", caller, name,
               exhibit.name);
      m.(name) = paper;
    else
      m.(name) = fit_role (exhibit.name, name, role, m.(name), paper);
    endif
    if (strcmp (role, "range") && numel (m.(name)) == 2)
      m.(name) = axis_values (m, m.(name)(1), m.(name)(2));
    endif
  endfor

  roles = exhibit.options(:,2);
  vectors = exhibit.options(ismember (roles, {"list", "range"}), 1);
  for name = setdiff ({"R0", "omega", "sigma", "p", "gamma", "mu", "efficacy"},
                      vectors)(:)'
    if (numel (m.(name{1})) > 1)
      refuse ("%s must be one number in %s, not %d", name{1}, exhibit.name,
              numel (m.(name{1})));
    endif
  endfor
  m = fit_classes (exhibit, m, request.named, vectors);
  others = setdiff (fieldnames (m), fieldnames (unset));
  extras = cellfun (@(name) m.(name), others, "UniformOutput", false);
  m = rmfield (m, others);
endfunction

## A model stores every default, so k = Inf, or a default where the paper has a
## list, is no sign of the user's wish.
function answer = gives_way (role, value, default)
  switch (role)
    case "one"
      answer = isequal (value, Inf);
    case "list"
      answer = isequal (value, default);
    case "range"
      answer = isscalar (value);
    case "gradual"
      answer = strcmp (value, "sudden");
    otherwise
      answer = true;
  endswitch
endfunction

function value = fit_role (where, name, role, value, paper)
  switch (role)
    case "list"
      if (! (isnumeric (value) || islogical (value)))
        refuse ("%s must be given in real numbers, not as a %s", name,
                class (value));
      elseif (numel (value) > 8)
        error ("sirs:too-large", "%s has room for 8 values of %s, not %d",
               where, name, numel (value));
      endif
      value = value(:).';
    case "range"
      value = unique (value(:))';
      if (value(end) - value(1) <= 1e-6 * max (1, value(end)))
        refuse (["%s is an axis of %s, so it must be a range such as ", ...
                 "[low, high], not just %g"], name, where, value(1));
      endif
    case "fixed"
      if (! isequal (value, paper))
        refuse ("%s must be %s in %s, not %s", name, num2str (paper), where,
                num2str (value));
      endif
    case "compared"
      refuse ("%s shows each %s, so leave that option out", where, name);
    case "gradual"
      if (strcmp (value, "sudden"))
        refuse (["waning must be \"exponential\" or \"linear\" in %s, ", ...
                 "where it names the gradual curve"], where);
      endif
  endswitch
endfunction

## Drop the paper's sigma and p where the user's classes have none.
function m = fit_classes (exhibit, m, named, vectors)
  if (! isempty (m.rates))
    if (any (strcmp ("sigma", vectors)))
      refuse (["sigma is an axis of %s, so it cannot take rates; give ", ...
               "omega and p, or a distribution"], exhibit.name);
    endif
    m.omega = m.sigma = m.p = [];
  elseif (has_smooth_law (m))
    if (any (strcmp ("p", named)))
      refuse ("p belongs to the two-point law, so leave it out for the %s law",
              m.distribution);
    endif
    m.p = [];
  endif
endfunction
