## Whether X is a vector of real numbers, with at least one and at most MOST.  A
## range such as 1:1e12 takes no memory until it is used.

function answer = is_vector (x, most)
  answer = ((isnumeric (x) || islogical (x)) && isreal (x) && isvector (x)
            && numel (x) >= 1 && numel (x) <= most);
endfunction
