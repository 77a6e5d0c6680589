## A random contact matrix and a finer population in random styles, by rand: the
## bytes of the two FILES, the options that read and pool them, and the [contacts;
## population] that they stand for.

function [files, options, expected] = random_contacts ()
  fine = [0, 5 * sort(randperm (18, randi ([4, 12])))];
  lows = fine([true, true, rand(1, numel (fine) - 2) < 0.6]);
  pool = lows([true, rand(1, numel (lows) - 1) < 0.5]);
  by_sex = randi (9e5, numel (fine), 2) + 1e6;
  n = numel (lows);
  contacts = randi (999, n) / 100;
  contacts(1) = 0.25;

  ## Each band's contacts with each group, summed over its people.
  [totals, people] = deal (zeros (numel (pool)), zeros (1, numel (pool)));
  for band = 1:numel (fine)
    [row, group] = deal (nnz (lows <= fine(band)), nnz (pool <= fine(band)));
    people(group) += sum (by_sex(band, :));
    for column = 1:n
      totals(group, nnz (pool <= lows(column))) += (sum (by_sex(band, :))
                                                    * contacts(row, column));
    endfor
  endfor
  expected = [totals ./ people'; people];

  person = one_of ("row", "column");
  options = {"pool", pool, "person", person};
  cells = strrep (texts_of ("%g", merge (strcmp (person, "row"), contacts,
                                         contacts')), ".", one_of (".", ","));
  labels = write_ages (lows);
  switch (randi (4))
    case 1
      options = [options, {"ages", lows}];
    case 2
      cells = [labels'; cells];
    case 3
      cells = [labels, cells];
    otherwise
      cells = [{one_of("", "Age")}, labels'; labels, cells];
  endswitch

  [names, counts] = deal (one_of ({{"Population"}, sum(by_sex, 2)},
                            {{"Men", "Women"}, by_sex},
                            {{"Total", "F", "M"}, [sum(by_sex, 2), by_sex]}){:});
  counts = regexprep (texts_of ("%d", [counts; sum(counts, 1)]),
                      '(\d)(?=(\d{3})+$)', ["$1", one_of("", ",", ".", " ")]);
  body = [[write_ages(fine); {"Total"}], counts](1:end-randi ([0, 1]), :);
  table = [{"Age"}, names; body(randperm (end), :)];
  encoding = @() one_of ("UTF-8", "CP1252", "UTF-16BE", "xlsx", "ods");
  files = {save_cells(cells, encoding ()), save_cells(table, encoding ())};
endfunction

function labels = write_ages (lows)
  [format, gap] = deal (one_of ({"%d-%d", 1}, {"%02d–%02d", 1}, {"[%d,%d)", 0},
                          {"%d to %d years", 1}, {"%d-%d", 0}){:});
  labels = ostrsplit (sprintf ([format, "\n"], [lows(1:end-1); lows(2:end) - gap]),
                      "\n", true)';
  labels{end+1, 1} = sprintf (one_of ("%d+", ">=%d", "%d and over"), lows(end));
endfunction

function texts = texts_of (format, values)
  texts = arrayfun (@(x) sprintf (format, x), values, "UniformOutput", false);
endfunction
