## -*- texinfo -*-
## @deftypefn  {} {} sirs_reproduce (@var{folder})
## @deftypefnx {} {} sirs_reproduce (@var{folder}, @var{R0})
## @deftypefnx {} {} sirs_reproduce (@var{folder}, @var{m})
## @deftypefnx {} {} sirs_reproduce (@dots{}, @var{name}, @var{value})
## @deftypefnx {} {@var{files} =} sirs_reproduce (@dots{})
## Write every figure and table of El Khalifi and Britton (2024) to a folder.
##
## @var{folder} is made if need be, and gets @file{table-ID.csv},
## @file{figure-ID.png} and @file{figure-ID.pdf} for each id of
## @code{sirs_table} and @code{sirs_figure}.  Files of those names are replaced,
## and no other is touched.  Progress is printed, and @var{files} is a column of
## the paths written.  No window opens.
##
## The options are those of @code{sirs_model}.  A figure or table ignores any
## option that it varies or sets itself.  So R0 = 3 applies to the tables and to
## figures 2 and 4, and the other figures keep their range of R0.  A bad option
## or an unwritable folder fails before anything is written.
##
## If Octave cannot draw or print, the tables are still written, and the warning
## @code{sirs:no-graphics} says what to install.
##
## @example
## @c doctest: +SKIP
## sirs_reproduce ("paper", "omega", 2)
## @end example
##
## The manual has more, in @file{gallery.md}; @code{sirs} says where.
##
## @seealso{sirs_figure, sirs_table}
## @end deftypefn

function files = sirs_reproduce (folder, varargin)
  try
    if (nargin == 0 || ! __sirs.read.is_word (folder) || isempty (folder)
        || any (folder == 0))
      __sirs.errors.refuse (["FOLDER must be the name of a folder, such as ", ...
                             "\"paper\""]);
    endif
    request = __sirs.read.model_request ("sirs_reproduce", varargin);
    request.stored = [request.stored, request.named];
    request.named = {};
    written = reproduce (tilde_expand (folder), request);
  catch failure
    __sirs.errors.rethrow_as ("sirs_reproduce", failure);
  end_try_catch
  if (nargout > 0)
    files = written;
  endif
endfunction

function files = reproduce (folder, request)
  tables = __sirs.paper.definitions ("table");
  figures = __sirs.paper.definitions ("figure");
  stem = {[folder, filesep()(folder(end) != filesep ())]};
  csv = strcat (stem, "table-", {tables.id}, ".csv");
  pictures = [strcat(stem, "figure-", {figures.id}, ".png")
              strcat(stem, "figure-", {figures.id}, ".pdf")];

  for n = 1:numel (tables)
    numbers = __sirs.tables.compute ("sirs_reproduce", tables(n), request);
    text{n} = __sirs.print.csv (numbers);
  endfor
  for n = 1:numel (figures)
    data{n} = __sirs.paper.compute ("sirs_reproduce", figures(n), request);
  endfor
  prepare_folder (folder, [csv(:); pictures(:)]);

  total = numel (csv) + numel (pictures);
  files = {};
  for n = 1:numel (tables)
    files = write_and_report (files, csv{n}, text{n}, total);
  endfor
  current = get (0, "currentfigure");
  for n = 1:numel (figures)
    h = [];
    unwind_protect
      try
        h = __sirs.draw.open_figure (figures(n), data{n}, "visible", "off");
        bytes = {__sirs.files.render_figure(h, "png"), ...
                 __sirs.files.render_figure(h, "pdf")};
      catch failure
        if (! strcmp (failure.identifier, "sirs:no-graphics"))
          rethrow (failure);
        endif
        warning ("sirs:no-graphics",
                 "sirs_reproduce: wrote the tables, but %s: %s",
                 merge (n == 1, "no figures", "not all figures"),
                 failure.message);
        return;
      end_try_catch
    unwind_protect_cleanup
      delete (h);
      set (0, "currentfigure", current);
    end_unwind_protect
    files = write_and_report (files, pictures{1,n}, bytes{1}, total);
    files = write_and_report (files, pictures{2,n}, bytes{2}, total);
  endfor
endfunction

function prepare_folder (folder, files)
  taken = files(isfolder (files));
  if (! isempty (taken))
    __sirs.errors.refuse ("cannot write \"%s\", which is a folder", taken{1});
  endif
  try
    [is_made, reason] = mkdir (folder);
  catch failure
    [is_made, reason] = deal (false, failure.message);
  end_try_catch
  if (is_made)
    [~, suffix] = fileparts (tempname ());
    probe = [files{1} "." suffix];
    [id, reason] = fopen (probe, "w");
    if (id >= 0)
      fclose (id);
      unlink (probe);
      return;
    endif
  endif
  __sirs.errors.refuse ("cannot write to the folder \"%s\": %s", folder,
                        reason);
endfunction

function files = write_and_report (files, file, bytes, total)
  __sirs.files.write (file, bytes);
  files{end+1,1} = file;
  printf ("[%2d/%d] %s\n", numel (files), total, file);
  fflush (stdout);
endfunction

%!demo
%! ## All of the paper, for immunity that wanes twice as fast
%! sirs_reproduce (tempname (), "omega", 2);

%!error <sirs_reproduce: FOLDER must be> sirs_reproduce (5)
%!error <sirs_reproduce: mu must be> sirs_reproduce (tempname (), "mu", -1)
%!error <cannot write to the folder> sirs_reproduce (which ("sirs_reproduce"))
