## Stored numbers with the 15 digits that a spreadsheet shows at most, so that
## 0.56999999999999995 is 0.57.

function texts = as_shown (texts)
  at = find (cellfun ("numel", texts) > 15);
  values = str2double (texts(at));
  is_number = isfinite (values) & imag (values) == 0;
  if (any (is_number))
    texts(at(is_number)) = ostrsplit (sprintf ("%.15g ", values(is_number)),
                                      " ", true);
  endif
endfunction
