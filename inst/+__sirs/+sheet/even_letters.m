## TEXT in lower case, with every dash a hyphen, and with the accents of western
## European letters as combining marks, which is how macOS may store them.

function text = even_letters (text)
  persistent table = make_table ();
  is_capital = text >= "A" & text <= "Z";
  text(is_capital) += "a" - "A";
  text = __sirs.sheet.replace (text, table);
endfunction

function table = make_table ()
  accents = {[224 232 236 242 249], "aeiou", "\xCC\x80";  # grave
             [225 233 237 243 250], "aeiou", "\xCC\x81";  # acute
             [226 234 238 244 251], "aeiou", "\xCC\x82";  # circumflex
             [228 235 239 246 252], "aeiou", "\xCC\x88";  # diaeresis
             [227 241 245], "ano", "\xCC\x83";            # tilde
             229, "a", "\xCC\x8A";                        # ring
             231, "c", "\xCC\xA7"};                       # cedilla
  table = {[0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2015, 0x2212, 0xFF0D], ...
           "-"};
  for accent = accents'
    [accented, bare, mark] = accent{:};
    for n = 1:numel (bare)
      ## In Latin-1 a capital is 32 below its letter.
      table(end+1, :) = {accented(n) - [0, 32], [bare(n), mark]};
    endfor
  endfor
endfunction
