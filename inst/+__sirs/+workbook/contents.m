## The text of each element that IS_OWNER opens: that which follows the tags in
## it that are WANTED.  A tag that IS_SPACE stands for a space.

function texts = contents (xml, is_owner, is_wanted, is_space = false)
  owner = cumsum (is_owner);
  is_space &= is_wanted;
  text = xml.text;
  text(xml.to(is_space)) = " ";
  from = xml.to + ! is_space;
  to = [xml.from(2:end) - 1, numel(text)];
  at = is_wanted & owner > 0;
  texts = __sirs.workbook.join_pieces (text, from(at), to(at), owner(at),
                                       owner(end));
endfunction
