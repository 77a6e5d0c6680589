## Call sirs_read_effectiveness on a file that holds these bytes.

function data = read_text (bytes, varargin)
  data = with_files (@sirs_read_effectiveness, {bytes}, varargin{:});
endfunction
