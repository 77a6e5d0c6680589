## One of the arguments, by rand.

function choice = one_of (varargin)
  choice = varargin{randi(nargin)};
endfunction
