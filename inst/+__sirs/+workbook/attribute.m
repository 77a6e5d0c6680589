## The value of the attribute NAME, with any prefix, in each tag that IS_WANTED.
## It is "" where a tag has none.

function values = attribute (xml, is_wanted, name)
  [from, to] = deal ([]);
  for quote = "\"'"
    at = strfind (xml.text, [name, "=", quote]);
    at = at(at > xml.from(1));
    at = at(xml.text(at - 1) == " " | xml.text(at - 1) == ":");
    at += numel (name) + 1;
    quotes = [find(xml.text == quote), Inf];
    from = [from, at(:)' + 1];
    to = [to, quotes(lookup (quotes, at) + 1)(:)' - 1];
  endfor
  tag = lookup (xml.from, from);
  at = find (is_wanted(tag) & to < xml.to(tag));
  [tag, first] = unique (tag(at), "first");
  owner = cumsum (is_wanted);
  values = __sirs.workbook.join_pieces (xml.text, from(at(first)),
                                        to(at(first)), owner(tag),
                                        nnz (is_wanted));
endfunction
