## Runs the fenced Octave blocks of a Markdown FILE, in order, in one workspace,
## and checks the results that the page quotes:
##
## - A comment that ends a line quotes what the code up to there has printed since
##   the last such comment.  Its numbers and dates must be in that output, in
##   order, and as rounded.
## - A text block right after an Octave block quotes its output, word for word.
## - Results in prose and tables are checked by the page's script in test/pages,
##   if it has one.  That runs last, and calls `quoted`.

function counts = run_page (file)

  page = fileread (file);
  [blocks, between] = regexp (page, '^ *```octave[^\n]*\n(.*?)^ *```', "tokens",
                              "split", "lineanchors");
  counts = [0, 0, 0];
  for n = 1:numel (blocks)
    code = blocks{n}{1};
    ## Run by root, these would change the packages of the whole machine.
    if (regexp (code, '^\s*pkg\W+(un)?install', "once", "lineanchors"))
      error ("run_page: fence a block that installs or uninstalls as text:\n%s",
             code);
    endif
    shown = regexp (between{n+1}, '^\s*```text\n(.*?)```', "tokens", "once");
    counts += run_block (code, [shown{:}]);
  endfor

  [~, name] = fileparts (file);
  script = fullfile (fileparts (mfilename ("fullpath")), "..", "pages",
                     [strrep(lower (name), "-", "_"), ".m"]);
  if (isfile (script))
    assignin ("base", "quoted", @(varargin) check_phrase (page, sprintf (varargin{:})));
    counts += run_snippet (fileread (script));
  endif

endfunction

function counts = run_block (code, shown)
  [comments, pieces] = regexp (code, '(?<=\S) +# ([^\n]*)', "tokens", "split");
  printed = "";
  for n = 1:numel (pieces)
    [counts, output] = run_snippet (pieces{n});
    printed = [printed, output];
    if (counts(2) > 0)
      return;
    elseif (n <= numel (comments) && ! is_in_output (comments{n}{1}, output))
      counts = report ("the comment", comments{n}{1}, output);
      return;
    endif
  endfor
  if (! isempty (shown) && isempty (strfind (spaced (printed), spaced (shown))))
    counts = report ("the text block", shown, printed);
  endif
endfunction

function counts = report (what, quotation, output)
  printf ("!!!!! %s has drifted:\n%s\nThe output is:\n%s\n", what, quotation, output);
  counts = [0, 1, 0];
endfunction

function check_phrase (page, phrase)
  assert (! isempty (strfind (spaced (page), spaced (phrase))),
          "the page does not say: %s", phrase);
endfunction

function text = spaced (text)
  text = strtrim (regexprep (text, '\s+', " "));
endfunction

function answer = is_in_output (comment, output)
  printed = figures_of (output);
  for quotation = figures_of (comment)
    at = find (cellfun (@(item) agree (quotation{1}, item), printed), 1);
    if (isempty (at))
      answer = false;
      return;
    endif
    printed(1:at) = [];
  endfor
  answer = true;
endfunction

## Dates such as "2 Nov", and numbers, but not the digit of a name such as R0.
function items = figures_of (text)
  month = 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec';
  items = regexp (regexprep (text, '(?<=\d),(?=\d{3})', ""),
                  ['(?<![\w.])(\d+ (', month, ')|-?(\d+(\.\d+)?(e[-+]\d+)?|Inf)%?)'],
                  "match");
endfunction

## A share may be quoted in percent.
function answer = agree (quotation, item)
  value = @(text) str2double (strrep (text, "%", ""));
  scale = merge (quotation(end) == "%" && item(end) != "%", 100, 1);
  decimals = numel (regexp (quotation, '(?<=\.)\d+', "match", "once"));
  answer = (strcmp (quotation, item)
            || abs (scale * value (item) - value (quotation)) <= 0.5001 * 10 ^ -decimals);
endfunction
