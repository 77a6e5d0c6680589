## The part of an archive that has this NAME, as its text and its tags.  A tag
## runs from "from" to "to", and its name, less any prefix, from "name" up to
## "name_end".  It works on whole arrays, since a loop would take minutes.

function xml = read_xml (archive, name)
  text = __sirs.sheet.decode (__sirs.workbook.unpack (archive, name));
  text(uint8 (text) < 32) = " ";
  if (! isempty (strfind (text, "<!")))
    text = drop_sections (text);
  endif
  from = find (text == "<");

  ## A ">" may also stand in a text, or in an attribute's value.
  to = find (text == ">");
  to = to(to > min ([from, Inf]));
  tag = lookup (from, to);
  quotes = [0, find(text == "\"")];
  is_unquoted = ! mod (lookup (quotes, to) - lookup (quotes, from(tag)), 2);
  [to, tag] = deal (to(is_unquoted), tag(is_unquoted));
  to = to(diff ([0, tag]) > 0);
  if (numel (to) != numel (from) || isempty (from))
    __sirs.workbook.refuse ("its part %s is not XML",
                            __sirs.sheet.quote (name));
  endif

  is_closing = text(from + 1) == "/";
  start = from + 1 + is_closing;
  stops = find (text == " " | text == "/" | text == ">");
  name_end = stops(lookup (stops, start - 1) + 1);
  colons = [0, find(text == ":")];
  xml = struct ("text", text, "from", from, "to", to, "name_end", name_end,
                "name", max (start, colons(lookup (colons, name_end)) + 1),
                "is_closing", is_closing, "is_empty", text(to - 1) == "/");
endfunction

## Comments go, and a section of literal text becomes an ordinary text.
function text = drop_sections (text)
  [sections, between] = regexp (text, '<!--.*?(-->|$)|<!\[CDATA\[.*?(\]\]>|$)',
                                "match", "split");
  sections(strncmp (sections, "<!--", 4)) = {""};
  sections = regexprep (sections, {'^<!\[CDATA\[|\]\]>$', "&", "<"},
                        {"", "&amp;", "&lt;"});
  text = [[between; sections, {""}]{:}];
endfunction
