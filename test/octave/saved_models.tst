## Models that users have saved must open whole in every later release.  The
## fixtures were saved by the versions in their names: add to them, and never
## write them anew.

%!shared models, campaign_models, formats, folder
%! models.two_point = sirs_model (5, "sigma", 0.5);
%! models.listed = sirs_model (5, "rates", [4 1 0.2],
%!                             "fractions", [0.2 0.5 0.3],
%!                             "strategy", "informed");
%! models.swept = sirs_model ("R0", 2:4, "sigma", [0.5; 1], "distribution",
%!                            "gamma",
%!                            "waning", "linear", "k", 8, "efficacy", 0.9,
%!                            "strategy", "informed");
%! campaign_models.grouped = ...
%!   sirs_model (2, "efficacy", 0.7, "waning", "weibull", "shape", 2,
%!               "infection", struct ("efficacy", 0.95, "omega", 0.8,
%!                                    "waning", "exponential"),
%!               "severe", struct ("efficacy", 0.9, "omega", 0.5,
%!                                 "waning", "logistic", "shape", 30),
%!               "seasonality", 0.2, "peak_date", "15 Jan", "imports", 1e-3,
%!               "population", [3 1], "contacts", [10 1; 3 2],
%!               "uptake", [0.4 0.8], "severity", [0.002 0.02]);
%! campaign_models.swept = ...
%!   sirs_model (2, "waning", "logistic", "shape", [5 30], "uptake", [0.7; 0.9],
%!               "infection", struct ("omega", [0.5 1], "waning", "weibull",
%!                                    "shape", 3));
%! campaign_models.today = ...
%!   sirs_model (campaign_models.grouped, "observed", [0.001 0.002],
%!               "current", {"campaigns", {[], "1 Oct"}, "uptake", [0 0.7]},
%!               "response", [1 0.8], "names", {"Børn", "65+"});
%! formats = {"-text", "text"; "-binary", "binary"; "-v7", "mat"};
%! folder = fullfile (fileparts (which ("odd_values")), "..", "fixtures");

%!test  # a model survives save and load
%! file = tempname ();
%! unwind_protect
%!   for format = formats(:, 1)'
%!     save (format{1}, file, "models", "campaign_models");
%!     assert (load (file), struct ("models", models,
%!                                  "campaign_models", campaign_models));
%!   endfor
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect

%!test  # those of version 1.0.0 keep every field, and their meaning
%! for extension = formats(:, 2)'
%!   saved = load (fullfile (folder, ["models-1.0.0." extension{1}]));
%!   assert (structfun (@sirs_model, saved, "UniformOutput", false), models);
%!   assert (sirs_critical_supply (saved.two_point), 2.765795020702, -1e-9);
%!   assert (sirs_critical_supply (saved.listed), 2.19596934799076, -1e-9);
%! endfor

%!test  # so do those of version 1.1.0, which set every field that it added
%! for extension = formats(:, 2)'
%!   saved = load (fullfile (folder, ["models-1.1.0." extension{1}]));
%!   assert (structfun (@sirs_model, saved, "UniformOutput", false),
%!           rmfield (campaign_models, "today"));
%!   autumn = {saved.grouped, "campaigns", "1 Oct"};
%!   assert (sirs_reproduction_number (autumn{:}), 1.53144194372, -1e-9);
%!   assert (sirs_impact (autumn{:}), 0.735004, 1e-4);
%!   assert (sirs_critical_supply (saved.swept),
%!           [0.659915394582, 0.54647820411; 0.549476920747, 0.511809816682],
%!           -1e-9);
%!   assert (sirs_endemic_level (saved.swept)(1, :),
%!           [0.00533887152763, 0.0104867107557], -1e-9);
%! endfor
%! added = setdiff (fieldnames (saved.grouped),
%!                  fieldnames (load (fullfile (folder,
%!                                              "models-1.0.0.text")).listed));
%! assert (! any (cellfun (@(name) isempty (saved.grouped.(name)), added)));

%!test  # and those of version 1.2.0
%! for extension = formats(:, 2)'
%!   saved = load (fullfile (folder, ["models-1.2.0." extension{1}]));
%!   ## Octave 6 reads only ASCII from the MAT-files of later versions.
%!   if (strcmp (extension, "mat") && compare_versions (version (), "7", "<"))
%!     saved.today.names{1} = "Børn";
%!   endif
%!   assert (sirs_model (saved.today), campaign_models.today);
%!   assert (sirs_model (saved.drawn), saved.drawn);
%!   winter = {"start", "1 Aug", "years", 1, "uptake", [0.3 0.7]};
%!   assert (sirs_impact (saved.today, winter{:}, "campaigns", "1 Oct"), 0.7545, 1e-3);
%!   assert (sirs_impact (saved.drawn, "uptake", 0.5), [0.34136; 0.36557; 0.34570], 1e-4);
%! endfor
%! added = setdiff (fieldnames (saved.today),
%!                  fieldnames (load (fullfile (folder, "models-1.1.0.text")).grouped));
%! assert (added', {"current", "names", "observed", "response"});
%! assert (! any (cellfun (@(name) isempty (saved.today.(name)), added)));
