## Run a reader on the ARGS that CALLER was given: N_FILES files, and then
## options of these KINDS (see __sirs.sheet.options).
##
## READ takes the files and the options.  It returns a struct with a column of
## "notes", and a row of cautions for each warning: its identifier and its text.
## The notes repeat the warnings, so that they stay with the data.

function data = run_reader (caller, read, kinds, args, n_files = 1)
  try
    if (isempty (args))
      __sirs.errors.refuse ("give the name of a file first");
    elseif (! __sirs.read.is_word (args{1}))
      __sirs.errors.refuse ("file must be the name of a file, not %s",
                            __sirs.errors.describe_value (args{1}));
    endif
    given = __sirs.sheet.options (args(n_files+1:end), kinds, n_files);
    [data, cautions] = __sirs.sheet.read_or_advise (caller, read,
                                                    args(1:n_files), given);
  catch failure
    __sirs.errors.rethrow_as (caller, failure);
  end_try_catch
  for n = 1:rows (cautions)
    warning (cautions{n, 1}, "%s: %s\n", caller, cautions{n, 2});
    data.notes{end+1, 1} = [__sirs.words.capital(cautions{n, 2}), "."];
  endfor
endfunction
