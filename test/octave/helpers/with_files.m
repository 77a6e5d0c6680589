## The outputs of CALL on the names of files that hold these CONTENTS, which is a
## cell of bytes, and then on any further arguments.  A content that is a vector
## of doubles is passed as it is.

function varargout = with_files (call, contents, varargin)
  written = find (! cellfun ("isclass", contents, "double"));
  files = contents;
  unwind_protect
    for n = written
      files{n} = tempname ();
      id = fopen (files{n}, "w");
      fwrite (id, contents{n});
      fclose (id);
    endfor
    [varargout{1:nargout}] = feval (call, files{:}, varargin{:});
  unwind_protect_cleanup
    cellfun (@unlink, files(written));
  end_unwind_protect
endfunction
