## -*- texinfo -*-
## @deftypefn  {} {@var{data} =} sirs_read_effectiveness (@var{file})
## @deftypefnx {} {@var{data} =} sirs_read_effectiveness (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {} sirs_read_effectiveness (@dots{})
## Read a published table of vaccine effectiveness, for @code{sirs_fit_waning}.
##
## @var{file} is text with commas, semicolons, tabs or spaces, in UTF-8, UTF-16
## or Windows-1252, or an .xlsx or .ods workbook.  It may have titles, footnotes
## and unrelated columns.  Times may be points, two columns, ranges such as
## ``2-4 weeks'' and ``25+'', or the headers of the columns.  Estimates may be
## percent or fractions, with their limits in the same cell, in other columns or
## in other rows.  Bins such as 2-4, 5-9 include the whole of their last week or
## other unit, so they become @code{[2 5]}, @code{[5 10]}.  ``Year 1'' and ``1st
## month'' are @code{[0 1]}.
##
## @var{data} has @code{t} (n-by-2), @code{protection} and @code{ci} in percent,
## @code{unit}, and @code{notes}, which lists each choice that was made.
## @code{ci} is NaN where a limit is missing, or @code{[]} if all are.  Rows
## with no estimate are left out.  With no output, the table is printed as it
## was read, with the notes.
##
## If the table is ambiguous, the error names the options that settle it.  Any
## call that the error suggests holds guesses: check them against the study, and
## the unit above all.
##
## @table @asis
## @item @qcode{"where"}
## A cell of column names and values, such as
## @code{@{"Age", @{"50-64", "65+"@}, "Dose", 2@}}.  A row is kept if it has one
## of the values in every column named.  A text must match the whole cell,
## ignoring case and outer spaces.  Three more names can be used as columns:
## @qcode{"line"}, the row's line in the file; @qcode{"section"}, any heading
## between the rows; and @qcode{"time"}, where the headers are times.
##
## @item @qcode{"exclude"}
## Like @qcode{"where"}, but drops the rows that match.
##
## @item @qcode{"time"}, @qcode{"protection"}, @qcode{"ci"}
## The columns' names or numbers, for when they are not recognised.
## @qcode{"time"} and @qcode{"ci"} may be a cell of two, and @qcode{"ci"} may be
## @qcode{"none"}.  Where the headers are times, @qcode{"protection"} may name a
## heading above some of them.
##
## @item @qcode{"unit"}
## The unit of time in the result: @qcode{"days"}, @qcode{"weeks"},
## @qcode{"months"} or @qcode{"years"}.  By default it is the table's.  If the
## table states none, you must give it, and the times are taken to be in that
## unit.
##
## @item @qcode{"follow_up"}
## The end of an open last bin such as ``25+'', in the unit of the result.
## Without it, that row is skipped with the warning @qcode{"sirs:skipped-rows"}.
## It also closes a last bin that is far wider than the rest, as when ``4 and
## over'' is written as 4 to 100.
##
## @item @qcode{"percent"}
## True if the estimates are in percent, and false if they are fractions.
##
## @item @qcode{"decimal"}
## The decimal mark, @qcode{"."} or @qcode{","}, for numbers such as 1,095.
##
## @item @qcode{"sheet"}
## The name or number of a workbook's sheet, if it has several.
## @end table
##
## These warnings leave the data as they were read:
##
## @table @asis
## @item @qcode{"sirs:mixed-series"}
## Times repeat, as if the table held several series.  The warning names the
## columns that tell the rows apart.
##
## @item @qcode{"sirs:pooled-row"}
## A bin spans others, so a fit would count the same people twice.
##
## @item @qcode{"sirs:wide-bin"}
## The last bin is far wider than the rest.
##
## @item @qcode{"sirs:mixed-scale"}
## A workbook has 0.6 among numbers in percent, which may be how it stores 60%.
##
## @item @qcode{"sirs:ratio"}
## A label such as ``HR'' says that the estimates are ratios, and not
## protection.
## @end table
##
## A file may be up to 20 MB, packed or unpacked.  The package comes with a
## table:
##
## @example
## @group
## file = file_in_loadpath ("sirs_example.csv");
## data = sirs_read_effectiveness (file, "where", @{"Variant", "Delta"@});
## data.t(1, :)
##   @result{} ans =
##        2   5
## m = sirs_fit_waning (data);
## m.omega
##   @result{} ans = 0.7761
## @end group
## @end example
##
## The manual has more, in @file{reading.md}; @code{sirs} says where.
##
## @seealso{sirs_fit_waning}
## @end deftypefn

function data = sirs_read_effectiveness (varargin)
  units = __sirs.effectiveness.units ();
  kinds = {"sheet", "sheet"; "time", "one_or_two_columns";
           "protection", "column"; "ci", "one_or_two_columns"; "unit", units;
           "follow_up", "time"; "percent", "flag"; "decimal", {".", ","};
           "where", "labels"; "exclude", "labels"};
  data = __sirs.sheet.run_reader ("sirs_read_effectiveness",
                                  @__sirs.effectiveness.read_table, kinds,
                                  varargin);
  if (nargout == 0)
    __sirs.print.effectiveness (data);
    clear data;
  endif
endfunction

%!demo
%! file = file_in_loadpath ("sirs_example.csv");
%! puts (fileread (file));
%! sirs_read_effectiveness (file, "where", {"Variant", "Omicron"});

%!shared file
%! file = file_in_loadpath ("sirs_example.csv");
%!test
%! data = sirs_read_effectiveness (file, "where", {"variant", "omicron"});
%! assert ([data.t, data.protection],
%!         [2 5 64.25; 5 10 48.1; 10 15 28.9; 15 20 16.6; 20 25 12.3]);
%! assert ({data.unit, data.ci}, {"weeks", []});
%!warning <they differ in "Variant">
%! data = sirs_read_effectiveness (file);
%!error <its values are "Delta", "Omicron"\n>
%! sirs_read_effectiveness (file, "where", {"Variant", "Alpha"});
%!error id=sirs:cannot-read
%! sirs_read_effectiveness (tempname ());
