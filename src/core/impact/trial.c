#include "core/impact/trial.h"

/* A smaller gain in the share averted is the integrator's noise. */
static const double least_gain = 1e-7;

/* A plan that leaves a smaller share of the burden has ended the disease, but
 * for faint imports. */
static const double nearly_none = 1e-6;

/* A gain must be this many standard errors. */
static const double significance = 2;

sirs_scenario sirs_trial_scenario(const sirs_trials *trials,
                                  const sirs_trial *trial, sirs_dates *dates) {
  sirs_scenario scenario = {
      trials->model,
      {.kind = SIRS_BY_CAMPAIGNS,
       .calendar = {trials->every, trials->rollout, dates},
       .current = trials->current}};
  scenario.model.uptake = 1;
  scenario.model.groups.uptake = trial->uptake;
  for (size_t g = 0; g < trials->model.groups.n; g++)
    dates[g] = (sirs_dates){trials->count, trial->date};
  return scenario;
}

void sirs_trial_run(const sirs_trials *trials, sirs_trial *trial) {
  sirs_dates dates[SIRS_MAX_GROUPS];
  const sirs_scenario scenario = sirs_trial_scenario(trials, trial, dates);
  sirs_impact impact;
  trial->status =
      sirs_impact_of_plan(trials->baseline, &scenario,
                          (sirs_run_options){.cancel = trials->cancel,
                                             .is_rough = trials->are_rough},
                          &impact);
  const sirs_outcome *outcome = &impact.outcome;
  trial->averted = impact.averted;
  /* Where the baseline has no burden, a share cannot rank plans that have some.
   */
  const double burden = trials->baseline->outcome.mean[SIRS_BURDEN],
               left = outcome->mean[SIRS_BURDEN] / (burden > 0 ? burden : 1);
  /* The baseline's error is the same in every trial, so it ranks none. */
  trial->error = left * outcome->error;
  const bool ends_disease =
      left < nearly_none &&
      (burden > 0 || sirs_policy_has_current(&scenario.policy));
  trial->merit = 1 - left + (ends_disease ? fmax(1 - outcome->Rv, 0) : 0);
}

sirs_status sirs_trials_run(const sirs_trials *trials, sirs_trial *trial,
                            size_t n) {
  trials->run_all(trials, trial, n);
  for (size_t i = 0; i < n; i++)
    if (trial[i].status != SIRS_OK)
      return trial[i].status;
  return SIRS_OK;
}

size_t sirs_trials_best(const sirs_trial *trial, size_t n) {
  size_t best = 0;
  for (size_t i = 1; i < n; i++)
    best = trial[i].merit > trial[best].merit ? i : best;
  return best;
}

bool sirs_trial_beats(const sirs_trial *a, const sirs_trial *b) {
  return a->merit >
         b->merit + least_gain + significance * hypot(a->error, b->error);
}
