/* A population under a plan, as equilibria and simulations need it: its strata,
   and what a dose and an infection give each of them. */
#ifndef SIRS_CORE_PLAN_POPULATION_H
#define SIRS_CORE_PLAN_POPULATION_H

#include "core/model/strata.h"
#include "core/plan/solver.h"

/* Where protection comes from. */
typedef enum {
  SIRS_INFECTION,
  SIRS_DOSE,
  SIRS_N_ORIGINS,
  SIRS_DOSE_AGAINST_SEVERE = SIRS_N_ORIGINS, /* restarts no clock of its own */
  SIRS_N_PROTECTIONS
} sirs_origin;

typedef struct {
  const sirs_solver *solver;
  const sirs_model *model;
  sirs_strata strata;
  sirs_protection protection[SIRS_N_PROTECTIONS];
  sirs_waning own_waning[SIRS_N_PROTECTIONS]; /* where it is not the dose's */
  const sirs_waning *waning[SIRS_N_PROTECTIONS];
} sirs_population;

/* Makes the solver's plan for the policy, and its population.  A population
   starts zeroed, can be set again by the same solver, and ends in
   sirs_population_free. */
sirs_status sirs_population_set(sirs_population *population,
                                sirs_solver *solver, const sirs_policy *policy);
void sirs_population_free(sirs_population *population);

/* Before a solver and its population are first set: saves them tabulating the
   curves that another population has.  False if memory runs out. */
bool sirs_population_copy_curves(sirs_population *population,
                                 sirs_solver *solver,
                                 const sirs_population *other);

/* Applies sirs_waning_make_quick to all its curves, its solver's among them. */
bool sirs_population_make_quick(sirs_population *population,
                                sirs_solver *solver);

static inline sirs_immunity
sirs_population_immunity(const sirs_population *population,
                         const sirs_stratum *stratum, sirs_origin origin) {
  const sirs_protection *protection = &population->protection[origin];
  const double response =
      origin == SIRS_INFECTION
          ? 1
          : sirs_model_response(population->model, stratum->group);
  return (sirs_immunity){population->waning[origin],
                         response * protection->efficacy,
                         stratum->speed * protection->omega};
}

/* Whether a dose and an infection give a stratum the same. */
bool sirs_population_origins_agree(const sirs_population *population,
                                   const sirs_stratum *stratum);

/* The years from an infection or a dose to the booster.  It comes at the same
   scaled age after either, as on a ladder. */
double sirs_population_interval(const sirs_population *population,
                                const sirs_dosing *dosing, sirs_origin origin);

/* A smaller share deserves no warning: the far tail of a continuous law hardly
   wanes, and so always has some. */
#define SIRS_NOTABLE_SHARE 0.01

/* The share of the population whose booster, after an infection, gives less
   protection than it replaces. */
double sirs_population_share_lowered(const sirs_population *population);

#endif
