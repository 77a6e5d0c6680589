## sirs_read_cases, on tables as agencies and spreadsheets write them.

%!function data = read (text, varargin)
%!  data = with_files (@sirs_read_cases, {text}, varargin{:});
%!endfunction

## The periods of a table with this header, whose rows start with these texts.
%!function dates = periods (header, texts, varargin)
%!  dates = read ([header, ";cases\n", sprintf("%s;5\n", texts{:})],
%!                varargin{:}).dates;
%!endfunction

%!function cases = counts (separator, header, texts, varargin)
%!  lines = [num2cell(1:numel (texts)); texts];
%!  cases = read (strrep (["date@", header, "\n", ...
%!                         sprintf("2020-01-%02d@%s\n", lines{:})], "@", separator),
%!                varargin{:}).cases';
%!endfunction

%!test  # spellings of 5 and 12 January 2020, and of the 19th
%! for format = {"2020-01-%02d", "2020/1/%d", "202001%02d", "%02d/01/2020", ...
%!               "%d.1.2020", "1/%d/20", "%d Jan 2020", "%02d-JAN-20", ...
%!               "January %d, 2020", "Sun, %dth of January 2020", ...
%!               "%02dJAN2020", "%d. Januar 2020", "%d janvier 2020", ...
%!               "2020-01-%02dT00:00:00Z", "1/%d/2020 12:00:00 AM", ...
%!               "2020-01-%02d 00:00:00+01:00", "%d de enero de 2020"}
%!   texts = arrayfun (@(day) sprintf (format{1}, day), [19 5 12],
%!                     "UniformOutput", false);
%!   assert (isequal (periods ("date", texts), datenum (2020, 1, [5; 12; 19])
%!                                             + [-6, 0]), format{1});
%! endfor
%!assert (periods ("date", {"43835", "43842.5"})(:, 2), datenum (2020, 1, [5; 12]))
%!test  # months
%! for texts = {{"2020-02", "2020-03"}, {"Feb 2020", "März 2020"}, ...
%!              {"Feb-20", "Mar-20"}, {"2020M02", "2020M03"}, ...
%!              {"02/2020", "03/2020"}, {"202002", "202003"}, ...
%!              {"2020-02-01", "2020-03-01"}, {"2020-02-29", "2020-03-31"}}
%!   assert (periods ("date", texts{1}), datenum (2020, [2 2; 3 3], [1 29; 1 31]));
%! endfor
%!test  # ISO week 1 of 2020 began on Monday 30 December
%! for texts = {{"2020-W01", "2020-W02"}, {"2020W1", "2020W2"}, ...
%!              {"Week 1 2020", "Week 2 2020"}, {"KW 1/2020", "KW 2/2020"}, ...
%!              {"2020-01", "2020-02"}, {"202001", "202002"}, {"1/2020", "2/2020"}}
%!   assert (periods ("Year_week", texts{1}),
%!           datenum (2019, 12, [30 36; 37 43]));
%! endfor
%!test  # parts, in any order
%! weeks = datenum (2019, 12, [30 36; 37 43]);
%! assert (periods ("week;year", {"1;2020", "2;2020"}), weeks);
%! assert (periods ("Jahr;Monat;KW", {"2020;1;W01", "2020;1;W02"}), weeks);
%! assert (periods ("Month;Year", {"Dec;2019", "January;2020"}),
%!         datenum ([2019 2019; 2020 2020], [12 12; 1 1], [1 31; 1 31]));
%! assert (periods ("day;year;month", {"31;2020;1", "1;2020;2"}),
%!         datenum (2020, 1, [31 31; 32 32]));
%! assert (periods ("a;b", {"13;2020", "14;2020"}, "date", {"a", "b"}),
%!         weeks + 84);
%! assert (periods ("end;start", {"2020-01-09;2020-01-01"}),
%!         datenum (2020, 1, [1 9]));
%!error <neither a first and a last day>
%! periods ("a;b", {"1;2020", "2;2020"}, "date", {"a", "b"});

%!test  # 2014 has a week 53 under MMWR rules alone, and 2015 under ISO alone
%! assert (periods ("year;week", {"2014;53", "2015;1"}),
%!         datenum (2014, 12, [28 34; 35 41]));
%! assert (periods ("year;epiweek", {"2015;53", "2016;1"}),
%!         datenum (2015, 12, [28 34; 35 41]));
%! assert (periods ("year;MMWR week", {"2020;1"}), datenum (2019, 12, [29 35]));
%! assert (periods ("year;week", {"2020;1"}, "weeks", "mmwr"),
%!         datenum (2019, 12, [29 35]));
%!error <line 2, column "week": "53" is no week, since 2014 has no week 53>
%! periods ("year;week", {"2014;53"}, "weeks", "iso");
%!error <2016 has no week 53> periods ("week", {"2016-W53"})
%!error <has no week 0> periods ("week", {"2016-W00"})

%!test  # which day a date marks
%! days = {"2020-01-06", "2020-01-13"};
%! for header = {"week commencing", "WeekStart", "week of", "w/c"}
%!   assert (periods (header{1}, days), datenum (2020, 1, [6 12; 13 19]));
%! endfor
%! assert (periods ("date", days, "marks", "start")(1), datenum (2020, 1, 6));
%! assert (periods ("week start", days, "marks", "end")(1), datenum (2020, 1, 0));
%! assert (periods ("date", {"2020-02-15", "2020-03-15"}),
%!         datenum (2020, [1 2; 2 3], [16 15; 16 15]));
%!test  # a late report moves an edge, and a lost one leaves a gap
%! data = read (["date,cases\n", sprintf("2020-03-%02d,1\n", [1 8 17 24 31])]);
%! assert (data.dates, datenum (2020, 3, [-5 1; 2 8; 9 17; 18 24; 25 31]));
%! data = read (["date,cases\n", sprintf("2020-03-%02d,1\n", [7 14 28])]);
%! assert (data.dates, datenum (2020, 3, [1 7; 8 14; 22 28]));
%! says ([data.notes{:}], "a gap, from 15 Mar 2020 to 21 Mar 2020");
%!error <only one date> periods ("date", {"2020-01-05"})
%!error <91 days apart> periods ("date", {"2020-01-01", "2020-04-01"})
%!error <"2020-02-30" is no day> periods ("date", {"2020-02-23", "2020-02-30"})
%!error <is a week, but> periods ("date", {"2020-02-23", "2020-W09"})

%!error <line 2, column "date": "1/2/24" could have the day or the month first>
%! periods ("date", {"1/2/24", "2/2/24", "3/2/24"});
%!test
%! texts = {"1/2/24", "2/2/24", "3/2/24"};
%! assert (periods ("date", texts, "order", "dmy")(:, 1), datenum (2024, 2, 1:3)');
%! assert (periods ("date", texts, "order", "mdy")(:, 2), datenum (2024, 1:3, 2)');
%! assert (periods ("date", {"5/1/24", "12/1/24"})(:, 2), datenum (2024, 1, [5; 12]));
%!error <is no day of the calendar; see "order">
%! periods ("date", {"13/1/24", "1/20/24"});

%!assert (counts (",", "cases", {"", "X", "NA", "<5", "-", "*", "0", "7 (p)"}),
%!        [NaN(1, 6), 0, 7])
%!assert (counts (",", "n", {"\"1,204\"", "980"}), [1204, 980])
%!assert (counts (";", "n", {"1.204", "980"}), [1204, 980])
%!assert (counts ("\t", "n", {"1 204", "1'234'567", "1,23,456"}),
%!        [1204, 1234567, 123456])
%!assert (counts (";", "rate", {"1,204", "0,5", "1.200,5"}), [1.204, 0.5, 1200.5])
%!assert (counts (",", "rate", {"1.204", "2.5%", "1e-3"}), [1.204, 2.5, 1e-3])
%!assert (counts (" ", "rate", {"1,5", "NA", "2"}), [1.5, NaN, 2])
%!error <"1,204" could have a mark of thousands.*"decimal", "\."\)>
%! counts (";", "cases", {"1,204", "980"});
%!assert (counts (";", "cases", {"1,204", "980"}, "decimal", ","), [1.204, 980])
%!error <line 3, column "n": "about 9" is no number>
%! counts (",", "n", {"1", "about 9"});
%!error <"2,5" is no number with "." as> counts (";", "n", {"1.5", "2,5"})
%!error <line 3 has 3 cells> counts (",", "n", {"980", "1,204"})
%!test
%! assert_warning (@() counts (",", "cumulative cases", {"1", "2"}),
%!                 "sirs:running-total");

%!test  # titles, headings, totals and footnotes; no header; R and pandas
%! rows = "2020-01-05,3\n2020-01-12,4\n";
%! for text = {["Influenza, 2020\nUpdated,2021-01-01\n\ndate,cases\n", rows, ...
%!              "Total,7\n\nSource: nobody, 2021\n"], rows, ...
%!             "date,cases\nWinter\n2020-01-05,3\ndate,cases\n2020-01-12,4\n", ...
%!             ",date,flu\n0,2020-01-05,3\n1,2020-01-12,4\n", ...
%!             "\"date\" \"n\"\n\"1\" 2020-01-05 3\n\"2\" 2020-01-12 4\n", ...
%!             ["date,year,week,cases,tests\n2020-01-05,2020,1,3,9\n", ...
%!              "2020-01-12,2020,2,4,9\n"], ...
%!             ["date,cases\nWinter\n", rows], ["date,cases\n---,---\n", rows], ...
%!             "year,week,n\n,-,-\n2020.0,1.0,3.0\n2020.0,2.0,4.0\n", ...
%!             "year,week,weekly cases\n2020,1,3\n2020,2,4\n", ...
%!             "year,week,cases per week\n2020,1,3\n2020,2,4\n", ...
%!             "Season,Year,Week,n\n2019-20,2020,1,3\n2019-20,2020,2,4\n", ...
%!             ["As of,cases\n", rows]}
%!   data = read (text{1});
%!   assert ([data.dates(:, 2), data.cases], [datenum(2020, 1, [5; 12]), [3; 4]]);
%! endfor
%!error <line 3, column "date": "2020-01-1x" is no date.*\{"line", 3\}>
%! periods ("date", {"2020-01-05", "2020-01-1x", "2020-01-19"});
%!error <line 3, column "year", "week": "", "2" is no date>
%! periods ("year;week", {"2020;1", ";2", "2020;3"});
%!error <"flu", "rsv", and each could be the cases>
%! read ("date,flu,rsv\n2020-01-05,1,2\n2020-01-12,3,4\n");
%!error <"onset", "report", and each could be the dates>
%! periods ("onset;report", {"2020-01-05;2020-01-09", "2020-01-12;2020-01-19"});

%!test  # a place is no month
%! assert (periods ("state;year;month", {"Maine;2020;1"}), datenum (2020, 1, [1 31]));
%!error <each period needs a row> periods ("state;year", {"Maryland;2019"})
%!error <each period needs a row> periods ("season;week", {"2019/20;1", "2019/20;2"})
%!error <mostly 371 days apart>
%! periods ("season", {"2017/18", "2018/19"}, "date", "season");
%!assert (periods ("month", {"2010-11", "2010-12"})(:, 1), datenum (2010, [11; 12], 1))
%!error <"Jan 5" is no date> periods ("date", {"Jan 5", "Feb 5"})
%!error <"2020.1" is no date> periods ("week", {"2020.09", "2020.1", "2020.11"})
%!error <"", "Feb" is no date> periods ("year;month", {"2020;Jan", ";Feb"})
%!error <"2020n" is no date> periods ("month", {"2020-01", "2020n", "2020-03"})
%!error <"Jan 19 20200" is no date>
%! periods ("date", {"Jan 5 2020", "Jan 12 2020", "Jan 19 20200"});
%!assert (periods ("start;end", {"01/02/2020;29/02/2020"}), datenum (2020, 2, [1 29]))
%!error <"1.536" could have a mark of thousands>
%! counts ("\t", "Anzahl", {"1.536", "4.436"});
%!error <"cases", "new_cases"\)>
%! read ("date,total_cases,new_cases\n2020-01-05,1,1\n2020-01-12,3,2\n");

%!shared long
%! long = "week,region,age,cases,rate\n";
%! for n = 0:11
%!   long = sprintf ("%s2020-W%02d,%s,%s,%d,%g\n", long, 1 + floor (n / 4),
%!                   {"North", "South"}{1 + mod(n, 2)},
%!                   {"0-14", "15+"}{1 + (mod (n, 4) > 1)}, n, n / 8);
%! endfor
%!assert (read (long, "cases", "cases", "where", {"region", "south", "age", "15+"}).cases,
%!        [3; 7; 11])
%!test
%! fail ('read (long)', ['dates repeat, as on lines 2, 3, 4, 5; they differ ', ...
%!                       'in "region", "age", so']);
%! assert (read (long, pasted_call (lasterr ()){:}).cases, [0; 4; 8]);
%!error <no column tells them apart> periods ("week", {"2020-W01", "2020-W01"})

%!test  # from and to keep the dates as written
%! days = {"2019-12-29", "2020-01-05", "2020-01-12", "2020-01-19"};
%! kept = @(varargin) periods ("date", days, varargin{:})(:, 2)' - datenum (2020, 1, 0);
%! assert (kept ("from", "2020-01-05", "to", "12 Jan 2020"), [5 12]);
%! assert (kept ("from", 2020), [5 12 19]);
%! assert (kept ("to", "2019-12"), -2);
%! assert (kept ("from", "2020-W02", "to", datenum (2020, 1, 18)), 12);
%! assert (kept ("from", "13/1/2020"), 19);
%! assert (kept ("to", 20200105), [-2 5]);
%! fail ('kept ("from", "1/2/2020")', "one reading");
%! fail ('kept ("from", 202002)', "one reading");
%! fail ('kept ("from", "2021")', "run from 29 Dec 2019 to 19 Jan 2020");

%!test  # a workbook's dates, counted from 1900 or from 1904
%! parts = workbook_parts ("xlsx", {"a", {"Week ending", "Cases"; "43835", "3";
%!                                        "43842", "4"}});
%! assert (read (zip_bytes (parts)).dates(:, 2), datenum (2020, 1, [5; 12]));
%! book = strcmp (parts(:, 1), "xl/workbook.xml");
%! parts{book, 2} = ['<workbookPr date1904="1"/>', parts{book, 2}];
%! assert (read (zip_bytes (parts)).dates(:, 2), datenum (2024, 1, [6; 13]));

%!testif ; ! isempty (available_graphics_toolkits ())
%! text = "date,cases\n2020-03-07,2\n2020-03-14,\n2020-03-21,9\n2020-04-04,4\n";
%! [words, seen] = shown (@with_files, @sirs_read_cases, {text});
%! says (words, "Cases by week, from 1 Mar 2020 to 4 Apr 2020",
%!       "4, of which 1 without a count", "add up to 15", "not 0, on line 3");
%! assert (seen.cases(:, 2)', [2 2 NaN 9 9 NaN 4 4 4]);

%!test  # a file of several blocks
%! [year, month, day] = datevec (datenum (1970, 1, 1:2e4)');
%! data = read (["date  n\n", sprintf(" %d-%02d-%02d   %d\n", [year, month, day, day]')]);
%! assert ([data.dates(:, 1), data.cases], [datenum(year, month, day), day]);
