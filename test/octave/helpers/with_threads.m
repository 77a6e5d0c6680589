## The result of work (), with the package held to this many threads.

function result = with_threads (n, work)
  saved = getenv ("OMP_NUM_THREADS");
  setenv ("OMP_NUM_THREADS", num2str (n));
  unwind_protect
    result = work ();
  unwind_protect_cleanup
    if (isempty (saved))
      unsetenv ("OMP_NUM_THREADS");
    else
      setenv ("OMP_NUM_THREADS", saved);
    endif
  end_unwind_protect
endfunction
