## Tables as journals, spreadsheets and agencies publish them.  The numbers are
## made up.

%!function check (text, expected, unit, varargin)
%!  warning ("off", "sirs:skipped-rows", "local");
%!  data = read_text (text, varargin{:});
%!  assert ([data.t, data.protection, data.ci], expected, 1e-12);
%!  assert (data.unit, unit);
%!endfunction

%!function check_times (cells, expected, varargin)
%!  text = ["Time;VE\n", sprintf("%s;50\n", cells{:})];
%!  assert (read_text (text, varargin{:}).t, expected, 1e-12);
%!endfunction

%!function refused (text, pattern, varargin)
%!  fail ("read_text (text, varargin{:})",
%!        ["^sirs_read_effectiveness: .*" pattern]);
%!  assert (nthargout (2, @lasterr), "sirs:invalid-input");
%!endfunction

## The call that a refusal offers has these options, and succeeds.
%!function advised (text, expected, varargin)
%!  fail ("read_text (text, varargin{:})", "This call reads the file");
%!  options = pasted_call (lasterr ());
%!  assert (options, expected);
%!  assert_warning (@() read_text (text, options{:}), "");
%!endfunction

%!shared two, bare
%! two = [2 5 70 61 77; 5 10 50 38 60];
%! bare = two(:, 1:3);

## Files

%!test
%! text = "Région\tWeeks\tVE\nSüd\t2–4\t70\nSüd\t5–9\t50\nNord\t2–4\t1\n";
%! for encoding = {"UTF-8", "CP1252", "UTF-16LE", "UTF-16BE", "UTF-32LE"}
%!   marks = {"", "\xEF\xBB\xBF"}([! strcmp(encoding, "UTF-32LE"), ...
%!                                 ! strcmp(encoding, "CP1252")]);
%!   for mark = marks
%!     for ending = {"\n", "\r", "\r\n", "\r\r\n"}
%!       bytes = unicode2native ([mark{1}, strrep(text, "\n", ending{1})],
%!                               encoding{1});
%!       check (bytes, bare, "weeks", "where", {" RÉGION", "su\xCC\x88\x64 "});
%!     endfor
%!   endfor
%! endfor
%!test
%! check (["Size 5\" syringes,,\n\"Arm\",\"Time\n(weeks)\", \"VE\" \n", ...
%!         "\"a \"\"b\"\", c\",2-4,\"70\"\n\"a \"\"b\"\", ", ...
%!         "c\",=\"5-9\",50\n\"\",2-4,9"], bare, "weeks", "where",
%!        {"arm", "a \"b\", c"});
%!test
%! check ("| Weeks | VE |\n|---|---|\n| 2-4 | 70 |\n| 5-9 | 50 |", bare,
%!        "weeks");
%! check ("sep=;\nWeeks;VE\n2-4;70\n5-9;50\n\x1A", bare, "weeks");
%!test
%! for bytes = {"", "\n\n", "weeks,VE\n", "a\nb\n", ...
%!              "Dear all, hello.\nBye, now.", uint8(0:255), ...
%!              "%PDF-1.4,1\n1,2", "weeks,VE\n\"1,50\n2,40\n", ...
%!              "weeks,VE\n\"1,50\n2,\"40\"\n", "PK\x03\x04 broken"}
%!   fail ("read_text (bytes{1})", "^sirs_read_effectiveness: ");
%!   assert (nthargout (2, @lasterr), "sirs:cannot-read");
%! endfor
%!error id=sirs:cannot-read sirs_read_effectiveness (tempdir ())
%!error id=sirs:cannot-read sirs_read_effectiveness ("sirs_example.csv")
%!error id=sirs:too-large read_text (zeros (1, 20e6 + 1, "uint8"))
%!error id=sirs:too-large read_text ([repmat("1,2\n", 1, 1e4), ...
%!                                    repmat("x,", 1, 1e4)])
%!test
%! for long = {"a", "1", " ", "\"\"", "(", "1-", "é"}
%!   cell = ["\"x", repmat(long{1}, 1, 2e5), "x\""];
%!   check (["Weeks,VE,", cell, "\n2-4,70,", cell, "\n5-9,50"], bare, "weeks");
%!   refused (["Weeks,VE\n2-4,70\n5-9,", cell], "line 3.*is not an estimate");
%! endfor
%!test
%! refused ("weeks,cases,VE\n2-4,1,204,70\n5-9,8,50\n", "line 2 has 4 cells");
%! refused ("weeks,VE,note\n2-4,70,5,\n5-9,50,\n", "line 2 has 4 cells");

## Marks in titles, notes and numbers do not pass for the separator.
%!test
%! for text = {"Weeks,VE,Note\n2-4,70,a; b\n5-9,50,c; d", ...
%!             "Weeks,VE,Note\n2-4,70,a;b|c\n5-9,50,c;d|e", ...
%!             "Weeks; VE\n2-4; 70,0\n5-9; 50,0", ...
%!             "Weeks,\tVE\n2-4,\t70\n5-9,\t50", ...
%!             "A, b\nC, d\nWeeks;VE\n2-4;70,0\n5-9;50,0\ne, f\ng, h\ni, j"}
%!   check (text{1}, bare, "weeks");
%! endfor
%! for text = {"day,VE,Sources\n2,70,1;2\n5,50,3;4", ...
%!             "day, VE, Note\n2, 70, a;b\n5, 50, c;d", ...
%!             "day,VE\n2,70\n5,50\nSee a;b\nand c;d", ...
%!             "day,VE\t\n2,70\t\n5,50\t", "\tday,VE\n\t2,70\n\t5,50"}
%!   check (text{1}, [2 2 70; 5 5 50], "days");
%! endfor

## Headers

%!test
%! for header = {"week_from,week_to,ve,lower,upper", ...
%!               "StartWeek,EndWeek,Efficacy,LCL,UCL", ...
%!               "WEEKS_MIN,WEEKS_MAX,VE,VE_L95,VE_U95", ...
%!               "From (weeks),To,Protection,95% CI lower,95% CI upper", ...
%!               "week_lo,week_hi,estimate,conf.low,conf.high", ...
%!               "weeks from,weeks to,aVE (%),2.5%,97.5%", ...
%!               "week_start,week_end,VE,Lower (2.5%),Upper (97.5%)", ...
%!               "FU start (wk),FU end (wk),VE,95% CI,", ...
%!               "first week,last week,VE,VE min,VE max", ...
%!               "Weeks since dose,,VE,95% CI,\nFrom,To,,Lower,Upper", ...
%!               "Wochen von,Wochen bis,Wirksamkeit,untere Grenze,obere Grenze"}
%!   check ([header{1}, "\n2,4,70,61,77\n5,9,50,38,60"], two, "weeks");
%! endfor
%!test
%! check (["Year,Age_start,Age_end,Age upper,Study_Start,VE definition,", ...
%!         "Weeks from second dose,OR,95% CI,VE,95% CI\n", ...
%!         "2021,18,64,64,1/2/21,any,2-4,0.3,0.23-0.39,70,61-77\n", ...
%!         "2021,18,64,64,1/2/21,any,5-9,0.5,0.4-0.62,50,\"(38, 60)\""], two,
%!        "weeks");
%!test
%! check (["Table 1. Effectiveness, by time since dose\nPublished,2022\n\n", ...
%!         "Status,VE against lower respiratory disease,VE 95% CI\n", ...
%!         "Unvaccinated,Ref,\n2-4 weeks,70,61 to 77\n5-9 weeks,50,38 to ", ...
%!         "60\nOverall,58,50 to 65\n\nCI, confidence interval, Wald's\n", ...
%!         "Data to 3 May, 2022"], two, "weeks");
%!test
%! text = ["Weeks,Delta,,Omicron,\n,VE,95% CI,VE,95% CI\n", ...
%!         "2-4,90,88-92,70,61-77\n5-9,85,80-89,50,38-60"];
%! refused (text, "\"Delta VE\", \"Omicron VE\".*\"protection\"");
%! check (text, two, "weeks", "protection", "omicron ve");
%! check (text, bare, "weeks", "protection", 4, "ci", "none");
%!test
%! text = "a,b,c,d,e\n2,4,70,61,77\n5,9,50,38,60";
%! refused (text, "line 1.*\"a\", \"b\".*\"protection\"");
%! refused (text, "\"time\"", "protection", "c");
%! named = {"protection", "c", "time", {"a", "b"}, "ci", {"d", "e"}};
%! refused (text, "line 2, column \"a\".*\"unit\"", named{:});
%! check (text, two, "days", named{:}, "unit", "days");
%! refused (text, "different columns", named{:}, "protection", "a");
%!test
%! check (["Status,Median days since dose (IQR),VE\n14-29 days earlier,", ...
%!         "20 (16-25),70\n30-59 days earlier,41 (35-50),50"],
%!        [14 30 70; 30 60 50], "days");
%! check ("Effectiveness, by time;;\nWeeks;VE;n\n2-4;70,0;1\n5-9;50,0;1\na, b",
%!        bare, "weeks");
%! refused ("Age,Period,Effect\nAny,2-4,NA\nAny,5-9,50", "line 1.*\"Effect\"");
%!test
%! refused ("weeks,VE\nNone,", "no row under line 1", "where", {1, "x"});
%! refused ("2,70\n5,50", "no header");
%! refused ("a,b,c\nx,2,1", "recognised as the estimates");
%! refused ("a,b,c\n1,2,70", "recognised as the estimates");
%! refused ("start,VE\n2,70\n5,50", "\"time\"", "unit", "days");
%! refused ("days,weeks,VE\n7,1,70\n14,2,50", "each could be.*\"time\"");
%! refused ("days,OR\n7,0.3\n14,0.5", "ratio", "protection", "OR");
%! refused ("Year,VE\n2020,70\n2021,50", "is a date");
%!test
%! for header = {"time_in,time_out", "Time in (weeks),Time out (weeks)", ...
%!               "entry time,exit time"}
%!   check ([header{1}, ",VE\n2,4,70\n5,9,50"], bare, "weeks", "unit", "weeks");
%! endfor
%! check ("Time in weeks,VE\n2-4,70\n5-9,50", bare, "weeks");

## Limits go with the estimate that they are named after, wherever they stand.
%!test
%! text = ["weeks,a_lower,a,a_2_lower,a_2,a_upper,a_2_upper\n", ...
%!         "2-4,61,70,1,2,77,3\n5-9,38,50,4,5,60,6"];
%! check (text, two, "weeks", "protection", "a");
%! check (text, [2 5 2 1 3; 5 10 5 4 6], "weeks", "protection", "a_2");
%! check (["weeks,Vaccine,VE,Vaccine effectiveness lower,upper\n", ...
%!         "2-4,A,70,61,77\n5-9,A,50,38,60"], two, "weeks");
%! check ("weeks,VE,flu,flu lower,flu upper\n2-4,70,5,1,9\n5-9,50,5,1,9", bare,
%!        "weeks");
%!test
%! text = ["weeks,lower,VE A,upper,lower,VE B,upper\n", ...
%!         "2-4,61,70,77,65,72,78\n5-9,38,50,60,45,52,58"];
%! refused (text, "could all be limits", "protection", "VE A");
%! check (text, two, "weeks", "protection", "VE A", "ci", {2, 4});

## A study's length is not taken for the time while bins could be.
%!test
%! for name = {"duration_months", "Follow-up (months)", "Length (months)"}
%!   refused ([name{1}, ",a,b,VE\n6,0,6,70\n36,12,24,50\n36,30,36,40"],
%!            "each could be the time");
%!   refused ([name{1}, ",stage,VE\n6,0-6,70\n36,12-24,50"], "each could be");
%!   check ([name{1}, ",group,VE\n6,18-64,70\n9,18-64,50"], [6 6 70; 9 9 50],
%!          "months");
%! endfor
%! refused ("months,a,b,VE\n9,0,3,70\n9,3,6,50\n9,6,9,40", "each could be");
%! refused ("months,a,b,VE\n6,0,6,70\n36,12,24,50", "each could be");
%! refused ("duration (months),a,b,VE\n60,48,60,30\n36,24,36,40\n6,0,6,80",
%!          "each could be");
%! advised ("duration (months),t,VE\n12,1,70\n24,3,50",
%!          {"time", "t", "unit", "months"});
%! advised ("Arm,a,b,y\nA,0,6,70\nA,6,12,60\nA,12,24,50",
%!          {"time", {"a", "b"}, "protection", "y", "unit", "months"});
%! check ("Follow-up (months),a,b,VE\n3,900,950,70\n6,800,850,50",
%!        [3 3 70; 6 6 50], "months");
%! advised ("t1,t2,VE\n0,6,70\n6,12,50",
%!          {"time", {"t1", "t2"}, "unit", "months"});
%! check (["months,a,b,VE\n", sprintf("%d,%d,%d,50\n", [3:5, 3:5;
%!                                   1 1 1 2 2 2; 2 2 2 3 3 3])],
%!        [3 3 50; 4 4 50; 5 5 50], "months", "where", {"a", 2});
%! check ("id,months,VE\n1,2,70\n2,3,50", [2 2 70; 3 3 50], "months");

## Rows

%!test
%! text = ["Weeks,VE\nDose 2,\n2-4,40\n5-9,30\nWeeks,VE\n18-64 years,\n", ...
%!         "2-4,70\n5-9,50"];
%! check (text, bare, "weeks", "where", {"section", "18–64 years"});
%! assert_warning (@() read_text (text), "differ in \"section\"");
%! refused ("Weeks,VE\n2-4,70\nMonths,Efficacy\n5-9,50", "line 3");
%!test
%! check ("upper,lower,day,VE\n80,60,1,70\n,40,2,50",
%!        [1 1 70 60 80; 2 2 50 40 NaN], "days");
%!test
%! text = "Arm,n,Weeks,VE\nA,7,2-4,40\n,8,5-9,30\nB,9,2-4,70\n,6,5-9,50";
%! check (text, bare, "weeks", "where", {"arm", "b"});
%! assert_warning (@() read_text (text), "sirs:mixed-series");
%! assert_warning (@() read_text (text), "differ in \"Arm\", so");
%! refused (text, "its values are \"A\", \"B\"", "where", {"arm", "c"});
%!test
%! check ("Dose,Weeks,VE\n2.0,2-4,70\n2,5-9,50\n22,2-4,1", bare, "weeks",
%!        "where", {"dose", 2});
%!test
%! text = ["Town,Dose,Weeks,VE\nØst,2,2-4,70\nİzmir,3,5-9,50\n", ...
%!         "ΟΔΟΣ,2,10-14,40\nGroß-ẞ,4,15-19,30"];
%! kept = @(varargin) read_text (text, varargin{:}).protection';
%! for town = {"øST", "izmir", "οδος", "GROß-ẞ"; 70, 50, 40, 30}
%!   assert (kept ("where", {"town", town{1}}), town{2});
%! endfor
%! assert (kept ("where", {"town", {"İZMİR", "Øst"}}), [70 50]);
%! assert (kept ("where", {"dose", [2 4]}), [70 40 30]);
%! assert (kept ("where", {"dose", {3, "4"}; "town", "izmir"}), 50);
%! assert (kept ("exclude", {"dose", 2}), [50 30]);
%! assert (kept ("exclude", {"dose", 2, "town", "øst"}), [50 40 30]);
%! assert (kept ("where", {"dose", 2}, "exclude", {"line", [2 3]}), 40);
%! refused (text, "has no \"Nord\"", "where", {"town", {"Øst", "Nord"}});
%! refused (text, "\"exclude\" matches no row", "exclude", {"dose", 5});
%! refused (text, "twice", "exclude", {"dose", 2}, "exclude", {"line", 3});
%! refused (text, "leaves no row", "exclude", {"dose", 2:4});

## Limits in rows of their own, in every order, beside another group's
%!test
%! wide = {"a,mean,70,50,x", "a,lower,61,38,", "a,upper,77,60,"};
%! other = "b,upper,9,8,\nb,lower,3,2,\nb,mean,5,4,y";
%! for order = perms (1:3)'
%!   for body = {[wide(order), {other}], [{other}, wide(order)], ...
%!               [wide(order(1)), {other}, wide(order(2:3))]}
%!     check (strjoin (["Age,stat,2-4 weeks,5-9 weeks,Note", body{1}], "\n"),
%!            two, "weeks", "where", {"age", "a"});
%!   endfor
%! endfor
%!test
%! check (["stat,Age,weeks,VE\nhigh,a,5-9,60\nhigh,a,2-4,77\nlow,b,2-4,1\n", ...
%!         "low,a,2-4,61\nlow,a,5-9,38\nmedian,a,2-4,70\nmedian,a,5-9,50"], two,
%!        "weeks");
%! check (["Age,,2-4 weeks,5-9 weeks\nb,upper,9,8\n,mean,5,4\n,lower,3,2\n", ...
%!         "a,upper,77,60\n,mean,70,50\n,lower,61,38"], two, "weeks", "where",
%!        {"age", "a"});
%! check ("Weeks,2-4,5-9\nA,9,8\nB,70,50\n95% CI,61-77,38-60\nC,5,4", two,
%!        "weeks", "where", {1, "b"});
%! check ("Tract,weeks,VE\nlower,2-4,70\nupper,2-4,9\nlower,5-9,50", bare,
%!        "weeks", "where", {"tract", "lower"});
%! refused ("Weeks,2-4,5-9\nVE,70,50\n90% CI,61-77,38-60", "90% limits");
%!test
%! for text = {"Age,,1 day,2 days\na,mean,70,50\nb,lower,6,3\nb,upper,80,60", ...
%!             ",Age,1 day,2 days\nmean,a,70,50\nlower,b,6,3\nupper,b,80,60", ...
%!             "Dose,,1 day,2 days\n2,mid,70,50\n3,lower,6,3\n3,upper,80,60", ...
%!             "stat,day,VE\nmean,1,70\nlower,2,6\nupper,3,80"}
%!   data = assert_warning (@() read_text (text{1}), "limits on lines 3, 4");
%!   assert (data.ci, []);
%! endfor
%! check ("Row,,2-4 weeks,5-9 weeks\n1,mean,70,50\n2,lower,61,38\n3,upper,77,60",
%!        two, "weeks");
%! text = "Tract,1 day,2 days\nlower,70,50\nupper,60,40";
%! data = assert_warning (@() read_text (text), "sirs:mixed-series");
%! assert (data.protection, [70; 50; 60; 40]);

## A pooled row stays, with a warning that says how to drop it.
%!test
%! for c = {"weeks,VE\n2-9,60\n2-4,70\n5-9,50", '{"line", 2}';
%!          "Weeks,2-9,2-4,5-9\nVE,60,70,50", '{"time", "2-9"}'}'
%!   data = assert_warning (@() read_text (c{1}), "sirs:pooled-row");
%!   assert (data.t, [2 10; 2 5; 5 10]);
%!   assert (index (data.notes{end}, ['"exclude", ', c{2}, "."]) > 0);
%!   check (c{1}, bare, "weeks", "exclude", eval (c{2}));
%! endfor
%! assert_warning (@() read_text ("day,VE\n0-3,70\n3,60\n3-6,50"), "");
%!test
%! for text = {"weeks,VE\nOverall (2-9),60\n2-4,70\n5-9,50", ...
%!             "weeks,VE\n2-4,70\n5-9,50\n2-9 weeks (total),60", ...
%!             "Weeks,2-4,5-9,Overall (2-9)\nVE,70,50,60"}
%!   data = assert_warning (@() read_text (text{1}), "sirs:skipped-rows");
%!   assert ([data.t, data.protection], bare);
%! endfor

## The wide layout
%!test
%! for name = {"Reference", "Ref", "X", "No of sites"}
%!   check (["Arm,Month1,Month2,", name{1}, "\nA,70,50,Trial 1"],
%!          [1 1 70; 2 2 50], "months");
%! endfor
%! check ("Table 1,VE by time\nArm,2-4 weeks,5-9 weeks,Ref\nA,70,50,Trial",
%!        bare, "weeks");
%! check ("Age,Weeks,VE\n18-64,0-1,Reference\n18-64,2-4,70\n18-64,5-9,50", bare,
%!        "weeks");
%!test
%! for header = {"Outcome,2-4 weeks,5-9 weeks,10-14 weeks", ...
%!               "Weeks since dose,2-4,5-9,10-14", ...
%!               "outcome,ve_2_4_weeks,ve_5_9_weeks,ve_10_14_weeks", ...
%!               ",Weeks since dose,,\nAge (years),2-4,5-9,10-14", ...
%!               ",VE 2-4 wk (95% CI),VE 5-9 wk (95% CI),VE 10-14 wk (95% CI)", ...
%!               "Arm,Weeks 2-4 after dose 2,Weeks 5-9 after dose 2,Weeks 10-14"}
%!   check ([header{1}, "\nAny,70 (61-77),50 (38-60),NA\n* Adjusted, by age"],
%!          two, "weeks");
%! endfor
%! check ("Arm,2-4 weeks,95% CI,5-9 weeks,95% CI\nA,70,61-77,50,38-60", two,
%!        "weeks");
%! check ("Month,1,3,6\nVE,70,60,50", [1 1 70; 3 3 60; 6 6 50], "months");
%! check ("Weeks,2-4,5-9\nVE,70,50\nLower,61,38\nUpper,77,60", two, "weeks");
%! refused ("Weeks,04-Feb,09-May,15-19,20-24\nA,70,60,50,40", "04-Feb.* date");
%!test
%! text = "Weeks,Delta,,Omicron,\nOutcome,2-4,5-9,2-4,5-9\nAny,90,80,70,50";
%! assert_warning (@() read_text (text, "unit", "weeks"),
%!                 "\"Delta\", \"Omicron\" as \"protection\"");
%! check (text, bare, "weeks", "protection", "omicron", "unit", "weeks");

## Times

%!test
%! check_times ({"2-4 weeks", "5 – 9 wk", "Weeks 10 to 14", "≥15w"},
%!              [2 5; 5 10; 10 15; 15 30], "follow_up", 30);
%! check_times ({"<2 weeks", "2-4", "5-9", ">9"}, [0 2; 2 5; 5 10; 10 30],
%!              "follow_up", 30);
%! check_times ({"1st month", "2nd month or greater"}, [0 1; 1 4], "follow_up",
%!              4);
%! check_times ({"≤6 d", "7-13 d", "14 days or more"}, [0 7; 7 14; 14 30],
%!              "follow_up", 30);
%! check_times ({"Week 1", "Weeks 2-4"}, [1 2; 2 5]);
%!test
%! check_times ({"0 to 3 months", "3 to 6 months", "7-9 months"},
%!              [0 3; 3 6; 7 9]);
%! check_times ({"0-<3 mo", "3–<6 mo", "7 to less than 9 mo"}, [0 3; 3 6; 7 9]);
%! check_times ({"[0,3)", "[3,6)", "(6,9]", ">9-12"}, [0 3; 3 6; 6 9; 9 12],
%!              "unit", "months");
%! check_times ({"Day 1", "Day 2", "Day 3"}, [1 1; 2 2; 3 3]);
%! check_times ({"0,5-1,5 years", "2,5-3 years"}, [0.5 1.5; 2.5 3]);
%!test
%! check_times ({"2-4 weeks", "5-9 weeks", "10+ weeks"}, [14 35; 35 70; 70 90],
%!              "unit", "days", "follow_up", 90);
%! check_times ({"14 days to <2 months", "2 to <4 months"},
%!              [14 60.875; 60.875 121.75]);
%! check ("time,unit,VE\n1,week,70\n14,days,50", [7 7 70; 14 14 50], "days");
%!test
%! text = "from,to,VE\n2,4,70\n5,,50";
%! data = assert_warning (@() read_text (text, "unit", "weeks"),
%!                        "sirs:skipped-rows");
%! assert (data.t, [2 5]);
%! check (text, bare, "weeks", "unit", "weeks", "follow_up", 10);
%! refused (text, "line 3.*\"follow_up\"", "unit", "weeks", "follow_up", 5);
%!test
%! check ("weeks,VE\n2-4,70\n5-9,NA\n10-14,50", [2 5 70; 10 15 50], "weeks");
%!test
%! for date = {"04-Feb", "Feb-04", "4. Feb", "2/4/2024", "2024-02-04", ...
%!             "04.02.2024", "45326"}
%!   refused (["weeks,VE\n15-19,50\n", date{1}, ",70"],
%!            "line 3, column \"weeks\".*is a date.*\"time\"");
%! endfor
%! for odd = {"?20", "=20", "-3", "2-4-6", "9-5", "1e999", "2 hours"}
%!   refused (["weeks,VE\n", odd{1}, ",70\n15-19,50"],
%!            "line 2, column \"weeks\"");
%! endfor
%!test
%! text = "days;VE\n730;70\n1,095;50";
%! refused (text, "line 3.*\"decimal\"");
%! assert (read_text (text, "decimal", ".").t(2), 1095);
%! assert (read_text (text, "decimal", ",").t(2), 1.095);
%! assert (read_text (strrep (text, "70", "70.5")).t(2), 1095);
%! text = "days;VE\n730;70,5\n1.095;50";
%! refused (text, "line 3.*\"decimal\"");
%! assert (read_text (text, "decimal", ",").t(2), 1095);
%!test
%! check_times ({"Year 1", "Year 2", "Years 3-5", "Year 6+"},
%!              [0 1; 1 2; 2 5; 5 8], "follow_up", 8);
%! check_times ({"Years 1-2", "Years 3-4"}, [0 2; 2 4]);
%! check_times ({"0-6 months", "Year 2"}, [0 6; 12 24]);
%! check_times ({"Months 1-6", "Months 7-12", "Year 2"}, [0 6; 6 12; 12 24]);
%! check_times ({"3-5 months", "6-11 months", "Year 2"}, [3 6; 6 12; 12 24]);
%! check_times ({"1st month", "2nd-3rd month", "In the fourth month"},
%!              [0 1; 1 3; 3 4]);
%! check_times ({"First week", "2-4 weeks", "5-9 weeks"}, [0 1; 1 4; 4 9]);
%! check_times ({"1st month", "1-3 months", "3-6 months"}, [0 1; 1 3; 3 6]);
%! check_times ({"First 3 months", "3-6 months after first dose"}, [0 3; 3 6]);
%!test
%! check_times ({"Year 0", "Year 1"}, [0 0; 1 1]);
%! check_times ({"1 year", "2 years"}, [1 1; 2 2]);
%! check_times ({"At year 1", "At year 2"}, [1 1; 2 2]);
%! check_times ({"Month 6", "Year 1"}, [6 6; 12 12]);
%! check_times ({"Years 1-2", "Years 2-3"}, [1 2; 2 3]);
%!test
%! text = "months,VE\n0-2,70\n2-4,60\n4-100,50";
%! assert (assert_warning (@() read_text (text), "sirs:wide-bin").t(end), 100);
%! for c = [6, 200; 6, 100]
%!   data = assert_warning (@() read_text (text, "follow_up", c(1)), "");
%!   assert (data.t, [0 2; 2 4; 4 c(2)]);
%! endfor
%! refused (text, "line 4.*\"follow_up\"", "follow_up", 4);
%! pooled = @() read_text ([text, "\n0-100,55"], "follow_up", 6);
%! assert (assert_warning (pooled, "sirs:pooled-row").t(end, :), [0 6]);
%! text = strrep (text, "100", "12");
%! data = assert_warning (@() read_text (text, "follow_up", 6), "");
%! assert (data.t(end), 12);

## Estimates

%!test
%! cases = {"52.5 (46.8–56.7)", [52.5 46.8 56.7]; "52·5% [46·8; 56·7]", ...
%!          [52.5 46.8 56.7];
%!          "52,5 (46,8, 56,7)", [52.5 46.8 56.7]; "52 (46,56)", [52 46 56];
%!          "52†‡ (95% CI: 46%-56%)", [52 46 56]; "52, 95%CI 46 to 56", ...
%!          [52 46 56];
%!          "52a (46 - 56)b", [52 46 56]; "52² (56-46)", [52 46 56];
%!          "4 (-30.5-29)", [4 -30.5 29]; "−9 (−30–−2)", [-9 -30 -2];
%!          "-9 (-30 to -2)", [-9 -30 -2]; "–9 (–30, –2)", [-9 -30 -2];
%!          "9.5 (-1,204.5 to 80)", [9.5 -1204.5 80]; "52 (NE-56)", [52 NaN 56];
%!          "52 (<0 to 90)", [52 NaN 90]; "52 (-Inf, 90)", [52 NaN 90];
%!          "52 (46, )", [52 46 NaN]; "100 (NE)", 100; "5.2e1", 52; "５２", 52};
%! for c = cases'
%!   check (["day\tVE\n1\t", c{1}], [1, 1, c{2}], "days");
%! endfor
%!test
%! for missing = {"", "NA", "n/a", "NaN", "—", "··", "Ref.", "NE (NE-NE)", ...
%!                "#N/A", "#DIV/0!", "Not estimable", "*", "0 (ref)", "[x]"}
%!   check (["day,VE\n1,", missing{1}, "\n2,50"], [2 2 50], "days");
%! endfor
%! for odd = {"52 (4)", "52 ± -4", "(3.2)", "?3.2", ">99", "fifty", "5 2", ...
%!            "-9 (-30 -2)", "40-60", "152", "52 (1-2)"}
%!   refused (["day,VE\n1,", odd{1}, "\n2,50"], "line 2, column \"VE\"");
%! endfor
%!test
%! assert (read_text ("day,VE\n1,0.57\n2,-0.1").protection, [57; -10]);
%! check ("day,VE (95% CI)\n1,0.7 (0.6-0.8)", [1 1 70 60 80], "days");
%! check ("day,VE (%)\n1,0.7", [1 1 0.7], "days");
%! check ("day,VE\n1,0.7%", [1 1 0.7], "days");
%! check ("day,VE\n1,0.7 (-9 to 12)", [1 1 0.7 -9 12], "days");
%! refused ("day,VE\n1,1.5\n2,0.5", "line 2.*\"percent\"");
%! refused ("day,VE\n1,70%\n2,0.5", "line 3.*\"percent\"");
%! refused ("day,VE,lower,upper\n1,0.7,60,80", "\"percent\"");
%! refused ("day,VE,lower,upper\n1,70,0.6,0.8", "outside its limits.*\"ci\"");
%! check ("day,VE\n1,1.5", [1 1 1.5], "days", "percent", true);
%!test
%! for text = {"day,VE,90% CI\n1,70,60-80", "day,VE (90% CI)\n1,70 (60-80)", ...
%!             "day,VE\n1,70 (90% CI 60-80)", "day,VE,L90,U90\n1,70,60,80", ...
%!             "day,VE\n1,70 (60-80)\nData are VE (90% CI).", ...
%!             ",,90% CI,\nday,VE,lower,upper\n1,70,60,80"}
%!   refused (text{1}, "90% limits.*\"ci\"");
%!   check (text{1}, [1 1 70], "days", "ci", "none");
%! endfor
%! refused ("VE (90% CI),1 day,2 days\nAll,70 (60-80),50 (40-60)", "90% lim");
%! for text = {"Harms have 90% CIs\nday,VE (95% CI)\n1,70 (60-80)", ...
%!             "An 85% lower risk\nday,VE\n1,70 (60-80)"}
%!   check (text{1}, [1 1 70 60 80], "days");
%! endfor
%! check ("day,VE,90% CI\n1,70,60-80", [1 1 70 60 80], "days", "ci", "90% CI");
%!test
%! for cell = {"52 ± 4", "52%±4%", "52 (+/- 4)", "0,52 ± 0,04"}
%!   check (["day;VE\n1;", cell{1}], [1 1 52 48 56], "days");
%! endfor
%! assert (read_text ("day,VE\n1,-2 ± 4").notes{end-1},
%!         ["The number after ± is taken as the distance to each 95% limit; ", ...
%!          "if it is a standard error, add \"± SE\" to the header."]);
%! for text = {"day,VE ± SE\n1,52 ± 4", "Mean ± SEM\nday,VE\n1,52 ± 4", ...
%!             "day,VE\n1,52 ± 4\nValues are means ± standard errors."}
%!   data = read_text (text{1});
%!   assert (data.ci, 52 + 4 * sqrt (2) * erfinv (0.95) * [-1, 1], 1e-12);
%!   assert (regexp (data.notes{end-1}, "taken as a standard error"));
%! endfor
%! for text = {"day,VE ± 1.96 SE\n1,52 ± 4", "Region SE\nday,VE\n1,52 ± 4"}
%!   check (text{1}, [1 1 52 48 56], "days");
%! endfor
%!test
%! for text = {"day,VE\n1,100.5\n2,50", "day,VE\n1,1.004\n2,0.5"}
%!   data = assert_warning (@() read_text (text{1}), "");
%!   assert (data.protection, [100; 50]);
%!   assert (regexp ([data.notes{:}], "read as 100, on line 2"));
%! endfor
%! refused ("day,VE\n1,100.6", "no protection can be");
%!test
%! text = "day,VE,lower,upper\n1,100,,100\n2,70,60,80\n3,0,0,0";
%! data = assert_warning (@() read_text (text), "zero width.*lines 2, 4");
%! assert (data.ci, [NaN NaN; 60 80; NaN NaN]);
%!test
%! for text = {"day,estimate,measure\n1,0.2,HR\n2,0.4,HR", ...
%!             "day,estimate\nAdjusted odds ratio,\n1,0.2\n2,0.4", ...
%!             "day,estimate,measure\n1,0.2,aOR\n2,0.4,aOR", ...
%!             "day,estimate,measure\n1,0.2,Adj. OR\n2,0.4,Adj. OR", ...
%!             "day,VE,model\n1,0.2,Cox HR\n2,0.4,Cox HR", ...
%!             "Hazard ratios by time\nday,estimate\n1,0.2\n2,0.4", ...
%!             "day,estimate\n1,0.2\n2,0.4\nAll are odds ratios.", ...
%!             "Relative risk,1 day,2 days\nAdults,0.2,0.4"}
%!   data = assert_warning (@() read_text (text{1}), "sirs:ratio");
%!   assert (data.protection, [20; 40]);
%! endfor
%! refused ("day,estimate,measure\n1,0.2,HR\n2,1.4,HR", "not protection");
%! refused ("day,dose,HR\n1,2,0.2\n2,2,0.4", '"HR": a ratio is not[^\n]*$');
%! refused ("day,aOR\n1,0.2\n2,0.4", "a ratio is not", "protection", "aOR");
%! text = "day,estimate,measure\n1,70,%s\n2,0.4,HR";
%! assert_warning (@() read_text (sprintf (text, "VE")), "sirs:ratio");
%! assert_warning (@() read_text (sprintf (text, "HR")), "");
%! check ("day,HR,1 - HR\n1,0.2,0.8", [1 1 80], "days");
%! for text = {"1,0.2,1 - HR", "1,62,HR", "1,0.2,VE\n1,0.8,HR", ...
%!             "1,0.2,\nFrom odds ratios"}
%!   assert_warning (@() read_text (["day,VE,from\n", text{1}], "where",
%!                                  {"line", 2}), "");
%! endfor

## Advice

%!test
%! text = ["Arm,Site,a,b,y\n\"x\"\"\\%s\",1,0,3,0.7\n\"x\"\"\\%s\",1,3,6,0.5\n", ...
%!         "\"x\"\"\\%s\",1,6,9,0.4\nz,1,0,3,0.6"];
%! advised (text, {"time", {"a", "b"}, "protection", "y", "unit", "months", ...
%!                 "where", {"Arm", "x\"\\%s"}});
%! fail ("read_text (text)",
%!       "the estimates.*\nAlso.*the time.*\nAlso.*no unit.*\nAlso.*repeat");
%!test
%! advised ("day;VE;90% CI\n1,095;1;0-2\n2;1;0-2",
%!          {"ci", "none", "follow_up", 3, "decimal", "."}, "follow_up", 3);
%! advised ("time,N,VE\n3,11,70\n6,12,50\n3,13,60\n9,14,40",
%!          {"unit", "months", "where", {"line", {2, 3}}});
%! advised ("day,VE\n1,1.5\n2,?\n3,1",
%!          {"percent", true, "exclude", {"line", 3}});
%! advised ("Arm,day,VE\nA,1,70\nB x,1,50", {"where", {"arm", "B x"}}, "where",
%!          {"arm", "b"}, "time", "week");
%! refused ("time,VE\n1,70\n2,170", 'no unit.*\nWith "unit".*170%[^\n]*$');

## Printing

%!test
%! file = file_in_loadpath ("sirs_example.csv");
%! text = evalc ("sirs_read_effectiveness (file, \"where\", {1, \"Delta\"})");
%! assert (regexp (text, 'by weeks.* 2 +5 +91.06\n.*2 to 4 becomes \[2 5\]'));
%! assert (isempty (strfind (text, "ans")));

%!test  # lower warns of a letter that changes its length
%! text = "\xC4\xB0sim,weeks,VE\nA,1,90\nA,2,80\nB,1,70\n";
%! data = assert_warning (@() read_text (text, "where", {"\xC4\xB0sim", "A"}), "");
%! assert (data.protection, [90; 80]);
