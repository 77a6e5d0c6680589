## Give a READER, "effectiveness", "cases" or "contacts", a random table after
## random damage, by rand.  The outcome must be a sound result, or a refusal in
## the reader's own name.  A call that the refusal offers must give a sound result.

function is_read = read_damaged_table (reader)
  for id = {"skipped-rows", "mixed-series", "pooled-row", "wide-bin", ...
            "ratio", "mixed-scale", "running-total", "contacts"}
    warning ("off", ["sirs:", id{1}], "local");
  endfor
  parts = {};
  switch (reader)
    case "effectiveness"
      [files{1}, options, ~, ~, parts] = random_table ();
      extra = {{"follow_up", 99}, {"time", randi(4)}, {"protection", randi(6)}, ...
               {"ci", randi(6)}, {"percent", false}, {"unit", "days"}, ...
               {"where", [], "exclude", [], "unit", []}};
    case "cases"
      [files{1}, options] = random_cases ();
      extra = {{"date", randi(4, 1, randi (3))}, {"cases", randi(4)}, ...
               {"marks", "start"}, {"weeks", "mmwr"}, {"order", []}, ...
               {"from", "2005-W53"}, {"to", 2010}};
    case "contacts"
      [files, options] = random_contacts ();
      extra = {{"count", randi(4, 1, randi (2))}, {"pool", []}, {"ages", []}, ...
               {"pool", [], "ages", []}, {"person", []}, {"ages", 0:3}};
  endswitch
  if (! isempty (parts) && rand () < 0.7)
    part = randi (rows (parts));
    parts{part, 2} = damage (uint8 (parts{part, 2}));
    files = {zip_bytes(parts)};
  else
    n = randi (numel (files));
    files{n} = damage (files{n});
  endif
  options = [options, one_of({}, {}, {"decimal", ","}, {"sheet", randi(2)},
                             {"exclude", {"line", randi(9, 1, 2)}},
                             {"where", []}, extra{:})];
  try
    is_read = read_or_follow_advice (reader, files, options);
  catch failure
    error ("%s, in %s at line %d, for\n%s%s", failure.message,
           failure.stack(1).name, failure.stack(1).line,
           sprintf ("uint8 (%s)\n",
                    cellfun (@mat2str, files, "UniformOutput", false){:}),
           disp (options));
  end_try_catch
endfunction

function bytes = damage (bytes)
  pieces = {",", ";", "\t", "\n", "\"", "-", "(", ")", "%", "<", "+", ".", ...
            " ", "0", "1e308", "NA", "VE", "weeks", "lower", "95% CI", "≥", ...
            "\\", "%s", "±", "1st ", "Year ", "HR", "İ", "&#", "/>", "<!--", ...
            "2020", "W53", "/", "Total", "[0,5)", "Feb", "99", "F"};
  for n = 1:randi (4)
    at = randi (numel (bytes) + 1) - 1;
    piece = {pieces{randi(end)}, pieces{randi(end)}, randi(256) - 1, [], ...
             bytes(randi (end + 1):min (end, randi (end + 1)))}{randi(5)};
    cut = [0, 0, 1, randi(10), randi(200)](randi (5));
    bytes = [bytes(1:at), uint8(piece), bytes(at+1+cut:end)];
  endfor
endfunction

function is_read = read_or_follow_advice (reader, files, options)
  name = ["sirs_read_", reader];
  outputs = cell (1, nargout (name));
  try
    [outputs{:}] = with_files (name, files, options{:});
    is_read = true;
  catch failure
    is_read = false;
    if (! strncmp (failure.identifier, "sirs:", 5)
        || isempty (regexp (failure.message, ["^", name, ": "])))
      rethrow (failure);
    endif
    options = pasted_call (failure.message);
    if (! iscell (options))
      return;
    endif
    [outputs{:}] = with_files (name, files, options{numel (files):end});
  end_try_catch
  feval (["check_", reader], outputs{:});
endfunction

function check_effectiveness (data)
  assert (size (data.t), [numel(data.protection), 2]);
  assert (all (isfinite ([data.t, data.protection])(:)));
  assert (all (0 <= data.t(:, 1) & data.t(:, 1) <= data.t(:, 2)));
  assert (all (data.protection <= 100));
  assert (isempty (data.ci) || size_equal (data.ci, data.t));
  assert (iscellstr (data.notes));
endfunction

function check_cases (data)
  assert (size (data.dates), [rows(data.cases), 2]);
  assert (all (data.dates(:) == fix (data.dates(:))) && ! any (isinf (data.cases)));
  assert (issorted ((data.dates + [0, 1])'(:)) && all (diff (data.dates, 1, 2) >= 0));
  assert (iscellstr (data.notes));
endfunction

function check_contacts (contacts, population, names, notes)
  assert ([size(contacts), columns(population)], numel (names)([1, 1, 1]));
  assert (all (isfinite (contacts(:)) & contacts(:) >= 0) && all (population > 0));
  assert (iscellstr (names) && iscellstr (notes));
endfunction
