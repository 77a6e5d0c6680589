## Letter and title the n-th panel, and label its axes.

function label_panel (ax, n, heading, x_label, y_label)
  heading = __sirs.words.capital (heading);
  title (ax, sprintf ("(%c) %s", "a" + n - 1, heading), "fontweight", "normal");
  xlabel (ax, x_label);
  ylabel (ax, y_label);
endfunction
