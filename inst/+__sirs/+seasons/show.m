## Say what sirs_fit_seasons found for cases on these DATES, as the model M and
## its FIT, and draw it.

function show (m, fit, dates)
  [sentences, caveats] = __sirs.seasons.describe (m, fit, dates);
  __sirs.print.sentences ([sentences, caveats]);
  draw = @(ax) __sirs.draw.seasons (ax, m, fit);
  __sirs.draw.result_page ("sirs_fit_seasons", sentences{1}, caveats,
                           __sirs.draw.section ([70, 585], 240, 4, draw));
endfunction
