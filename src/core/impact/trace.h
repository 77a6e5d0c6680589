/* The curve and the extremes of a run, over a cycle or a window. */
#ifndef SIRS_CORE_IMPACT_TRACE_H
#define SIRS_CORE_IMPACT_TRACE_H

#include "core/simulate/simulation.h"

typedef struct {
  double prevalence, burden; /* the latter per person, since the first point */
} sirs_trace_point;

/* The sum of `n_runs` runs, at n even times from 0 to `years`.  It starts
   zeroed but for the first three fields, and ends in sirs_trace_clear. */
typedef struct {
  /* With 0 it is daily, in steps that are short enough for the extremes. */
  size_t bins_a_year;
  /* A binned trace of a long run takes whole cycles and whole years from this
     date, but no more than `most_years`, unless that is 0. */
  double date;
  size_t most_years;

  size_t n, n_runs;
  double years;
  sirs_trace_point *point;
} sirs_trace;

/* Each is a little over seven days. */
enum { SIRS_WEEKS_A_YEAR = 52 };

size_t sirs_count_bins(double years, size_t bins_a_year);

/* The share of a binned trace's burden in each of n bins.  A longer trace is
   folded onto them, and one with no runs is even. */
double sirs_trace_share(const sirs_trace *trace, size_t bin, size_t n_bins);

/* Goes on for so many years, in short steps, and adds that to the trace, which
   may be NULL.  `severity` is by group, and `range` is that of log(prevalence).
 */
sirs_status sirs_trace_run(sirs_simulation *simulation, double years,
                           const double *severity, sirs_trace *trace,
                           sirs_range *range);

/* Leaves it as it started.  It may be NULL. */
void sirs_trace_clear(sirs_trace *trace);

#endif
