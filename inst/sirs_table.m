## -*- texinfo -*-
## @deftypefn  {} {} sirs_table (@var{id})
## @deftypefnx {} {} sirs_table (@var{id}, @var{R0})
## @deftypefnx {} {} sirs_table (@var{id}, @var{m})
## @deftypefnx {} {} sirs_table (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {@var{t} =} sirs_table (@var{id}, @dots{})
## @deftypefnx {} {@var{list} =} sirs_table ()
## Print a table of El Khalifi and Britton (2024), for any parameters.
##
## @table @asis
## @item 1
## The parameters.
##
## @item 2
## The least vaccination that keeps the disease out, in five models: months
## between doses, and doses per person per year.
##
## @item 3
## The reproduction number Rv under the informed and uninformed strategies.  The
## option @qcode{"supply"} gives up to 8 columns, by default
## @code{[0 0.5 1 2 3]}.
##
## @item 4
## The months of table 2 with leaky vaccines.  @qcode{"efficacy"} gives up to 8
## columns, by default @code{[1 0.95 0.9 0.8]}.
## @end table
##
## The options are those of @code{sirs_model}, with R0 = 5 and sigma = 0.5
## unless given.  Tables 2 to 4 show both strategies, so naming one is an error.
## In 2 and 4, @qcode{"waning"} and @qcode{"k"} apply to the rows with gradual
## waning.  A model @var{m} may store what a table varies: tables 2 to 4 then
## ignore its strategy, 2 and 4 its sudden waning, and 4 its efficacy if that is
## 1.  Seasons, imports and severity have no bearing on tables 2 to 4.  With no
## argument, the ids and titles are listed.
##
## At the paper's parameters, the published value is shown beside each computed
## one, and a difference beyond its rounding is marked and explained.
##
## With an output nothing is printed, and @var{t} has these fields:
##
## @table @code
## @item id, title, model
## Which table it is, and for which parameters.
##
## @item rows, columns, values
## The labels and the numbers.  Months are 12 * mean uptake / supply, so they
## are 0 where no supply is enough and @code{Inf} where none is needed.
##
## @item paper
## The published values, NaN where there is none; @code{[]} at other parameters.
##
## @item differs, notes
## For each value, whether it differs from the published one, and why.
## @end table
##
## @example
## @group
## t = sirs_table (2);
## doses = [t.values(end,2), t.paper(end,2)]
##   @result{} doses =
##        2.7658   2.7600
## @end group
## @end example
##
## The manual has more, in @file{gallery.md}; @code{sirs} says where.
##
## @seealso{sirs_figure, sirs_reproduce, sirs_critical_supply}
## @end deftypefn

function t = sirs_table (id, varargin)
  if (nargin == 0 && nargout == 0)
    __sirs.paper.titles ("table");
    return;
  elseif (nargin == 0)
    t = __sirs.paper.titles ("table");
    return;
  endif

  try
    table = __sirs.paper.look_up ("table", id);
    request = __sirs.read.model_request ("sirs_table", varargin,
                                         table.options(:,1));
    numbers = __sirs.tables.compute ("sirs_table", table, request);
  catch failure
    __sirs.errors.rethrow_as ("sirs_table", failure);
  end_try_catch
  if (nargout > 0)
    t = numbers;
  else
    __sirs.print.aligned_table (table, numbers);
  endif
endfunction

%!demo
%! ## Beside the paper's print, and then for a more contagious disease
%! sirs_table (2);
%! sirs_table (2, "R0", 8);

%!assert (sirs_table (2).values(1,2), 0.8 * (1 + 1/80), -1e-14)
%!assert (sirs_table (3, "omega", 2).paper, [])
%!error <sirs_table: ID must be 1, 2, 3 or 4, not 5> sirs_table (5)
