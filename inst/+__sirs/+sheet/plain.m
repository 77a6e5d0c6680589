## These cells as patterns see them: short, in lower-case ASCII, and without the
## marks of footnotes.  Any other character becomes "?", which no pattern takes,
## so that a sign lost in a wrong encoding is never overlooked.

function cells = plain (cells)
  ## No number, range or header is longer, and no pattern is slow on this much.
  most_bytes = 250;
  cells(cellfun ("numel", cells) > most_bytes) = {"?"};
  cells = __sirs.sheet.rewrite (cells, @plain_lines);
endfunction

function text = plain_lines (text)
  text = __sirs.sheet.even_letters (text);
  if (any (uint8 (text) > 127))
    signs = {[0x2265, 0x2A7E, 0x2267], ">="; [0x2264, 0x2A7D, 0x2266], "<=";
             [0x00B7, 0x2219, 0xFF0E], "."; 0x2026, "..."; 0x221E, "inf";
             0xFF05, "%"; 0xFF08, "("; 0xFF09, ")"; 0x00B1, "+/-";
             ## Daggers and the like, and raised digits and letters
             [0x2020, 0x2021, 0x00A7, 0x00B6, 0x2016, 0x2217, 0x204E], "*";
             [0x00B9, 0x00B2, 0x00B3, 0x2070, 0x2074, 0x2075, 0x2076], "*";
             [0x2077, 0x2078, 0x2079, 0x00AA, 0x1D43, 0x1D47, 0x1D9C], "*";
             [0x1D48, 0x1D49, 0x1DA0], "*"};
    full_width_digits = [num2cell(double (0xFF10) + (0:9)); num2cell("0":"9")]';
    text = __sirs.sheet.replace (text, [signs; full_width_digits]);
    accents = find (text == "\xCC");
    text([accents, accents + 1]) = [];
    text(uint8 (text) > 127) = "?";
  endif
  ## A spreadsheet keeps 2-4 from becoming a date as '2-4 or ="2-4".
  text = strrep (["\n", text], "\n=\"", "\n");
  text = strrep (strrep (text, "\n'", "\n"), "\"\n", "\n");
  text = strrep (strrep (text, "'\n", "\n"), "*,*", "*")(2:end);
  text(text == "*" | text == "#") = " ";
  text = __sirs.sheet.squeeze_spaces (text);
endfunction
