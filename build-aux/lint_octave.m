## Usage: octave-cli lint_octave.m FILE...
## Parses each file and each of its %! blocks, running nothing, and fails on
## any error or warning of the parser.
1;

## What the parser says about the file at PATH, a finding a cell.
function findings = parser_findings (path, wants_semicolons)
  ## The parser's other warnings are on by default, or object to Octave's own
  ## dialect.
  warning ("on", "Octave:separator-insert", "local");
  warning ("on", "Octave:variable-switch-label", "local");
  warning (merge (wants_semicolons, "on", "off"), "Octave:missing-semicolon",
           "local");
  try
    findings = regexp (evalc ("__parse_file__ (path);"), '[^\n]+', "match");
  catch failure
    findings = {failure.message};
  end_try_catch
endfunction

## The parser takes the name in "catch failure" for a statement that prints.
function spurious = is_about_catch (finding, path)
  line = regexp (finding, 'missing semicolon near line (\d+)', "tokens", "once");
  lines = regexp (fileread (path), '\n', "split");
  spurious = (! isempty (line)
              && ! isempty (regexp (lines{str2double(line{1})},
                                    '\<catch\s+\w+\s*([,#]|$)', "once")));
endfunction

function findings = lint_file (path, wants_semicolons)
  findings = parser_findings (path, wants_semicolons);
  findings(cellfun (@(f) is_about_catch (f, path), findings)) = [];
endfunction

## The blocks of a file: their kind, first line and text without the "%!".
function blocks = test_blocks (path)
  lines = regexp (fileread (path), '\n', "split");
  lines(! strncmp (lines, "%!", 2)) = {""};
  lines = regexprep (lines, '^%!', "");
  starts = find (! cellfun ("isempty", regexp (lines, '^\S', "once")));
  ends = [starts(2:end) - 1, numel(lines)];
  blocks = struct ("kind", {}, "line", {}, "text", {});
  for i = 1:numel (starts)
    blocks(i).kind = regexp (lines{starts(i)}, '^[a-z]*', "match", "once");
    blocks(i).line = starts(i);
    blocks(i).text = strjoin (lines(starts(i):ends(i)), "\n");
  endfor
endfunction

## A block as the function that `test` makes of it, on the same lines.
function code = block_as_function (block)
  switch (block.kind)
    case "function"
      code = block.text;
    case {"shared", "testif"}
      code = regexprep (block.text, '^[^\n]*', "function block ()", "once");
    case {"assert", "fail"}
      code = regexprep (block.text, '^(\w+)\s*(<[^>]*>)?',
                        "function block (), $1 ", "once");
    otherwise
      code = regexprep (block.text, '^\w+\s*(<[^>]*>|id=\S+)?',
                        "function block (), ", "once");
  endswitch
  code = [repmat("\n", 1, block.line - 1), code, "\nendfunction\n"];
endfunction

function findings = lint_blocks (path)
  findings = {};
  for block = test_blocks (path)(:)'
    if (isempty (block.kind) || strcmp (block.kind, "endfunction"))
      continue;
    endif
    script = [tempname() ".m"];
    id = fopen (script, "w");
    fputs (id, ["1; " block_as_function(block)]);
    fclose (id);
    ## Demos print on purpose, and one-line blocks end bare by custom.
    wants_semicolons = any (strcmp (block.kind, {"test", "testif", "xtest", ...
                                                 "shared", "function"}));
    findings = [findings, strrep(lint_file (script, wants_semicolons),
                                 script, path)];
    unlink (script);
  endfor
endfunction

warning ("off", "backtrace");
findings = {};
for file = argv ()'
  path = make_absolute_filename (file{1});
  findings = [findings, lint_file(path, true), lint_blocks(path)];
endfor
cellfun (@disp, findings);
exit (! isempty (findings));
