## A caption shows the fields that a model has beyond the paper's, if set.

## Stands in for sirs_model, with two more fields.
%!function m = sirs_model ()
%!  m = __sirs__ ("sirs_model");
%!  m.number = 1;
%!  m.group = [];
%!endfunction

%!test
%! m = sirs_model ();
%! assert (__sirs.model.describe (m, {"omega"}), "omega = 1");
%! m.number = 0.6;
%! m.group = struct ("omega", 2);
%! assert (__sirs.model.describe (m, {"omega"}),
%!         "omega = 1, number = 0.6, group (omega = 2)");
%! m.number = [1 2];
%! m.group = [];
%! assert (__sirs.model.describe (m, {}), "number as given");

%!test  # the peak of transmission is shown as it would be typed
%! for date = {"2 Jan", "1 Mar", "15 Dec", "31 Dec"}
%!   m = sirs_model ();
%!   m.peak_date = __sirs__ ("sirs_model", "peak_date", date{1}).peak_date;
%!   assert (__sirs.model.describe (m, {}), ["transmission peaks on " date{1}]);
%! endfor

%!test  # today's programme, a response and a count are shown, but not names
%! m = sirs_model ();
%! m.current = struct ("campaigns", 0.75, "uptake", 0.5);
%! [m.observed, m.severity, m.response, m.names] = deal (90, [], 0.8, {"All"});
%! assert (__sirs.model.describe (m, {}),
%!         "current as given, observed = 90, response = 0.8");
%! [m.population, m.contacts] = deal ([1 3], ones (2));
%! [m.observed, m.response] = deal ([10 90], [1 0.8]);
%! assert (__sirs.model.describe (m, {}),
%!         ["current as given, 2 contact groups (population = [0.25 0.75], ", ...
%!          "response = [1 0.8], observed = [10 90])"]);
