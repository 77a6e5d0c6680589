/* The curve and the extremes of a run, over a cycle or a window. */
#ifndef SIRS_CORE_IMPACT_TRACE_H
#define SIRS_CORE_IMPACT_TRACE_H

#include "core/simulate/simulation.h"

typedef struct {
  double prevalence, burden; /* the latter per person, since the first point */
} sirs_trace_point;

/* The sum of `n_runs` runs, at n even times from 0 to `years`.  It starts
   zeroed but for the first two fields, and ends in sirs_trace_clear. */
typedef struct {
  bool is_weekly; /* otherwise daily, in steps that are short enough for the
                     extremes */
  double date; /* from which a weekly trace of a long run takes whole years */
  size_t n, n_runs;
  double years;
  sirs_trace_point *point;
} sirs_trace;

/* A year has 52, each a little over seven days. */
size_t sirs_count_weeks(double years);

/* The share of a weekly trace's burden in each of n weeks.  A longer trace is
   folded onto them, and one with no runs is even. */
double sirs_trace_share(const sirs_trace *trace, size_t week, size_t n_weeks);

/* Goes on for so many years, in short steps, and adds that to the trace, which
   may be NULL.  `severity` is by group, and `range` is that of log(prevalence).
 */
sirs_status sirs_trace_run(sirs_simulation *simulation, double years,
                           const double *severity, sirs_trace *trace,
                           sirs_range *range);

/* Leaves it as it started.  It may be NULL. */
void sirs_trace_clear(sirs_trace *trace);

#endif
