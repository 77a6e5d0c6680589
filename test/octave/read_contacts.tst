## sirs_read_contacts, on matrices and populations as they are published.

%!function varargout = read (matrix, population, varargin)
%!  [varargout{1:max (nargout, 1)}] = with_files (@sirs_read_contacts,
%!                                                {matrix, population},
%!                                                varargin{:});
%!endfunction

%!function text = labelled (labels, separator = ";")
%!  text = strrep (sprintf ("@%s@%s@%s\n%s@8@6@1\n%s@2@9@1.5\n%s@1@4.5@2\n",
%!                          labels{:}, labels{:}), "@", separator);
%!endfunction

%!shared C, n, matrix, names
%! C = [8 6 1; 2 9 1.5; 1 4.5 2];
%! n = [2000, 6000, 2000];
%! matrix = labelled ({"0-19", "20-64", "65+"});
%! names = {"0 to 19", "20 to 64", "65 and over"};

%!test  # labels of ages
%! for labels = {{"0-19", "20–64", "65+"}, {"[0,20)", "[20,65)", "[65,Inf)"}, ...
%!               {"0 to 19", "20 to 64", "≥65"}, {"0", "20", "65"}, ...
%!               {"<20", "20-64", ">64"}, {"0-20", "20-65", ">65"}, ...
%!               {"0", "20", "65+"}, {"X0.19", "X20.64", "X65."}, ...
%!               {"00_19", "20_64", "65plus"}, {"Y_LT20", "Y20-64", "Y_GE65"}}
%!   for separator = ",;\t "
%!     [contacts, ~, got] = read (labelled (labels{1}, separator), n);
%!     assert (isequal ({contacts, got}, {C, names}), [labels{1}{:}, separator]);
%!   endfor
%! endfor
%! [~, ~, got] = read (labelled ({"Under 20 years", "Age 20-64", ...
%!                                "65 years and over"}), n);
%! assert (got, names);
%!test  # layouts
%! for text = {"8,6,1\n2,9,1.5\n1,4.5,2", "  8  6    1\n  2  9  1,5\n  1 4,5   2", ...
%!             "V1,V2,V3\n8,6,1\n2,9,1.5\n1,4.5,2", ...
%!             "0,1,2\n8,6,1\n2,9,1.5\n1,4.5,2", ...
%!             ",0,1,2\n0,8,6,1\n1,2,9,1.5\n2,1,4.5,2", ...
%!             "\"\",V1,V2,V3\n1,8,6,1\n2,2,9,1.5\n3,1,4.5,2", ...
%!             "a b c\na 8 6 1\nb 2 9 1.5\nc 1 4.5 2", ...
%!             "0 20 65\n0 8 6 1\n20 2 9 1.5\n65 1 4.5 2", ...
%!             "0,0,20,65\n0,8,6,1\n20,2,9,1.5\n65,1,4.5,2", ...
%!             ["Contacts; 2020\n\n", matrix, "Source: nobody; 2021"], ...
%!             "65+,20-64,0-19,\n1,6,8,0-19\n1.5,9,2,20-64\n2,4.5,1,65+", ...
%!             ",c,a,b\na,1,8,6\nb,1.5,2,9\nc,2,1,4.5", ...
%!             ",0-19,20-64,65+\n65+,1,4.5,2\n20-64,2,9,1.5\n0-19,8,6,1", ...
%!             [",0-19,20-64,65+,Total\n0-19,8,6,1,15\n20-64,2,9,1.5,12.5\n", ...
%!              "65+,1,4.5,2,7.5\nTotal,11,19.5,4.5,35"]}
%!   assert (isequal (read (text{1}, n), C), text{1});
%! endfor
%!assert (read ("1,2,3\n2,5,6\n3,6,9", [1 1 1]), [1 2 3; 2 5 6; 3 6 9])
%!assert (read ("12", 5), 12)
%!assert (nthargout (3, @read, "# columns: 2\n 8 6\n 2 9\n", [1 3]),
%!        {"Group 1", "Group 2"})
%!error <"2" lies outside the matrix> read ("1,2,,5,6\n3,4,,7,8", [1 1])
%!error <lines 1 to 2 are 2 rows of 3> read ("8,6,1\n2,9,1.5", n)
%!error <for the matrix, line 3, column 3: "NA" is no number of contacts>
%! read (strrep (matrix, "9;1.5", "NA;1.5"), n);
%!error <"05-Sep" is no band of ages> read (labelled ({"0-4", "05-Sep", "10+"}), n)
%!error <"30-64" does not start where "0-19" ends>
%! read (labelled ({"0-19", "30-64", "65+"}), n);
%!error <must be the same groups>
%! read (regexprep (matrix, "0-19;20-64", "0-17;18-64"), n);

%!test  # populations
%! for text = {"2000\n6000\n2000", "2000,6000,2000", "0,2000\n1,6000\n2,2000", ...
%!             "0,2000,0.2\n20,6000,0.6\n65,2000,0.2", ...
%!             "Age,2020\n65+,2000\n0-19,2000\n20-64,6000\nTotal,10000", ...
%!             "age;people\n0-19;2.000\n20-64;6.000\n65+;2.000\n;10.000", ...
%!             ["Age,Males,Females,Persons\nAll ages,5000,5000,10000\n", ...
%!              "0-9,500,400,900\n10-19,500,600,1100\n20-64,3000,3000,6000\n", ...
%!              "65+,1000,1000,2000\n65-79,700,700,1400\n80+,300,300,600"], ...
%!             "0-19,900,1100,2000\n20-64,2500,3500,6000\n65+,800,1200,2000", ...
%!             "Country,All ages,0-9,10-19,20-64,65+\nX,10000,900,1100,6000,2000", ...
%!             "sex,0-19,20-64,65+\nM,900,2500,800\nF,1100,3500,1200", ...
%!             ["age,sex,value\n0-19,M,900\n0-19,F,1100\n20-64,M,2500\n", ...
%!              "20-64,F,3500\n65+,M,800\n65+,F,1200"], ...
%!             ["age,sex,n\n0-19,1,900\n0-19,2,1100\n20-64,1,2500\n", ...
%!              "20-64,2,3500\n65+,1,800\n65+,2,1200"], ...
%!             ["age,geo,TIME_PERIOD,OBS_VALUE\nTOTAL,SE,2020,10000\n", ...
%!              "UNK,SE,2020,0\nY20-64,SE,2020,6000\nY_GE65,SE,2020,2000\n", ...
%!              "Y_LT20,SE,2020,2000"], ...
%!             ["Age,2020\nLess than 20 years,2000\nFrom 20 to 64 years,6000\n", ...
%!              "65 years or over,2000"], ...
%!             "Age,2020\nTotal,10000\nunter 20 Jahr,2000\n20-64,6000\n65+,2000", ...
%!             "age,2020\n0,2000\n20,6000\n65,2000", ...
%!             "Age,n\n,-\n19 and under,2000\n20-64,6000\n65+,2000", ...
%!             ["Year,Population aged 0-19,Population aged 20-64,", ...
%!              "Population aged 65+\n2020,2000,6000,2000"], ...
%!             ["age,n\n", sprintf("%d,%d\n", [0:84; 100 + 0 * (0:19), ...
%!                                             100 + 100 * (20:64 < 35), ...
%!                                             100 + 0 * (65:84)])]}
%!   [~, people] = read (matrix, text{1});
%!   assert (isequal (people, n), text{1});
%! endfor
%!test
%! [~, people, got] = read (labelled ({"young", "adult", "old"}),
%!                          "group,n\nOld,3\nYoung,2\nAdult,6", "person", "row");
%! assert ({people, got}, {[2 6 3], {"young", "adult", "old"}});
%!error <give them the same names>
%! read (labelled ({"young", "adult", "old"}), "group,n\nold,3\nyoung,2\nadults,6");
%!test  # a matrix without labels rises in age, however the population is sorted
%! [contacts, people] = read ("8,6,1\n2,9,1.5\n1,4.5,2",
%!                            "65+,2001\n20-64,6000\n0-19,2000");
%! assert ({contacts, people}, {C, [2000 6000 2001]});
%!test  # one of the two has an open last band
%! [~, ~, got] = read (strrep (matrix, "65+", "65-79"), "0-19,2\n20-64,6\n65+,2");
%! assert (got, names);
%! [~, ~, ~, notes] = read (matrix, "0-19,2\n20-64,6\n65-69,2");
%! says ([notes{:}], "nobody aged 70 or over");
%!error <"M" counts one sex alone> read (matrix, "age,M,F\n0-19,2,\n20-64,6,\n65+,2,")
%!error <"20-64" has a row for one sex>
%! read (matrix, "age,sex,n\n0-19,M,1\n0-19,F,1\n20-64,M,3\n65+,M,1\n65+,F,1");
%!error id=sirs:too-large read (matrix, sprintf ("%g-%g,5\n", [0:1e3; 1:1001] / 10))
%!test  # the population runs further than the matrix, at both ends
%! [~, people, got, notes] = read (labelled ({"5-19", "20-64", "65-79"}),
%!                                 "0-4,7\n5-19,2\n20-64,6\n65-79,1\n80+,1");
%! assert ({people, got{3}}, {[2 6 2], "65 and over"});
%! says ([notes{:}], "under 5 are left out", "added to it");
%!test
%! text = ["year,age,n\n", sprintf("%d,0-19,2\n%d,20-64,6\n%d,65+,2\n",
%!                                 kron ([2019, 2020], [1 1 1]))];
%! fail ("read (matrix, text)", 'ages repeat.*differ in "year"');
%! assert (nthargout (2, @read, matrix, text, "where", {"year", 2020}), [2 6 2]);
%!test
%! text = "age,a,b,total\n0-19,1,1,2\n20-64,2,4,6\n65+,1,1,2";
%! assert (nthargout (2, @read, matrix, text, "count", {"a", "b"}), [2 6 2]);
%! fail ('read (matrix, text, "count", 2:4)', "count people twice");
%!error <"a", "b", and each could be the number of people; choose with "count">
%! read (matrix, "age,a,b\n0-19,1,3\n20-64,5,4\n65+,1,1");
%!error <starts at age 20, and none> read (matrix, "0-24,2\n25-64,6\n65+,2")
%!error <for the population, line 3.*spans other bands, but is not their sum>
%! read (matrix, "0-19,2\n20-64,6\n65+,2\n65-79,1");
%!error <"unknown" is no band of ages.*"exclude">
%! read (matrix, "age,n\n0-19,2\n20-64,6\n65+,2\nunknown,1");
%!error <"" is no number of people> read (matrix, "age,n\n0-19,2\n20-64,\n65+,2")
%!error <line 2 holds no number of people> read (matrix, "Age;n\n0-19;many")
%!error <3 groups, and the population 4> read (matrix, [1 2 3 4])
%!error <"20 to 64" has 0 people> read (matrix, [1 0 1])
%!error <give the population after> sirs_read_contacts ("a.csv")

%!test  # pooling, by hand
%! [contacts, people, got] = read (matrix, n, "pool", [0 20]);
%! assert (contacts, [8, 7; (6 * 2 + 2 * 1) / 8, (6 * 10.5 + 2 * 6.5) / 8], -1e-15);
%! assert ({people, got}, {[2000 8000], {"0 to 19", "20 and over"}});
%! assert (read ("8,6,1\n2,9,1.5\n1,4.5,2", n, "ages", [0 20 65], "pool", [0 20]),
%!         contacts);
%!error <pool must start at 0, and list ages> read (matrix, n, "pool", [0 18])
%!error <ages is \[0 18 65\], but> read (matrix, n, "ages", [0 18 65])
%!error <"pool" needs the bands' ages>  # 0, 1, 2 only number the rows
%! read ("8,6,1\n2,9,1.5\n1,4.5,2", "0,2\n1,6\n2,2", "pool", [0 2]);

%!test
%! text = sprintf ("%g,%g,%g\n", C);
%! assert (read (text, n, "person", "column"), C);
%! assert (read (text, n, "person", "row"), C');
%! assert_warning (@() read (text, n), "sirs:contacts");

%!testif ; ! isempty (available_graphics_toolkits ())
%! [words, seen] = shown (@with_files, @sirs_read_contacts,
%!                        {strrep(matrix, "8;6", "8;7"), n});
%! ## 2000 more contacts are reported than received, of 48000 between groups.
%! says (regexprep (words, ' +', " "), "0 to 19 2000 20% 16 ", "4.2% out of balance");
%! assert (all (ismember ({"4.5", "65 and over"}, seen.texts)));
