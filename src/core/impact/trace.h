/* The curve and the extremes of a run, over a cycle or a window. */
#ifndef SIRS_CORE_IMPACT_TRACE_H
#define SIRS_CORE_IMPACT_TRACE_H

#include "core/simulate/simulation.h"

typedef struct {
  double prevalence, burden; /* the latter per person, since the first point */
} sirs_trace_point;

/* The sum of `n_runs` runs, at n even times from 0 to `years`.  It starts
   zeroed, and ends in sirs_trace_clear. */
typedef struct {
  size_t n, n_runs;
  double years;
  sirs_trace_point *point;
} sirs_trace;

/* Goes on for so many years, in short steps, and adds that to the trace, which
   may be NULL.  `severity` is by group, and `range` is that of log(prevalence).
 */
sirs_status sirs_trace_run(sirs_simulation *simulation, double years,
                           const double *severity, sirs_trace *trace,
                           sirs_range *range);

/* Leaves it as it started.  It may be NULL. */
void sirs_trace_clear(sirs_trace *trace);

#endif
