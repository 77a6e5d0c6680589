/* One scenario: a disease, a population and a vaccination policy.  Time is in
   years.  The core takes these as valid; the gateway checks them. */
#ifndef SIRS_CORE_MODEL_H
#define SIRS_CORE_MODEL_H

#include "core/waning.h"

#include <stdbool.h>
#include <stddef.h>

/* The law of cumulative immunity. */
typedef enum {
  SIRS_TWO_POINT,
  SIRS_GAMMA,
  SIRS_LOGNORMAL,
  SIRS_LISTED /* rates and fractions, spelled out */
} sirs_law;

enum { SIRS_CONTINUOUS = 0 };

/* Sudden waning needs no case of its own.  To an informed planner it is the
   ladder with k = 1; to the clock it is the exponential curve. */
typedef struct {
  double R0, omega, sigma, p, gamma, mu, efficacy;
  const sirs_curve *curve;
  size_t k; /* steps of the ladder, or SIRS_CONTINUOUS */
  bool informed;
  sirs_law law;
  size_t n_listed;
  const double *rates, *fractions;
} sirs_model;

typedef enum {
  SIRS_NO_POLICY,
  SIRS_BY_SUPPLY,
  SIRS_BY_INTERVAL,
  SIRS_BY_ETA
} sirs_policy_kind;

typedef struct {
  sirs_policy_kind kind;
  double amount;     /* the supply or the interval */
  const double *eta; /* eta_rows by k, column-major */
  size_t eta_rows;   /* one a class, or one for all */
} sirs_policy;

/* What a sweep asks, and the numbers that it can vary. */
typedef enum {
  SIRS_CRITICAL_SUPPLY,
  SIRS_REPRODUCTION_NUMBER,
  SIRS_ENDEMIC_LEVEL
} sirs_question;

typedef enum {
  SIRS_R0,
  SIRS_OMEGA,
  SIRS_SIGMA,
  SIRS_P,
  SIRS_RECOVERY, /* gamma */
  SIRS_MU,
  SIRS_EFFICACY,
  SIRS_AMOUNT, /* of the policy */
  SIRS_N_PARAMETERS
} sirs_parameter;

static inline double sirs_model_beta(const sirs_model *model) {
  return model->R0 * (model->gamma + model->mu);
}

#endif
