#include "core/impact/impact.h"

#include <string.h>

/* A window can cut a wave in two, and so forgives less than a long run's means
   do.  doc/methods.md gives the errors that were measured with this. */
static const double window_reltol = 3e-5;

/* Long runs differ if their shares averted span more than `least_difference`,
   plus `noise_range` standard errors. */
static const double least_difference = 1e-3, noise_range = 6;

static sirs_experiment change_over(sirs_horizon horizon,
                                   const sirs_scenario *scenario) {
  return (sirs_experiment){.scenario = *scenario,
                           .first = horizon.start,
                           .last = horizon.start + horizon.years,
                           .start = horizon.start,
                           .stop = INFINITY,
                           .reltol = isinf(horizon.years) ? 0 : window_reltol,
                           .is_for_means = true};
}

/* A window that holds each season and campaign equally often has, on average
 * over its starts, the long run's means. */
static bool spans_whole_periods(const sirs_scenario *scenario, double years) {
  const double period = sirs_scenario_period(scenario);
  return period == 0 || sirs_steps_in_whole_cycles(years, period, 1) > 0;
}

static sirs_status count_window(sirs_baseline *b, sirs_run_options options) {
  sirs_experiment carrying_on = change_over(b->horizon, &b->scenario);
  sirs_policy *policy = &carrying_on.scenario.policy;
  policy->current = (sirs_programme){policy->calendar, NULL};
  sirs_average average;
  const sirs_status status =
      sirs_average_find(&b->settled, &carrying_on, NULL, options, &average);
  if (status != SIRS_OK)
    return status;
  b->outcome = average.outcome;
  if (b->settled.n_starts == 0 &&
      spans_whole_periods(&b->scenario, b->horizon.years)) {
    memcpy(b->outcome.of_group, b->settled.long_run.of_group,
           sizeof b->outcome.of_group);
    sirs_outcome_sum_groups(&b->outcome, &b->scenario.model.groups);
  }
  return SIRS_OK;
}

sirs_status sirs_baseline_find(sirs_baseline *b, const sirs_scenario *scenario,
                               sirs_horizon horizon, sirs_run_options options) {
  const sirs_scenario own = sirs_scenario_baseline(scenario);
  /* Comparing bytes forgets no field.  Padding that differs only costs time. */
  if (b->is_known && b->horizon.start == horizon.start &&
      b->horizon.years == horizon.years &&
      memcmp(&own, &b->scenario, sizeof own) == 0)
    return SIRS_OK;
  memcpy(&b->scenario, &own, sizeof own);
  b->horizon = horizon;
  sirs_trace_clear(options.trace);
  const sirs_experiment change = change_over(horizon, scenario);
  const sirs_run_options before_window = {.cancel = options.cancel};
  sirs_status status = sirs_settled_find(
      &b->settled, &change, 1, isinf(horizon.years) ? options : before_window);
  b->outcome = b->settled.long_run;
  if (status == SIRS_OK && isfinite(horizon.years))
    status = count_window(b, options);
  /* A baseline of extra accuracy is not reused, so that a scenario's result
   * never depends on which one came before it. */
  b->is_known = status == SIRS_OK && options.strictness <= 1;
  return status;
}

void sirs_baseline_free(sirs_baseline *b) { sirs_settled_free(&b->settled); }

/* Boosters need ages or levels that the baseline's run did not keep, so the
 * population settles again with them in store. */
static sirs_status average_boosters(const sirs_baseline *b,
                                    const sirs_experiment *change,
                                    sirs_run_options options,
                                    sirs_average *average) {
  sirs_settled settled = {0};
  sirs_experiment waiting = *change;
  waiting.awaits_boosters = true;
  sirs_settled_lend_severity(&b->settled, &waiting.scenario.model);
  sirs_status status =
      sirs_settled_find(&settled, &waiting, 1,
                        (sirs_run_options){.cancel = options.cancel,
                                           .strictness = SIRS_NO_STRICTNESS});
  if (status == SIRS_OK)
    status = sirs_average_find(&settled, change, &b->outcome, options, average);
  sirs_settled_free(&settled);
  return status;
}

static double share_averted(double burden, const sirs_baseline *b) {
  return burden > 0 || b->outcome.mean[SIRS_BURDEN] > 0
             ? 1 - burden / b->outcome.mean[SIRS_BURDEN]
             : 0;
}

sirs_status sirs_impact_of_plan(const sirs_baseline *b,
                                const sirs_scenario *scenario,
                                sirs_run_options options, sirs_impact *impact) {
  *impact = (sirs_impact){.outcome = b->outcome};
  if (!sirs_scenario_changes(scenario))
    return SIRS_OK;
  const sirs_experiment change = change_over(b->horizon, scenario);
  sirs_average average;
  sirs_trace_clear(options.trace);
  const sirs_status status =
      sirs_policy_has_boosters(&scenario->policy) &&
              b->settled.remains.simulation != NULL
          ? average_boosters(b, &change, options, &average)
          : sirs_average_find(&b->settled, &change, &b->outcome, options,
                              &average);
  if (status != SIRS_OK)
    return status;
  impact->outcome = average.outcome;
  impact->averted = share_averted(average.outcome.mean[SIRS_BURDEN], b);
  impact->by_start = (sirs_range){share_averted(average.burden.highest, b),
                                  share_averted(average.burden.lowest, b)};
  impact->has_several_long_runs =
      isinf(b->horizon.years) &&
      average.burden.highest - average.burden.lowest >
          least_difference * b->outcome.mean[SIRS_BURDEN] +
              noise_range * average.widest_error;
  return SIRS_OK;
}

static sirs_status compare(sirs_baseline *b, const sirs_scenario *scenario,
                           sirs_horizon horizon, sirs_run_options options,
                           sirs_trace *baseline_trace, sirs_impact *impact) {
  sirs_run_options for_baseline = options;
  for_baseline.trace = baseline_trace;
  const sirs_status status =
      sirs_baseline_find(b, scenario, horizon, for_baseline);
  return status == SIRS_OK ? sirs_impact_of_plan(b, scenario, options, impact)
                           : status;
}

/* The standard error of the share averted.  A window's is that of a ratio
 * already. */
static double error_of(const sirs_impact *impact, const sirs_baseline *b) {
  const double of_baseline = isinf(b->horizon.years) ? b->outcome.error : 0;
  return isfinite(impact->averted)
             ? (1 - impact->averted) * hypot(impact->outcome.error, of_baseline)
             : 0;
}

sirs_status sirs_impact_find(sirs_baseline *b, const sirs_scenario *scenario,
                             sirs_horizon horizon, sirs_run_options options,
                             sirs_trace *baseline_trace, sirs_impact *impact) {
  sirs_status status =
      compare(b, scenario, horizon, options, baseline_trace, impact);
  if (status != SIRS_OK || !sirs_scenario_changes(scenario))
    return status;

  /* Doses that raise the burden magnify the errors of both long runs. */
  if (isinf(horizon.years) && impact->averted < 0 &&
      error_of(impact, b) > SIRS_AIMED_ERROR) {
    options.strictness = 1 - impact->averted;
    b->is_known = false;
    status = compare(b, scenario, horizon, options, baseline_trace, impact);
  }
  return status == SIRS_OK && error_of(impact, b) > SIRS_MOST_ERROR
             ? SIRS_NO_LONG_RUN
             : status;
}
