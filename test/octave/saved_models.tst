## Models that users have saved must open whole in every later release.  The
## fixtures were saved by version 1.0.0: add to them, and never write them anew.

%!shared models, formats
%! models.two_point = sirs_model (5, "sigma", 0.5);
%! models.listed = sirs_model (5, "rates", [4 1 0.2],
%!                             "fractions", [0.2 0.5 0.3],
%!                             "strategy", "informed");
%! models.swept = sirs_model ("R0", 2:4, "sigma", [0.5; 1], "distribution",
%!                            "gamma",
%!                            "waning", "linear", "k", 8, "efficacy", 0.9,
%!                            "strategy", "informed");
%! formats = {"-text", "text"; "-binary", "binary"; "-v7", "mat"};

%!test  # a model survives save and load
%! file = tempname ();
%! unwind_protect
%!   for format = formats(:, 1)'
%!     save (format{1}, file, "-struct", "models");
%!     assert (load (file), models);
%!   endfor
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect

%!test  # those of version 1.0.0 keep every field, and their meaning
%! folder = fullfile (fileparts (which ("odd_values")), "..", "fixtures");
%! for extension = formats(:, 2)'
%!   saved = load (fullfile (folder, ["models-1.0.0." extension{1}]));
%!   assert (structfun (@sirs_model, saved, "UniformOutput", false), models);
%!   assert (sirs_critical_supply (saved.two_point), 2.765795020702, -1e-9);
%!   assert (sirs_critical_supply (saved.listed), 2.19596934799076, -1e-9);
%! endfor
