/* What a plan averts, against carrying on as before. */
#ifndef SIRS_CORE_IMPACT_IMPACT_H
#define SIRS_CORE_IMPACT_IMPACT_H

#include "core/impact/average.h"

/* A plan takes over at `start`, and counts for `years`: Inf for its long run.
 */
typedef struct {
  double start, years;
} sirs_horizon;

/* Carrying on, which serves every plan of a scenario.  It starts zeroed, can be
   found again, and ends in sirs_baseline_free.  Threads may share it. */
typedef struct {
  sirs_settled settled;
  sirs_outcome outcome;
  sirs_horizon horizon;
  bool is_known;
  sirs_scenario scenario; /* that it is known for */
} sirs_baseline;

/* It costs nothing if the last scenario had the same baseline, and then leaves
 * the trace as it was.  So give the same options each time. */
sirs_status sirs_baseline_find(sirs_baseline *baseline,
                               const sirs_scenario *scenario,
                               sirs_horizon horizon, sirs_run_options options);
void sirs_baseline_free(sirs_baseline *baseline);

typedef struct {
  sirs_outcome outcome;
  /* The share of the baseline's burden.  If that has none, it is 0, or -Inf if
   * the plan has any. */
  double averted;
  bool has_several_long_runs;
  sirs_range by_start; /* of the share averted */
} sirs_impact;

sirs_status sirs_impact_of_plan(const sirs_baseline *baseline,
                                const sirs_scenario *scenario,
                                sirs_run_options options, sirs_impact *impact);

/* Both, to the stated accuracy.  The trace in the options gets the plan. */
sirs_status sirs_impact_find(sirs_baseline *baseline,
                             const sirs_scenario *scenario,
                             sirs_horizon horizon, sirs_run_options options,
                             sirs_trace *baseline_trace, sirs_impact *impact);

#endif
