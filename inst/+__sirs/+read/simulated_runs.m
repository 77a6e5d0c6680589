## The model M of a call of sirs_simulate with the checked ARGS, and its RUNS,
## as +model/runs.m has them, each in force for its part of the TIMES.

function [runs, m] = simulated_runs (args, times)
  own = {"times", "initial", "start", "stop", "forcing", "reltol", "states"};
  [given, args] = __sirs.read.take_options (args, [own, {"beta"}]);
  ## A scenario that holds a NaN is checked, but not solved.
  answer = __sirs.model.quietly ("sirs_impact", args{:}, "R0", NaN);
  m = answer.setting.model;
  runs = __sirs.model.runs (answer.setting);
  start = max (time_of (given, "start", -Inf), times(1));
  stop = time_of (given, "stop", Inf);
  runs(1).in_force = [times(1), min(start, stop)];
  runs(2).in_force = [start, stop];
  [runs.stop] = deal (stop);
  if (! isempty (m.current) && __sirs.model.is_unchanged (runs))
    runs = runs(1);
    runs.in_force(2) = stop;
  endif
endfunction

function years = time_of (given, name, default)
  years = default;
  if (isfield (given, name) && ischar (given.(name)))
    ## The model reads any date as the simulation does.
    years = sirs_model ("peak_date", given.(name)).peak_date;
  elseif (isfield (given, name) && ! isempty (given.(name)))
    years = double (given.(name));
  endif
endfunction
