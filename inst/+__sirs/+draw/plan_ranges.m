## A section of a result page, with a bar for what each plan averts in a
## SETTING.  SHARES and CASES have a row [low, median, high] for each of the
## TITLES, and DOSES has the extra doses of each.

function section = plan_ranges (shares, cases, doses, titles, setting, scale)
  draw = @(ax) draw_panel (ax, shares, cases, doses, titles, setting, scale);
  section = __sirs.draw.section ([195, 275], 30 * numel (titles) + 6, 0, draw);
endfunction

function draw_panel (ax, shares, cases, doses, titles, setting, scale)
  m = setting.model;
  __sirs.draw.share_axis (ax, "x", shares, m, 0.05);
  __sirs.draw.group_axis (ax, titles, 180);
  plans = 1:rows (shares);
  ## A plan that lets the disease back has no share, and runs off the panel.
  percent = max (100 * shares, get (ax, "xlim")(1));
  __sirs.draw.bars (ax, percent(:,2)', 0.5 + 0.5 * __sirs.draw.run_colour (2));
  has_ranges = any (diff (shares, 1, 2)(:) > 0);
  if (has_ranges)
    ends = percent(:,[1, 1, 1, 3, 3, 3, 3]);
    line (ax, ends'(:), (plans' + 0.14 * [-1, 1, 0, 0, -1, 1, NaN])'(:),
          "color", "k", "tag", "ranges");
  endif
  __sirs.draw.plain_title (ax, ["What each plan averts", ...
                                merge(has_ranges, [": the median, and the ", ...
                                                   "middle 95%"], "")]);
  [extent, corner, page] = __sirs.draw.panel_size (ax);
  write = @(y, words) text (page, corner(1) + extent(1) + 10, corner(2) + y,
                            words, "fontsize", 9);
  write (extent(2) + 11.5, [__sirs.words.capital(__sirs.words.burden (m)), ...
                            "s averted" scale.brief_per]);
  for n = plans
    middle = extent(2) * (1 - (n - 0.5) / numel (plans));
    write (middle + 5.5,
           __sirs.words.with_range (cases(n,:), @__sirs.words.number));
    write (middle - 5.5, of_doses (doses(n), ! isempty (setting.current)));
  endfor
endfunction

## Such as "with 1,200 fewer doses".
function text = of_doses (extra, has_current)
  amount = merge (extra == 0, "no", __sirs.words.number (abs (extra)));
  change = merge (extra < 0, "fewer ", merge (has_current, "extra ", ""));
  text = sprintf ("with %s %sdoses", amount, change);
endfunction
