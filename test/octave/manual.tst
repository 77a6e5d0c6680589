## The manual is installed without the rest of the source, so its links must stay
## within it.

%!function anchors = anchors_of (page)
%!  text = regexprep (fileread (page), '^```.*?^```', "", "lineanchors");
%!  headings = regexp (text, '(?<=^#)#* [^\n]*', "match", "lineanchors");
%!  anchors = regexprep (lower (headings), {'^#* ', '[^\w -]', ' '}, {"", "", "-"});
%!endfunction

%!shared folder, pages
%! [~, index] = sirs ();
%! folder = fileparts (index);
%! pages = {dir(fullfile (folder, "*.md")).name};

%!test
%! for page = pages
%!   for link = regexp (fileread (fullfile (folder, page{1})), '(?<=\]\()[^) ]+', "match")
%!     [file, anchor] = strtok (["./", link{1}], "#");
%!     file = fullfile (folder, merge (strcmp (file, "./"), page{1}, file));
%!     assert (isfile (file) && isempty (strfind (link{1}, ".."))
%!             && (isempty (anchor) || ismember (anchor(2:end), anchors_of (file))),
%!             "%s links to %s", page{1}, link{1});
%!   endfor
%! endfor

%!test  # the index lists every page
%! listed = regexp (fileread (fullfile (folder, "index.md")), '[\w-]+\.md', "match");
%! assert (unique ([listed, {"index.md"}]), sort (pages));

%!test  # each function's help names a page
%! for name = {dir(fullfile (fileparts (which ("sirs")), "sirs_*.m")).name}
%!   page = regexp (get_help_text (name{1}(1:end-2)), '(?<=@file\{)[\w-]+\.md', "match");
%!   assert (! isempty (page) && all (ismember (page, pages)), name{1});
%! endfor
