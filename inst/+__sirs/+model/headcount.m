## The number of people in the model M, or [] if it has no population or gives
## only the relative sizes of its groups.

function people = headcount (m)
  ## Shares, percentages and ratios such as [3 1] sum to no more.
  most_relative = 1000;
  people = sum (m.population(:));
  if (! isscalar (m.population) && people <= most_relative)
    people = [];
  endif
endfunction
