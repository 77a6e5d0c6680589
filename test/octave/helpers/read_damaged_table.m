## Read a random table after random damage, by rand.  The outcome must be a
## sound result, or a refusal in the reader's own name.  A call that the refusal
## offers must give a sound result.

function is_read = read_damaged_table ()
  for id = {"skipped-rows", "mixed-series", "pooled-row", "wide-bin", ...
            "ratio", "mixed-scale"}
    warning ("off", ["sirs:", id{1}], "local");
  endfor
  [bytes, options, ~, ~, parts] = random_table ();
  if (! isempty (parts) && rand () < 0.7)
    part = randi (rows (parts));
    parts{part, 2} = damage (uint8 (parts{part, 2}));
    bytes = zip_bytes (parts);
  else
    bytes = damage (bytes);
  endif
  extra = {{}, {"follow_up", 99}, {"time", randi(4)}, ...
           {"protection", randi(6)}, {"ci", randi(6)}, {"decimal", ","}, ...
           {"percent", false}, {"unit", "days"}, {"sheet", randi(2)}, ...
           {"exclude", {"line", randi(9, 1, 2)}}, {"where", []}, ...
           {"where", [], "exclude", [], "unit", []}}{randi(12)};
  options = [options, extra];
  try
    is_read = read_or_follow_advice (bytes, options);
  catch failure
    error ("%s, in %s at line %d, for\nuint8 (%s)\n%s", failure.message,
           failure.stack(1).name, failure.stack(1).line, mat2str (bytes),
           disp (options));
  end_try_catch
endfunction

function bytes = damage (bytes)
  pieces = {",", ";", "\t", "\n", "\"", "-", "(", ")", "%", "<", "+", ".", ...
            " ", "0", "1e308", "NA", "VE", "weeks", "lower", "95% CI", "≥", ...
            "\\", "%s", "±", "1st ", "Year ", "HR", "İ", "&#", "/>", "<!--"};
  for n = 1:randi (4)
    at = randi (numel (bytes) + 1) - 1;
    piece = {pieces{randi(end)}, pieces{randi(end)}, randi(256) - 1, [], ...
             bytes(randi (end + 1):min (end, randi (end + 1)))}{randi(5)};
    cut = [0, 0, 1, randi(10), randi(200)](randi (5));
    bytes = [bytes(1:at), uint8(piece), bytes(at+1+cut:end)];
  endfor
endfunction

function is_read = read_or_follow_advice (bytes, options)
  try
    data = read_text (bytes, options{:});
    is_read = true;
  catch failure
    is_read = false;
    if (! strncmp (failure.identifier, "sirs:", 5)
        || isempty (regexp (failure.message, '^sirs_read_effectiveness: ')))
      rethrow (failure);
    endif
    options = pasted_call (failure.message);
    if (! iscell (options))
      return;
    endif
    data = read_text (bytes, options{:});
  end_try_catch
  assert (size (data.t), [numel(data.protection), 2]);
  assert (all (isfinite ([data.t, data.protection])(:)));
  assert (all (0 <= data.t(:, 1) & data.t(:, 1) <= data.t(:, 2)));
  assert (all (data.protection <= 100));
  assert (isempty (data.ci) || size_equal (data.ci, data.t));
  assert (iscellstr (data.notes));
endfunction
