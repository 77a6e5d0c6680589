/* A model under a policy, the numbers in it that a sweep can vary, and the
   questions that a sweep can ask. */
#ifndef SIRS_CORE_MODEL_SCENARIO_H
#define SIRS_CORE_MODEL_SCENARIO_H

#include "core/model/model.h"
#include "core/model/policy.h"

typedef struct {
  sirs_model model;
  sirs_policy policy;
} sirs_scenario;

/* One of several ways to dose the same scenarios. */
typedef struct {
  sirs_policy policy;   /* but for its amount, which sweeps */
  const double *uptake; /* by group, or NULL for each scenario's own */
  bool is_offer; /* then a scenario of one group keeps a lower uptake of its own
                  */
} sirs_proposal;

void sirs_scenario_adopt(sirs_scenario *scenario,
                         const sirs_proposal *proposal);

/* What a scenario is compared with: carrying on under its current programme, or
   with no doses.  Nothing that has no bearing on that is left in it, so that
   scenarios which differ only in their plans have the same one. */
sirs_scenario sirs_scenario_baseline(const sirs_scenario *scenario);

/* Whether its plan differs from that. */
bool sirs_scenario_changes(const sirs_scenario *scenario);

/* The share of a group that a programme's campaigns dose: 0 if it has no dates.
 */
double sirs_programme_uptake(const sirs_model *model, const sirs_policy *policy,
                             sirs_programme_id id, size_t group);

/* Whether its plan gives any dose. */
bool sirs_scenario_has_doses(const sirs_scenario *scenario);

/* The time after which its seasons and its plan's campaigns repeat, or 0 if
 * nothing varies. */
double sirs_scenario_period(const sirs_scenario *scenario);

typedef enum {
  SIRS_R0,
  SIRS_OMEGA,
  SIRS_SIGMA,
  SIRS_P,
  SIRS_RECOVERY, /* gamma */
  SIRS_MU,
  SIRS_EFFICACY,
  SIRS_AMOUNT, /* of the policy */
  SIRS_SHAPE,
  SIRS_UPTAKE,
  SIRS_INFECTION_EFFICACY,
  SIRS_INFECTION_OMEGA,
  SIRS_INFECTION_SHAPE,
  SIRS_SEVERE_EFFICACY,
  SIRS_SEVERE_OMEGA,
  SIRS_SEVERE_SHAPE,
  SIRS_SEVERITY,
  SIRS_SEASONALITY,
  SIRS_PEAK_DATE,
  SIRS_IMPORTS,
  SIRS_RESPONSE,
  SIRS_OBSERVED,
  SIRS_N_PARAMETERS
} sirs_parameter;

double *sirs_scenario_number(sirs_scenario *scenario, sirs_parameter parameter);

typedef enum {
  SIRS_CRITICAL_SUPPLY,
  SIRS_REPRODUCTION_NUMBER,
  SIRS_ENDEMIC_LEVEL
} sirs_question;

#endif
