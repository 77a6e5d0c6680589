/* Vaccination: the policy that a user states, and the dosing that it comes to
   for one class. */
#ifndef SIRS_CORE_MODEL_POLICY_H
#define SIRS_CORE_MODEL_POLICY_H

#include "core/model/calendar.h"

#include <math.h>

typedef enum {
  SIRS_NO_POLICY,
  SIRS_BY_SUPPLY,
  SIRS_BY_INTERVAL,
  SIRS_BY_ETA,
  SIRS_BY_CAMPAIGNS
} sirs_policy_kind;

/* Campaigns, and the share of each group that accepts them. */
typedef struct {
  sirs_calendar calendar; /* `of_group` is NULL if there is no programme */
  const double *uptake;   /* NULL for the model's */
} sirs_programme;

/* Under campaigns, people have the doses of up to two programmes. */
typedef enum { SIRS_PLAN, SIRS_CURRENT, SIRS_N_PROGRAMMES } sirs_programme_id;

typedef struct {
  sirs_policy_kind kind;
  double amount;     /* the supply or the interval */
  const double *eta; /* eta_rows by k, column-major */
  size_t eta_rows;   /* one a class, or one for all */
  sirs_calendar calendar;
  sirs_programme current; /* what those campaigns take over from */
  sirs_queue queue;       /* of both */
} sirs_policy;

static inline size_t sirs_policy_n_programmes(const sirs_policy *policy) {
  return policy->kind != SIRS_BY_CAMPAIGNS           ? 0
         : policy->current.calendar.of_group == NULL ? 1
                                                     : SIRS_N_PROGRAMMES;
}

static inline bool sirs_policy_has_current(const sirs_policy *policy) {
  return sirs_policy_n_programmes(policy) > SIRS_CURRENT;
}

static inline const sirs_calendar *
sirs_policy_calendar(const sirs_policy *policy, sirs_programme_id id) {
  return id == SIRS_PLAN ? &policy->calendar : &policy->current.calendar;
}

/* The longer of its programmes' rollouts. */
static inline double sirs_policy_rollout(const sirs_policy *policy) {
  return policy->kind == SIRS_BY_CAMPAIGNS
             ? fmax(policy->calendar.rollout, policy->current.calendar.rollout)
             : 0;
}

static inline bool sirs_policy_has_doses(const sirs_policy *policy) {
  return policy->kind != SIRS_NO_POLICY &&
         (policy->kind != SIRS_BY_SUPPLY || policy->amount > 0);
}

/* Whether it doses by each person's own clock or level. */
static inline bool sirs_policy_has_boosters(const sirs_policy *policy) {
  return sirs_policy_has_doses(policy) && policy->kind != SIRS_BY_CAMPAIGNS;
}

/* Of those who accept doses. */
typedef struct {
  double supply, interval, coverage;

  /* On a ladder: the first level dosed, which is the paper's j, and its rate.
     Later levels are dosed at once, unless the user gave the rates. */
  size_t step;
  double step_rate;
  const double *eta; /* level j is at (j - 1) * eta_stride */
  size_t eta_stride;
} sirs_dosing;

/* k is the model's. */
static inline sirs_dosing sirs_no_dosing(size_t k) {
  return (sirs_dosing){.interval = INFINITY, .step = k};
}

/* Doses at birth and at a fixed interval.  A supply below mu has none to spare
   for boosters, and covers a share of the newborns. */
sirs_dosing sirs_dosing_by_interval(double mu, double interval);
sirs_dosing sirs_dosing_by_supply(double mu, double supply);

/* Doses a year per person, of whom this share accepts them. */
static inline double sirs_doses_used(double uptake, double supply) {
  return uptake > 0 ? uptake * supply : 0;
}

/* The rate of dosing on a level of a ladder. */
static inline double sirs_dosing_eta(const sirs_dosing *dosing, size_t level) {
  if (level < dosing->step)
    return 0;
  if (dosing->eta != NULL)
    return dosing->eta[(level - 1) * dosing->eta_stride];
  return level == dosing->step ? dosing->step_rate : INFINITY;
}

#endif
