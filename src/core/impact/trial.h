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
  sirs_status status;
} sirs_trial;

/* What all the trials of a search share. */
typedef struct sirs_trials {
  sirs_model model; /* its uptake is the most that a group may have */
  double every, rollout;
  size_t count;
  sirs_programme current;
  sirs_horizon horizon;
  bool are_rough;          /* see sirs_run_options */
  sirs_baseline *baseline; /* zeroed at first, and the caller's to free */
  sirs_cancel_flag cancel;

  /* Calls sirs_trial_run on each of n trials, in any order or at once. */
  void (*run_all)(const struct sirs_trials *trials, sirs_trial *trial,
                  size_t n);
  void *context;
} sirs_trials;

/* The scenario points into the trial, and into `dates`, which has room for
   every group. */
sirs_scenario sirs_trial_scenario(const sirs_trials *trials,
                                  const sirs_trial *trial, sirs_dates *dates);

void sirs_trial_run(const sirs_trials *trials, sirs_trial *trial);

/* Runs n trials, and returns the first failure. */
sirs_status sirs_trials_run(const sirs_trials *trials, sirs_trial *trial,
                            size_t n);

/* The index of the first with the most merit. */
size_t sirs_trials_best(const sirs_trial *trial, size_t n);

/* Whether a is better than b by more than their errors explain. */
bool sirs_trial_beats(const sirs_trial *a, const sirs_trial *b);

#endif
