## The outputs of READ (FILES{:}, GIVEN).  If that is refused, try the options
## that the refusals propose, and raise one error that lists every problem on
## the way, and ends in a call of CALLER that is known to succeed.

function varargout = read_or_advise (caller, read, files, given)
  ## Enough for every option and a few wrong guesses, and still quick.
  most_trials = 12;
  pending = {struct("given", given, "guessed", {{}}, "problems", {{}})};
  solved = stuck = [];
  for n = 1:most_trials
    trial = pending{1};
    [varargout, failure, proposal] = attempt (read, files, trial.given,
                                              nargout);
    if (n == 1 && isempty (failure))
      return;
    elseif (n == 1)
      identifier = failure.identifier;
    endif
    if (isempty (failure))
      solved = trial;
      pending = follow (trial, proposal, proposal.problem);
    else
      next = follow (trial, proposal, failure.message);
      pending = [next, pending(2:end)];
      if (isempty (stuck) && (isempty (next) || n == most_trials))
        stuck = trial;
        stuck.problems{end+1} = failure.message;
      endif
    endif
    if (isempty (pending))
      break;
    endif
  endfor
  error (identifier, "%s", explain (caller, files, solved, stuck));
endfunction

function [outputs, failure, proposal] = attempt (read, files, given, n_outputs)
  given.advice = containers.Map ();
  __sirs.sheet.propose (given, "", {});
  outputs = cell (1, n_outputs);
  failure = [];
  try
    [outputs{:}] = read (files{:}, given);
  catch failure
    if (! strncmp (failure.identifier, "sirs:", 5))
      rethrow (failure);
    endif
  end_try_catch
  proposal = given.advice("proposal");
endfunction

## The trials that a proposal leads to.
function next = follow (trial, proposal, problem)
  next = {};
  for value = proposal.values
    if (! isequal (value{1}, trial.given.(proposal.option)))
      next{end+1} = trial;
      next{end}.given.(proposal.option) = value{1};
      next{end}.guessed{end+1} = proposal.option;
      next{end}.problems{end+1} = problem;
    endif
  endfor
endfunction

function text = explain (caller, files, solved, stuck)
  if (isempty (solved))
    text = stuck.problems{1};
    if (! isempty (stuck.guessed))
      guesses = write_options (stuck.given, unique (stuck.guessed, "stable"));
      text = sprintf ("%s\nWith %s, there is another problem: %s", text,
                      guesses(3:end), stuck.problems{end});
    endif
    return;
  endif
  names = fieldnames (solved.given)';
  names = names(! structfun (@isempty, solved.given));
  guessed = names(ismember (names, solved.guessed));
  caution = "";
  if (! isempty (guessed))
    caution = sprintf (", but check its guess%s at %s",
                       merge (isscalar (guessed), "", "es"),
                       __sirs.words.list (strcat ("\"", guessed, "\"")));
  endif
  files = cellfun (@__sirs.sheet.as_code, files, "UniformOutput", false);
  text = sprintf ("%s\nThis call reads the file%s:\n  %s (%s%s)",
                  strjoin (solved.problems, "\nAlso, "), caution, caller,
                  strjoin (files, ", "),
                  write_options (solved.given, names));
endfunction

function text = write_options (given, names)
  text = "";
  for name = names
    text = sprintf ("%s, \"%s\", %s", text, name{1},
                    __sirs.sheet.as_code (given.(name{1})));
  endfor
endfunction
