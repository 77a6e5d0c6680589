#include "core/impact/trial.h"

#include <stdlib.h>

/* A smaller gain in the share averted is the integrator's noise. */
static const double least_gain = 1e-7;

/* A plan that leaves a smaller share of the burden has ended the disease, but
 * for faint imports. */
static const double nearly_none = 1e-6;

/* A gain must be this many standard errors. */
static const double significance = 2;

sirs_proposal sirs_trial_proposal(const sirs_trials *trials,
                                  const sirs_trial *trial, sirs_dates *dates) {
  for (size_t g = 0; g < trials->model.groups.n; g++)
    dates[g] = (sirs_dates){trials->count, trial->date};
  return (sirs_proposal){{.kind = SIRS_BY_CAMPAIGNS,
                          .calendar = {trials->every, trials->rollout, dates},
                          .current = trials->current},
                         trial->uptake,
                         true};
}

/* Of one trial in one scenario. */
typedef struct {
  double averted, error, merit;
  sirs_status status;
} score;

typedef struct {
  const sirs_trials *trials;
  const sirs_trial *trial;
  size_t n;
  score *score; /* by scenario, and then by trial */
} batch;

/* `dates` has room for every group. */
static sirs_scenario scenario_of(const batch *b, size_t index,
                                 sirs_dates *dates) {
  const sirs_proposal proposal =
      sirs_trial_proposal(b->trials, &b->trial[index % b->n], dates);
  sirs_scenario scenario = b->trials->scenario[index / b->n];
  sirs_scenario_adopt(&scenario, &proposal);
  return scenario;
}

static void find_baseline(void *context, size_t index) {
  const batch *b = context;
  sirs_dates dates[SIRS_MAX_GROUPS];
  const sirs_scenario scenario = scenario_of(b, index, dates);
  b->score[index].status = sirs_baseline_find(
      &b->trials->baseline[index], &scenario, b->trials->horizon,
      (sirs_run_options){.cancel = b->trials->cancel});
}

static void find_score(void *context, size_t index) {
  const batch *b = context;
  const sirs_baseline *baseline = &b->trials->baseline[index / b->n];
  sirs_dates dates[SIRS_MAX_GROUPS];
  const sirs_scenario scenario = scenario_of(b, index, dates);
  sirs_impact impact;
  const sirs_status status =
      sirs_impact_of_plan(baseline, &scenario,
                          (sirs_run_options){.cancel = b->trials->cancel,
                                             .is_rough = b->trials->are_rough},
                          &impact);
  /* Where the baseline has no burden, a share cannot rank plans that have some.
   */
  const double burden = baseline->outcome.mean[SIRS_BURDEN],
               left =
                   impact.outcome.mean[SIRS_BURDEN] / (burden > 0 ? burden : 1);
  const bool ends_disease =
      left < nearly_none &&
      (burden > 0 || sirs_policy_has_current(&scenario.policy));
  /* The baseline's error is the same in every trial, so it ranks none. */
  b->score[index] = (score){
      impact.averted, left * impact.outcome.error,
      1 - left + (ends_disease ? fmax(1 - impact.outcome.Rv, 0) : 0), status};
}

/* Fills in the scores, which the caller frees.  `failed` becomes the index of
 * the first failure. */
static sirs_status run_batch(batch *b, sirs_piece piece, size_t *failed) {
  const size_t size = b->n * b->trials->n_scenarios;
  if ((b->score = calloc(size, sizeof *b->score)) == NULL)
    return SIRS_NO_MEMORY;
  b->trials->share_work(b->trials, size, piece, b);
  for (*failed = 0; *failed < size; ++*failed)
    if (b->score[*failed].status != SIRS_OK)
      return b->score[*failed].status;
  *failed = 0;
  return sirs_is_cancelled(b->trials->cancel) ? SIRS_CANCELLED : SIRS_OK;
}

sirs_status sirs_trials_find_baselines(const sirs_trials *trials,
                                       size_t *failed) {
  const sirs_trial any = {0};
  batch b = {trials, &any, 1, NULL};
  const sirs_status status = run_batch(&b, find_baseline, failed);
  free(b.score);
  return status;
}

sirs_status sirs_trials_run_each(const sirs_trials *trials, sirs_trial *trial,
                                 size_t n, double *averted) {
  batch b = {trials, trial, n, NULL};
  size_t failed = 0;
  const sirs_status status = run_batch(&b, find_score, &failed);
  const double weight = 1 / (double)trials->n_scenarios;
  for (size_t i = 0; i < n; i++) {
    trial[i].averted = trial[i].error = trial[i].merit = 0;
    for (size_t at = i; status == SIRS_OK && at < n * trials->n_scenarios;
         at += n) {
      trial[i].averted += weight * b.score[at].averted;
      trial[i].error = hypot(trial[i].error, weight * b.score[at].error);
      trial[i].merit += weight * b.score[at].merit;
      if (averted != NULL)
        averted[at] = b.score[at].averted;
    }
  }
  free(b.score);
  return status;
}

sirs_status sirs_trials_run(const sirs_trials *trials, sirs_trial *trial,
                            size_t n) {
  return sirs_trials_run_each(trials, trial, n, NULL);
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
