## Take the options with these NAMES out of a call's checked ARGS.  GIVEN has a
## field for each that is there, with its last value.

function [given, args] = take_options (args, names)
  given = struct ();
  is_taken = false (size (args));
  for n = 1 + mod (numel (args), 2):2:numel (args)
    for name = names(strcmpi (args{n}, names))
      given.(name{1}) = args{n+1};
      is_taken(n:n+1) = true;
    endfor
  endfor
  args = args(! is_taken);
endfunction
