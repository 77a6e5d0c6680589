/* The curve and the extremes of a run that has settled. */
#ifndef SIRS_CORE_IMPACT_CYCLE_H
#define SIRS_CORE_IMPACT_CYCLE_H

#include "core/simulate/simulation.h"

/* Prevalence at even times from 0 to `years`.  It starts zeroed, and
   `prevalence` is then the caller's to free. */
typedef struct {
  size_t n;
  double years, *prevalence;
} sirs_cycle_curve;

/* Goes on for so many years, in short steps.  `curve` may be NULL, and `range`
   is that of log(prevalence). */
sirs_status sirs_trace_cycle(sirs_simulation *simulation, double years,
                             sirs_cycle_curve *curve, sirs_range *range);

#endif
