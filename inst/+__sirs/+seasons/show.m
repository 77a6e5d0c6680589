## Say what sirs_fit_seasons found, as the model M and its FIT, and draw it.

function show (m, fit)
  sentences = __sirs.seasons.describe (m, fit);
  __sirs.print.sentences (sentences);
  draw = @(ax) __sirs.draw.seasons (ax, m, fit);
  __sirs.draw.result_page ("sirs_fit_seasons", sentences{1}, sentences{end},
                           __sirs.draw.section ([70, 585], 240, 4, draw));
endfunction
