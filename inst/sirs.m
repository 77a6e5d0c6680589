## -*- texinfo -*-
## @deftypefn  {} {} sirs
## @deftypefnx {} {[@var{version}, @var{manual}] =} sirs ()
## List the package's functions by question, and say where its manual is.
##
## With outputs it prints nothing, and gives the package's version and the path
## of the manual's first page.  The pages are Markdown, which any editor shows.
## The help of each function names its page.
##
## @example
## @group
## [~, manual] = sirs ();
## exist (manual, "file")
##   @result{} ans = 2
## @end group
## @end example
##
## @seealso{sirs_model}
## @end deftypefn

function [version, manual] = sirs (varargin)
  if (nargin > 0)
    error ("sirs:invalid-input",
           "sirs: it takes no arguments; to state a model, use sirs_model");
  endif
  functions = fileparts (mfilename ("fullpath"));
  ## An installed package has these files beside its functions, and the source
  ## has them one folder up.
  [root, records] = deal (functions, fullfile (functions, "packinfo"));
  if (! isfolder (records))
    root = records = fileparts (functions);
  endif
  version = regexp (fileread (fullfile (records, "DESCRIPTION")),
                    '(?<=^Version: )\S+', "match", "once", "lineanchors");
  manual = fullfile (root, "doc", "index.md");
  if (nargout == 0)
    printf ("sirs %s: epidemics and vaccination when immunity wanes\n",
            version);
    list_functions (fileread (fullfile (records, "INDEX")), functions);
    printf ("\nEach has \"help\" and \"demo\". The manual starts at\n  %s\n",
            manual);
    clear version;
  endif
endfunction

## In the INDEX a question starts its line, and a function's name is indented.
function list_functions (index, folder)
  indent = 27;
  for line = regexp (index, '[^\r\n]+', "match")(2:end)
    name = strtrim (line{1});
    if (strcmp (name, line{1}))
      printf ("\n%s\n", name);
    else
      purpose = __sirs.words.wrap (first_sentence (folder, name), 80 - indent);
      printf ("  %-*s%s\n", indent - 2, name,
              strrep (purpose, "\n", ["\n", blanks(indent)]));
    endif
  endfor
endfunction

## Octave's own get_first_help_sentence runs makeinfo, which takes seconds for
## all of the functions.
function text = first_sentence (folder, name)
  text = regexp (fileread (fullfile (folder, [name, ".m"])), '(?<=^## )[A-Z].*',
                 "match", "once", "lineanchors", "dotexceptnewline");
  text = regexprep (text, '@\w+\{(.*?)\}', "$1");
endfunction

%!demo
%! sirs

%!test
%! listing = evalc ("sirs");
%! [version, manual] = sirs ();
%! assert (strncmp (listing, ["sirs ", version, ":"], 6 + numel (version)));
%! assert (regexp (version, '^\d+\.\d+\.\d+$'), 1);
%! assert (any (regexp (listing, 'sirs_simulate +Follow the epidemic')));
%! assert (isfile (manual) && any (strfind (listing, manual)));
%!error id=sirs:invalid-input sirs (5)
