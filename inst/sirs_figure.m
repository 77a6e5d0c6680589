## -*- texinfo -*-
## @deftypefn  {} {} sirs_figure (@var{id})
## @deftypefnx {} {} sirs_figure (@var{id}, @var{R0})
## @deftypefnx {} {} sirs_figure (@var{id}, @var{m})
## @deftypefnx {} {} sirs_figure (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {[@var{h}, @var{data}] =} sirs_figure (@var{id}, @dots{})
## @deftypefnx {} {@var{list} =} sirs_figure ()
## Draw a figure of El Khalifi and Britton (2024), for any parameters.
##
## The figure opens in a new window @var{h}, sized for @code{print}.  With no
## argument, the ids and titles are printed, or returned as a struct array.
##
## @multitable @columnfractions 0.08 0.5 0.42
## @headitem @var{id} @tab Shows @tab Defaults
## @item 1 @tab the compartments @tab
## @item 2 @tab waning in k steps, and the step dosed @tab R0 = 5, k = 10
## @item 3 @tab endemic level over R0 and sigma @tab p = 0.5
## @item 4 @tab booster times @tab R0 = [1.6 2 2.4]
## @item 5 @tab critical supply over R0 and sigma @tab p = [0.25 0.5 0.75]
## @item 6 @tab classic, gradual and heterogeneous waning @tab
## @item "A1" @tab as 3 @tab p = [0.05 0.25 0.75 0.95]
## @item "A2" @tab as 5, for sudden waning @tab p = [0.05 0.25 0.5 0.75 0.95]
## @end multitable
##
## The options are those of @code{sirs_model}, and sigma is 0.5 unless given.
## Each takes one value, except as follows.
##
## @table @asis
## @item Axes
## Where R0 or sigma is an axis, it takes @code{[low, high]} or up to 1000
## values.  By default R0 runs from 1 to 7, and sigma from 0 to 95% of its
## limit.  For two classes that limit is sqrt (p / (1 - p)), and sigma must be
## within it in every panel.
##
## @item Panels
## p in the heatmaps (3, 5, A1 and A2), and R0 in figure 4, take up to 8 values.
##
## @item Set by the figure
## Figures 2 and 4 show both strategies, informed and uninformed.  Figure 2
## needs a finite k, and figure 4 has k = @code{Inf}.  In 2, 3, 4, 6 and A1,
## @qcode{"waning"} picks the gradual curve and cannot be sudden; in 2 it is
## exponential or linear.  A2 always has sudden waning and the informed
## strategy.
##
## @item Infection
## The endemic levels in 3, 6 and A1 follow @qcode{"infection"}.  The sudden
## waning that they are compared with gets the same area under its curve of
## protection, which is infection.efficacy / infection.omega.
##
## @item Seasons, imports and severity
## Figures 3, 6 and A1 show equilibria, so they refuse seasonality and imports.
## If these are stored in a model @var{m}, they are left out instead, and named
## in the footnote and in @code{data.left_out}.  Otherwise these options have no
## bearing.
##
## @item Classes
## The heatmaps take any @qcode{"distribution"}, but no @qcode{"rates"}.
## Figures 2 and 4 take the two-point distribution or up to 6 rates.  Figure 6
## takes any classes.
## @end table
##
## Naming a value that the figure cannot take is an error.  But if a model
## @var{m} stores a value that the figure varies or sets, the figure overrides
## it, so one model serves every figure.  An option with no bearing on the
## figure, such as efficacy or uptake in 3, or infection in 5, gives the warning
## @code{sirs:no-effect}.
##
## @var{data} has the fields @code{id}, @code{title} and @code{model}, and the
## plotted numbers.  Levels and protection are fractions, times are years, and a
## supply that is out of reach, grey in the figure, is @code{Inf}.
##
## @table @asis
## @item Figure 1
## @code{compartments}, and @code{flows} with @code{from}, @code{to} and
## @code{rate}, all as TeX text.
##
## @item Figure 2
## @code{panels}, each with @code{strategy}; @code{times} and @code{protection}
## at the start of each step, with a row for each class; and @code{supply} and
## @code{plan} as from @code{sirs_critical_supply}.
##
## @item Figures 3, 5, A1 and A2
## @code{contours}, the solid lines' levels, and @code{panels}, each with
## @code{waning}, @code{p}, @code{R0}, @code{sigma}, and @code{level} or
## @code{supply} with sigma down the rows and R0 along the columns.
##
## @item Figure 4
## @code{times}; @code{protection}, with a column for each class; and
## @code{panels}, each with @code{R0}, @code{informed} and @code{uninformed}.
## The last two hold @code{supply} and @code{plan}.
##
## @item Figure 6
## @code{R0}; the names of the @code{curves}; and @code{level} and
## @code{supply}, with a row for each curve.
## @end table
##
## @example
## @group
## [h, data] = sirs_figure (6, [2 3.5 5], "omega", 2);
## close (h);
## doses = data.supply(:,end)'
##   @result{} doses =
##        1.6100   4.3124   5.5276
## @end group
## @end example
##
## The manual has more, in @file{gallery.md}; @code{sirs} says where.
##
## @seealso{sirs_table, sirs_reproduce, sirs_model}
## @end deftypefn

function [h, data] = sirs_figure (id, varargin)
  if (nargin == 0 && nargout == 0)
    __sirs.paper.titles ("figure");
    return;
  elseif (nargin == 0 && nargout == 1)
    h = __sirs.paper.titles ("figure");
    return;
  endif

  try
    if (nargin == 0)
      __sirs.errors.refuse ("ID is missing; sirs_figure () lists the figures");
    endif
    definition = __sirs.paper.look_up ("figure", id);
    request = __sirs.read.model_request ("sirs_figure", varargin);
    data = __sirs.paper.compute ("sirs_figure", definition, request);
    window = __sirs.draw.open_figure (definition, data);
  catch failure
    __sirs.errors.rethrow_as ("sirs_figure", failure);
  end_try_catch
  if (nargout > 0)
    h = window;
  endif
endfunction

%!demo
%! ## The paper's figure 5, for a vaccine that protects 80% at best
%! sirs_figure (5, "efficacy", 0.8);

%!assert ({sirs_figure().id}, {"1", "2", "3", "4", "5", "6", "A1", "A2"})
%!error <sirs_figure: ID must be 1, 2, .* not 7> sirs_figure (7)
%!error <sirs_figure: R0 is an axis of figure 3> sirs_figure (3, 5)
