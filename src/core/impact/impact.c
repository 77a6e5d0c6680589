#include "core/impact/impact.h"

#include <string.h>

/* For runs that never repeat, the share averted is stated to be good to 0.005.
   Its standard error aims at a third of that, and may not pass a half. */
static const double aimed_error = 0.0017, most_error = 0.0025;

double sirs_share_averted(const sirs_long_run *run,
                          const sirs_long_run *baseline) {
  const double burden = baseline->mean[SIRS_BURDEN];
  return burden > 0 ? 1 - run->mean[SIRS_BURDEN] / burden : 0;
}

double sirs_averted_error(const sirs_long_run *run,
                          const sirs_long_run *baseline) {
  return (1 - sirs_share_averted(run, baseline)) *
         hypot(run->error, baseline->error);
}

static sirs_status compare(sirs_impact *impact, const sirs_scenario *scenario,
                           sirs_long_run_options options,
                           sirs_cycle_curve *baseline_curve) {
  const sirs_model *model = &scenario->model;
  const sirs_scenario undosed = sirs_without_doses(model);
  sirs_status status = SIRS_OK;
  /* Comparing bytes forgets no field.  Padding that differs only costs time. */
  if (!impact->has_baseline || baseline_curve != NULL ||
      memcmp(&undosed.model, &impact->baseline_model, sizeof *model) != 0) {
    sirs_long_run_options for_baseline = options;
    for_baseline.curve = baseline_curve;
    status = sirs_long_run_find(&undosed, for_baseline, &impact->baseline);
    impact->has_baseline = status == SIRS_OK;
    memcpy(&impact->baseline_model, &undosed.model, sizeof *model);
  }
  const bool has_doses = sirs_scenario_has_doses(scenario);
  impact->dosed = impact->baseline;
  options.baseline = &impact->baseline;
  if (status == SIRS_OK && (has_doses || options.curve != NULL))
    status = sirs_long_run_find(has_doses ? scenario : &undosed, options,
                                &impact->dosed);
  impact->averted = sirs_share_averted(&impact->dosed, &impact->baseline);
  return status;
}

static bool is_precise(const sirs_impact *impact, double error) {
  return sirs_averted_error(&impact->dosed, &impact->baseline) <= error;
}

sirs_status sirs_impact_find(sirs_impact *impact, const sirs_scenario *scenario,
                             sirs_long_run_options options,
                             sirs_cycle_curve *baseline_curve) {
  sirs_status status = compare(impact, scenario, options, baseline_curve);
  if (status != SIRS_OK || !sirs_scenario_has_doses(scenario))
    return status;

  /* Doses that raise the burden magnify the errors of both runs.  The stricter
     baseline is not kept, since it would change the next scenario's bits. */
  if (impact->averted < 0 && !is_precise(impact, aimed_error)) {
    options.strictness = 1 - impact->averted;
    impact->has_baseline = false;
    status = compare(impact, scenario, options, baseline_curve);
    impact->has_baseline = false;
  }
  return status == SIRS_OK && !is_precise(impact, most_error) ? SIRS_NO_LONG_RUN
                                                              : status;
}
