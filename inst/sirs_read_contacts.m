## -*- texinfo -*-
## @deftypefn  {} {[@var{contacts}, @var{population}, @var{names}, @var{notes}] =} sirs_read_contacts (@var{matrix_file}, @var{population})
## @deftypefnx {} {[@dots{}] =} sirs_read_contacts (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {} sirs_read_contacts (@dots{})
## Read a published contact matrix and its population, for @code{sirs_model}.
##
## @var{matrix_file} holds a square matrix, with or without labels.  It is text
## or a workbook, as for @code{sirs_read_effectiveness}.  Labels such as 0-4,
## [0,5), 5 to 14 and 75+ are understood as ages.
##
## @var{population} is a vector with the size of each of the matrix's groups, or
## a file.  A file's bands of age may be finer than the matrix's, or run to
## higher ages, and are added up to match it.  Columns or rows by sex are added
## too, and totals are not counted twice.
##
## The first three outputs are the options of @code{sirs_model} that have those
## names, with ages in rising order.  @var{notes} lists each choice that was
## made.  With no output, it prints the groups and the notes, draws the matrix,
## and says how nearly reciprocal it is: whether group g has as many contacts
## with h in total as h has with g.  If a file is ambiguous, the error names the
## option that settles it.
##
## @table @asis
## @item @qcode{"pool"}
## The lowest ages of the groups wanted, such as @code{[0 20 65]}.  Each must be
## one at which a band of the matrix starts.  A pooled group's contacts are the
## mean over its members.
##
## @item @qcode{"ages"}
## The lowest age of each of the matrix's bands, where no label gives it.
##
## @item @qcode{"person"}
## @qcode{"row"} (the default) or @qcode{"column"}: which of the two holds one
## person's contacts in the file.  If it is not named, a matrix that is far
## more reciprocal the other way round gets the warning @qcode{"sirs:contacts"}.
##
## @item @qcode{"count"}
## The name or number of the population's column, or a cell of columns to add.
##
## @item @qcode{"where"}, @qcode{"exclude"}
## Keep or drop rows of the population, by a cell of column names and values
## such as @code{@{"Country", "Sweden", "Year", 2020@}}.
##
## @item @qcode{"decimal"}
## The decimal mark of both files, @qcode{"."} or @qcode{","}, for numbers such
## as 1,204.
##
## @item @qcode{"sheet"}, @qcode{"population_sheet"}
## The name or number of the sheet, for a workbook that has several.
## @end table
##
## The package comes with Sweden's matrix, in five bands (Mistry et al., 2021):
##
## @example
## @group
## [contacts, population, names] = sirs_read_contacts (
##   file_in_loadpath ("sirs_example_contacts.csv"),
##   file_in_loadpath ("sirs_example_ages.csv"), "pool", [0 20 65]);
## m = sirs_model (2, "contacts", contacts, "population", population,
##                 "names", names);
## names@{3@}
##   @result{} ans = 65 and over
## @end group
## @end example
##
## The manual has more, in @file{reading.md}; @code{sirs} says where.
##
## @seealso{sirs_model, sirs_read_cases}
## @end deftypefn

function [contacts, population, names, notes] = sirs_read_contacts (varargin)
  kinds = {"ages", "ages"; "pool", "ages"; "person", {"row", "column"};
           "count", "columns"; "where", "labels"; "exclude", "labels";
           "decimal", {".", ","}; "sheet", "sheet";
           "population_sheet", "sheet"};
  if (nargin > 0)
    varargin{2} = check_population (varargin(2:end));
  endif
  groups = __sirs.sheet.run_reader ("sirs_read_contacts",
                                    @__sirs.contacts.read_groups, kinds,
                                    varargin, 2);
  if (nargout == 0)
    __sirs.contacts.show (groups);
  else
    [contacts, population, names, notes] = deal (groups.contacts, groups.people,
                                                 groups.names, groups.notes);
  endif
endfunction

function source = check_population (args)
  problem = ["sirs_read_contacts: give the population after the matrix's ", ...
             "file, as the name of a file or a vector of each group's size"];
  if (isempty (args))
    error ("sirs:invalid-input", problem);
  endif
  source = args{1};
  if (__sirs.read.is_vector (source, 1000)
      && all (source >= 0 & isfinite (source)))
    source = full (double (source));
  elseif (! __sirs.read.is_word (source))
    error ("sirs:invalid-input", "%s, not as %s", problem,
           __sirs.errors.describe_value (source));
  endif
endfunction

%!demo
%! sirs_read_contacts (file_in_loadpath ("sirs_example_contacts.csv"),
%!                     file_in_loadpath ("sirs_example_ages.csv"));

%!test
%! [contacts, population] = sirs_read_contacts (
%!   file_in_loadpath ("sirs_example_contacts.csv"),
%!   file_in_loadpath ("sirs_example_ages.csv"), "pool", [0 20 65]);
%! assert (population, [2064983, 5223036, 1529783]);
%! totals = population' .* contacts;
%! assert (totals, totals', -1e-3);
%!error id=sirs:cannot-read
%! sirs_read_contacts (tempname (), 1);
