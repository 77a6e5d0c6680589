## Which of these TEXTS, such as headers, hold certain words.  Each row of WORDS
## has the name of a role, and a pattern for the whole words that show it.
## ROLES has a field of that name, with a flag for each text.  PLAIN is the
## texts as __sirs.sheet.plain gives them, with WeekEnding split in two words.

function [roles, plain] = match_words (texts, words)
  plain = __sirs.sheet.plain (regexprep (texts, '(?<=[a-z])(?=[A-Z])', " ",
                                         "emptymatch"));
  spaced = strtrim (regexprep (plain, {'%', '[^a-z%]+'}, {" % ", " "}));
  for row = words'
    roles.(row{1}) = __sirs.sheet.matches (spaced,
                                           ['(^| )(', row{2}, ')( |$)']);
  endfor
endfunction
