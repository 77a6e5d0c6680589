#include "core/impact/settled.h"

#include "core/impact/window.h"

/* A cycle with more starts than this is sampled, like a run that never repeats.
 */
enum { MOST_STARTS = 64 };

/* Waves that keep to no calendar are sampled this share of their period apart,
   the golden section, which spreads any number of samples most evenly. */
static const double golden_section = 0.6180339887498949;

/* The heaviest year of such waves is sought among this many starts. */
enum { SAMPLED_YEARS = 34 };

/* The time after which the seasons, and each person's own doses, repeat. */
static double calendar_period(sirs_scenario scenario) {
  scenario.policy.calendar.rollout = 0;
  return sirs_scenario_period(&scenario);
}

static sirs_status lay_out_starts(sirs_settled *settled,
                                  const sirs_scenario *baseline) {
  const double cycle = settled->long_run.period,
               period = calendar_period(*baseline);
  const bool is_forced = sirs_scenario_period(baseline) > 0;
  settled->n_starts =
      cycle == 0  ? 1
      : is_forced ? sirs_steps_in_whole_cycles(period, cycle, MOST_STARTS)
                  : 0;
  settled->spacing = settled->n_starts > 0 ? period
                     : period > 0          ? period * ceil(1 / period)
                     : isnan(cycle)        ? 1
                                           : golden_section * cycle;
  return settled->remains.simulation != NULL && period > 0
             ? sirs_simulation_wait_for(settled->remains.simulation,
                                        settled->start, period)
             : SIRS_OK;
}

sirs_status sirs_settled_find(sirs_settled *settled,
                              const sirs_experiment *sequel, double peak_factor,
                              sirs_run_options options) {
  sirs_settled_free(settled);
  *settled = (sirs_settled){.remains = {.peak_factor = peak_factor,
                                        .needs_timing = isfinite(sequel->last)},
                            .start = sequel->first};
  const sirs_scenario baseline = sirs_scenario_baseline(&sequel->scenario);
  const sirs_experiment before = {
      .scenario = sequel->awaits_boosters ? sequel->scenario : baseline,
      .start = sequel->awaits_boosters ? INFINITY : 0,
      .stop = INFINITY,
      .is_change = true,
      .awaits_boosters = sequel->awaits_boosters,
      .initial = SIRS_FROM_ENDEMIC,
      .reltol = sequel->reltol,
      .is_for_means = sequel->is_for_means};
  const sirs_status status = sirs_long_run_find(
      &before, options, &settled->long_run, &settled->remains);
  return status == SIRS_OK ? lay_out_starts(settled, &baseline) : status;
}

void sirs_settled_free(sirs_settled *settled) {
  sirs_simulation_free(settled->remains.simulation);
  settled->remains.simulation = NULL;
}

void sirs_settled_lend_severity(const sirs_settled *settled,
                                sirs_model *model) {
  model->severity = 1;
  model->groups.severity = settled->long_run.severity;
  model->groups.observed = NULL;
}

sirs_status sirs_starts_next(sirs_starts *starts) {
  sirs_status status = SIRS_OK;
  if (starts->walker == NULL) {
    const sirs_experiment e =
        sirs_simulation_sequel(starts->settled->remains.simulation);
    status = sirs_simulation_begin(&e, &starts->walker);
  }
  if (status != SIRS_OK)
    return status;
  /* Whole numbers of spacings keep rounding from adding up. */
  const double spacing = starts->settled->spacing;
  return sirs_simulation_advance(
      starts->walker, spacing * (round(starts->walker->state.t / spacing) + 1));
}

void sirs_starts_place(const sirs_starts *starts, sirs_experiment *e) {
  const sirs_settled *settled = starts->settled;
  sirs_settled_lend_severity(settled, &e->scenario.model);
  e->is_change = true;
  e->origin =
      starts->walker != NULL ? starts->walker : settled->remains.simulation;
  e->undosed = &settled->remains.undosed;
  e->infectious = 0;
  e->initial = e->origin != NULL ? SIRS_FROM_RUN
               : !settled->long_run.persists &&
                       sirs_policy_has_current(&e->scenario.policy)
                   ? SIRS_FROM_DISEASE_FREE
                   : SIRS_FROM_ENDEMIC;
}

static sirs_status find_years_burden(const sirs_starts *starts,
                                     double *burden) {
  sirs_experiment year =
      sirs_simulation_sequel(starts->settled->remains.simulation);
  sirs_starts_place(starts, &year);
  year.last = year.first + 1;
  sirs_outcome window = {0};
  const sirs_status status = sirs_window_find(
      &year, (sirs_run_options){.cancel = year.cancel, .is_rough = true},
      &window);
  /* With no severe cases, infections tell the years apart. */
  *burden = window.mean[starts->settled->long_run.mean[SIRS_BURDEN] > 0
                            ? SIRS_BURDEN
                            : SIRS_INFECTIONS];
  return status;
}

sirs_status sirs_settled_seek_heaviest(sirs_settled *settled) {
  const size_t n = settled->n_starts > 0 ? settled->n_starts : SAMPLED_YEARS;
  if (n == 1 || isnan(settled->long_run.period))
    return SIRS_OK;
  sirs_starts starts = {settled, NULL};
  sirs_status status = SIRS_OK;
  double most = 0, wait = 0;
  for (size_t i = 0; status == SIRS_OK && i < n; i++) {
    double burden = 0;
    status = find_years_burden(&starts, &burden);
    wait = burden > most ? (double)i * settled->spacing : wait;
    most = fmax(most, burden);
    if (status == SIRS_OK)
      status = sirs_starts_next(&starts);
  }
  sirs_simulation_free(starts.walker);
  sirs_simulation *first = settled->remains.simulation;
  return status == SIRS_OK
             ? sirs_simulation_advance(first, first->state.t + wait)
             : status;
}
