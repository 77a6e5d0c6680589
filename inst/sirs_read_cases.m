## -*- texinfo -*-
## @deftypefn  {} {@var{data} =} sirs_read_cases (@var{file})
## @deftypefnx {} {@var{data} =} sirs_read_cases (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {} sirs_read_cases (@dots{})
## Read a published series of daily, weekly or monthly cases.
##
## @var{file} is text or a workbook, as for @code{sirs_read_effectiveness}.  It
## has a row for each period, in any order, and may have titles, footnotes and
## unrelated columns.  The cases may be counts or rates.  Dates may be written
## as 2020-01-31, 31/1/2020, 1/31/20, 31 January 2020, Jan 2020 or 2020-W05, or
## be a spreadsheet's dates, or columns for the year and the week or month.
##
## @var{data} has these fields:
##
## @table @code
## @item dates
## The first and the last day of each period, as an n-by-2 matrix of datenums,
## in order.  A gap between dates stays a gap.
##
## @item cases
## A column, with NaN where the file has a blank, ``X'', ``NA'' or ``<5''.
##
## @item notes
## Each choice that was made, and what is missing.
## @end table
##
## With no output, it prints the range of dates, the length of a period and the
## notes, and draws the series.  If the file is ambiguous, the error names the
## option that settles it.  Any call that the error suggests holds guesses, so
## check them.
##
## @table @asis
## @item @qcode{"date"}, @qcode{"cases"}
## The columns' names or numbers, for when they are not recognised.
## @qcode{"date"} may be a cell of several columns: a year with a week or a
## month; a year, a month and a day; or each period's first and last day.
##
## @item @qcode{"where"}, @qcode{"exclude"}
## Keep or drop rows, by a cell of column names and values such as
## @code{@{"Region", "North", "Age", "65+"@}}.  The column name @qcode{"line"}
## stands for a row's line number in the file.  Rows are never added up, so
## dates must not repeat.
##
## @item @qcode{"from"}, @qcode{"to"}
## Keep the rows whose date is in this range, ends included.  Each is a text
## such as @qcode{"2019-12-31"}, @qcode{"2019-12"} or @qcode{"2019"}, or a
## datenum.  The date of a numbered week or a month is its last day.
##
## @item @qcode{"marks"}
## @qcode{"end"} or @qcode{"start"}: which day of its period a date gives.  By
## default a header such as ``week commencing'' decides.  If the header does not
## say, it is the end, unless every date is the first of a month.
##
## @item @qcode{"weeks"}
## The rule that numbers the weeks: @qcode{"iso"}, from Monday, or
## @qcode{"mmwr"}, from Sunday, as in the United States.  By default it is ISO,
## unless the header or a week 53 shows otherwise.
##
## @item @qcode{"order"}
## @qcode{"dmy"} or @qcode{"mdy"}, for dates such as 1/2/24 where the column
## itself does not show which comes first.
##
## @item @qcode{"decimal"}
## The decimal mark, @qcode{"."} or @qcode{","}, for numbers such as 1,204.
##
## @item @qcode{"sheet"}
## The name or number of a workbook's sheet, if it has several.
## @end table
##
## Cases that look like running totals get the warning
## @qcode{"sirs:running-total"}.  The package comes with a simulated series:
##
## @example
## @group
## file = file_in_loadpath ("sirs_example_cases.csv");
## data = sirs_read_cases (file, "from", "2018-01-01");
## datestr (data.dates(1, 2), "yyyy-mm-dd")
##   @result{} ans = 2018-01-07
## @end group
## @end example
##
## The manual has more, in @file{reading.md}; @code{sirs} says where.
##
## @seealso{sirs_read_contacts, sirs_read_effectiveness}
## @end deftypefn

function data = sirs_read_cases (varargin)
  kinds = {"sheet", "sheet"; "date", "columns"; "cases", "column";
           "where", "labels"; "exclude", "labels"; "from", "day"; "to", "day";
           "marks", {"end", "start"}; "weeks", {"iso", "mmwr"};
           "order", {"dmy", "mdy"}; "decimal", {".", ","}};
  data = __sirs.sheet.run_reader ("sirs_read_cases", @__sirs.cases.read_series,
                                  kinds, varargin);
  if (nargout == 0)
    __sirs.cases.show (data);
    clear data;
  endif
endfunction

%!demo
%! sirs_read_cases (file_in_loadpath ("sirs_example_cases.csv"));

%!test
%! data = sirs_read_cases (file_in_loadpath ("sirs_example_cases.csv"), "from",
%!                         "2018", "to", "2018-01-14");
%! assert (data.dates, datenum (2018, 1, [1 7; 8 14]));
%!error id=sirs:cannot-read
%! sirs_read_cases (tempname ());
