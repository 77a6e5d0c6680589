## N trimmed texts, as a row.  Each joins the pieces FROM:TO of XML's TEXT that
## have it as their OWNER, and has its entities decoded.  Owners must ascend.

function texts = join_pieces (text, from, to, owner, n)
  texts = repmat ({""}, 1, n);
  is_filled = to >= from;
  if (! any (is_filled))
    return;
  endif
  [from, to, owner] = deal (from(is_filled), to(is_filled), owner(is_filled));
  ends = cumsum (to - from + 1);
  steps = ones (1, ends(end));
  steps([1, ends(1:end-1) + 1]) = from - [0, to(1:end-1)];
  is_last = [diff(owner) > 0, true];
  ends = ends(is_last);
  joined = cellslices (text(cumsum (steps)), [1, ends(1:end-1) + 1], ends, 2);
  texts(owner(is_last)) = __sirs.sheet.rewrite (joined, @decode_lines);
endfunction

function text = decode_lines (text)
  if (any (text == "&") || ! isempty (strfind (text, "_x0")))
    ## Excel writes a control character as _x000D_.
    pattern = '&(#x?[\da-fA-F]{1,7}|[a-z]{2,4});|_x00[01][\dA-F]_';
    [entities, between] = regexp (text, pattern, "match", "split");
    [entities, ~, entity_of] = unique (entities);
    meant = cellfun (@meaning, entities, "UniformOutput", false);
    text = [[between; meant(entity_of(:)'), {""}]{:}];
  endif
  text = __sirs.sheet.squeeze_spaces (__sirs.sheet.even_spaces (text));
endfunction

function text = meaning (entity)
  if (entity(1) == "_")
    text = " ";
  elseif (entity(2) == "#")
    point = [sscanf(entity, merge (entity(3) == "x", "&#x%x", "&#%d")), 0](1);
    text = "?";
    if (point < 0xD800 || (point > 0xDFFF && point <= 0x10FFFF))
      bytes = mod (floor (max (point, 32) ./ 256 .^ (0:3)), 256);
      text = native2unicode (uint8 (bytes), "UTF-32LE");
    endif
  else
    is_it = strcmp (entity, {"&lt;", "&gt;", "&quot;", "&apos;", "&amp;"});
    text = merge (any (is_it), "<>\"'&"(is_it), entity);
  endif
endfunction
