/* One plan of campaigns, as a search tries it. */
#ifndef SIRS_CORE_IMPACT_TRIAL_H
#define SIRS_CORE_IMPACT_TRIAL_H

#include "core/impact/impact.h"

enum { SIRS_MOST_CAMPAIGNS = 4 };

typedef struct {
  double date[SIRS_MOST_CAMPAIGNS]; /* ascending */
  double uptake[SIRS_MAX_GROUPS];
  double averted, error; /* the latter is a standard error, or 0 */
  double merit; /* averted; among plans that avert all, more for a lower Rv */
} sirs_trial;

typedef void (*sirs_piece)(void *context, size_t index);

/* What all the trials of a search share.  A trial's results are means over the
 * scenarios. */
typedef struct sirs_trials {
  size_t n_scenarios;
  const sirs_scenario *scenario; /* with no policy yet */
  sirs_baseline
      *baseline; /* of each: zeroed at first, and the caller's to free */
  /* The groups, the most uptake that each may have, and the strongest seasons
   * of any scenario. */
  sirs_model model;
  double every, rollout;
  size_t count;
  sirs_programme current;
  sirs_horizon horizon;
  bool are_rough; /* see sirs_run_options */
  sirs_cancel_flag cancel;

  /* Does the pieces of work from 0 to n - 1, in any order or at once. */
  void (*share_work)(const struct sirs_trials *trials, size_t n,
                     sirs_piece piece, void *context);
  void *context;
} sirs_trials;

/* It points into the trial, and into `dates`, which has room for every group.
 */
sirs_proposal sirs_trial_proposal(const sirs_trials *trials,
                                  const sirs_trial *trial, sirs_dates *dates);

/* Comes before any trial.  `failed` becomes the scenario of the first failure.
 */
sirs_status sirs_trials_find_baselines(const sirs_trials *trials,
                                       size_t *failed);

/* Runs n trials, and returns the first failure. */
sirs_status sirs_trials_run(const sirs_trials *trials, sirs_trial *trial,
                            size_t n);

/* The same, and fills in each share averted: by scenario, and then by trial. */
sirs_status sirs_trials_run_each(const sirs_trials *trials, sirs_trial *trial,
                                 size_t n, double *averted);

/* The index of the first with the most merit. */
size_t sirs_trials_best(const sirs_trial *trial, size_t n);

/* Whether a is better than b by more than their errors explain. */
bool sirs_trial_beats(const sirs_trial *a, const sirs_trial *b);

#endif
