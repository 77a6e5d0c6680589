## The columns that a TEXT in UTF-8 takes in a terminal, and those of each of
## its CHARACTERS.

function [total, widths, characters] = width (text)
  characters = regexp (text, ".", "match");
  code = double (typecast (unicode2native ([" " text], "UTF-32LE"), "uint32"));
  ## Each row is the first and last code point of a block of Unicode.
  combining = hex2dec ({"0300", "036F"; "200B", "200F"; "FE00", "FE0F"}');
  wide = hex2dec ({"1100", "115F"; "2E80", "A4CF"; "AC00", "D7A3"
                   "F900", "FAFF"; "FF00", "FF60"; "1F300", "1FAFF"
                   "20000", "3FFFD"}');
  is_in = @(ends) any (code(2:end) >= ends(1:2:end)
                       & code(2:end) <= ends(2:2:end), 1);
  widths = 1 + is_in (wide) - is_in (combining);
  total = sum (widths);
endfunction
