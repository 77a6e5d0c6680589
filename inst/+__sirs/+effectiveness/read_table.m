## Read a table of effectiveness, step by step, for __sirs.sheet.run_reader.

function [data, cautions] = read_table (file, given)
  [sheet, of_file] = __sirs.sheet.open_file (file, given);
  sheet = __sirs.effectiveness.find_header (sheet, given);
  sheet = __sirs.effectiveness.label_rows (sheet);
  check_any (sheet, sheet.body);
  [at, of_entries, unpaired] = __sirs.effectiveness.locate_entries (sheet,
                                                                    given);
  check_any (sheet, at.row);

  [decimal, of_decimal] = __sirs.effectiveness.choose_decimal (sheet, at,
                                                               given.decimal);
  times = __sirs.effectiveness.read_bins (sheet, at, decimal);
  text = __sirs.sheet.plain (sheet.cells(at.estimate));
  estimates = __sirs.effectiveness.parse_estimates (text, "estimate", decimal);
  [is_data, is_untimed, of_data] = __sirs.effectiveness.find_data (
    sheet, at, times, estimates, given);
  has_estimate = ! isnan (estimates.values(:, 1));
  check_any (sheet, find (is_data & has_estimate));

  ## Rows that are left out still show how the bins are counted.
  t = NaN (numel (is_data), 2);
  [t(is_data, :), unit, of_times, overlong] = ...
    __sirs.effectiveness.settle_times (sheet,
                                       __sirs.sheet.keep_rows (at, is_data),
                                       __sirs.sheet.keep_rows (times, is_data),
                                       has_estimate(is_data), given);
  is_open = has_estimate & t(:, 2) == Inf;
  is_kept = has_estimate & isfinite (t(:, 2));
  if (! any (is_kept))
    __sirs.sheet.refuse_cell (sheet, at.time(find (is_open, 1)),
                              ["is an open bin, and there is no other; ", ...
                               "name its end as \"follow_up\""]);
  endif
  [of_missing, skipped] = describe_skipped (sheet, at, is_data & ! has_estimate,
                                            is_untimed, is_open);

  at = __sirs.sheet.keep_rows (at, is_kept);
  [estimates, of_limits] = __sirs.effectiveness.read_limits (
    sheet, at, __sirs.sheet.keep_rows (estimates, is_kept), given.ci, decimal);
  data.t = t(is_kept, :);
  [data.protection, data.ci, of_estimates, doubts] = ...
    __sirs.effectiveness.settle_estimates (sheet, at, estimates, given.percent);
  data.unit = unit;

  overlap = __sirs.effectiveness.describe_overlap (sheet, at, data.t, given);
  cautions = [cell(0, 2); unpaired; overlong; skipped; doubts; overlap];
  data.notes = [{of_file}, of_entries, of_data, of_decimal, of_times, ...
                of_missing, of_limits, of_estimates]';
endfunction

function check_any (sheet, found)
  if (isempty (found))
    __sirs.errors.refuse (["no row under line %d has both a time and an ", ...
                           "estimate in %s; see \"where\", \"time\" and ", ...
                           "\"protection\""], sheet.lines(1),
                          __sirs.sheet.name_columns (sheet,
                                                     [sheet.columns.time, ...
                                                      sheet.columns.estimate]));
  endif
endfunction

## Only an estimate that is lost earns a warning.
function [notes, cautions] = describe_skipped (sheet, at, is_missing,
                                               is_untimed, is_open)
  lines = @(is_so) __sirs.sheet.list_lines (sheet, at.row(is_so));
  lost = notes = cautions = {};
  if (any (is_untimed))
    lost{end+1} = sprintf (["skipped the estimates with no time of their ", ...
                            "own on %s"], lines (is_untimed));
  endif
  if (any (is_open))
    lost{end+1} = sprintf (["skipped the open bin on %s; to keep it, name ", ...
                            "its end as \"follow_up\""], lines (is_open));
  endif
  if (! isempty (lost))
    cautions = {"sirs:skipped-rows", strjoin(lost, "; ")};
  endif
  if (any (is_missing))
    notes = {sprintf("Missing estimates are left out, on %s.",
                     lines (is_missing))};
  endif
endfunction
