## A section of a result page, with a table of the CASES and SHARES averted in
## the model M: a row a group, and a column for each of the plans' TITLES.  The
## shade of a cell follows its share.

function section = gains (shares, cases, titles, m, scale)
  ## Below this many points, a row has no room for its numbers.
  [pitch, least_pitch, most_height] = deal (15, 9, 300);
  height = min (pitch * rows (shares), most_height);
  has_numbers = height / rows (shares) >= least_pitch;
  width = min (150 * max (numel (titles), 2), 535);
  section = __sirs.draw.section ([130 + 65 * (width < 470), width], height, -1,
                                 @(ax) draw_panel (ax, shares, cases, titles, m,
                                                   scale, has_numbers));
endfunction

function draw_panel (ax, shares, cases, titles, m, scale, has_numbers)
  [n_groups, n_plans] = size (shares);
  set (ax, "xlim", [0.5, n_plans + 0.5], "xtick", []);
  [extent, corner, page] = __sirs.draw.panel_size (ax);
  __sirs.draw.group_axis (ax, __sirs.words.group_names (m), corner(1) - 12);
  ## At least a percentage point, so that small differences look small.
  deepest = max ([0.01; abs(shares(isfinite (shares)))(:)]);
  for n = 1:n_plans
    for g = 1:n_groups
      colour = __sirs.draw.run_colour (1 + (shares(g,n) >= 0));
      ## Black text must still show on the deepest shade.
      depth = 0.55 * min (abs (shares(g,n)) / deepest, 1);
      __sirs.draw.boxes (ax, n + [-0.49, 0.49], g + [-0.47, 0.47],
                         1 - depth * (1 - colour));
      if (has_numbers)
        text (ax, n, g, cell_text (cases(g,n), shares(g,n)), "fontsize", 8,
              "horizontalalignment", "center");
      endif
    endfor
    ## A narrow column keeps only its plan's letter.
    pitch = extent(1) / n_plans;
    __sirs.draw.text_block (page, corner + [(n - 0.5) * pitch, -13],
                            merge (n_plans <= 4, titles{n}, titles{n}(1)),
                            [pitch - 6, 22], "center", "middle");
  endfor
  per = merge (isempty (scale.per), "", [scale.per " in all"]);
  __sirs.draw.plain_title (ax, sprintf ("Who gains: %ss averted%s, %s",
                                        __sirs.words.burden (m), per,
                                        "and as a share of the group's"));
endfunction

function text = cell_text (cases, share)
  text = __sirs.words.number (cases + 0);
  if (isfinite (share))
    text = sprintf ("%s (%d%%)", text, round (100 * share) + 0);
  endif
endfunction
