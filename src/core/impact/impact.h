/* What a policy averts: its long run, against that with no doses. */
#ifndef SIRS_CORE_IMPACT_IMPACT_H
#define SIRS_CORE_IMPACT_IMPACT_H

#include "core/impact/long_run.h"

/* Starts zeroed.  Kept from one scenario to the next, it saves a baseline that
   they share. */
typedef struct {
  sirs_long_run dosed, baseline;
  double averted;
  bool has_baseline;
  sirs_model baseline_model;
} sirs_impact;

/* The curve in the options gets the run with doses.  Either may be NULL. */
sirs_status sirs_impact_find(sirs_impact *impact, const sirs_scenario *scenario,
                             sirs_long_run_options options,
                             sirs_cycle_curve *baseline_curve);

/* The share of the baseline's burden that a run averts, or 0 if it has none,
   and the standard error of that. */
double sirs_share_averted(const sirs_long_run *run,
                          const sirs_long_run *baseline);
double sirs_averted_error(const sirs_long_run *run,
                          const sirs_long_run *baseline);

#endif
