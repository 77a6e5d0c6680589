## Refuse a workbook that is damaged, or an archive that is no workbook.

function refuse (template, varargin)
  error ("sirs:cannot-read", ["the file is no workbook that can be read: ", ...
                              template, "; save it again, or as CSV"],
         varargin{:});
endfunction
