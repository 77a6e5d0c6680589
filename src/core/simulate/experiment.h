/* What to simulate: a scenario, where it starts, and what happens to it. */
#ifndef SIRS_CORE_SIMULATE_EXPERIMENT_H
#define SIRS_CORE_SIMULATE_EXPERIMENT_H

#include "core/endemic/equilibrium.h"
#include "core/model/forcing.h"
#include "core/model/scenario.h"

typedef enum {
  SIRS_FROM_ENDEMIC,      /* unvaccinated */
  SIRS_FROM_DISEASE_FREE, /* under the policy, with `infectious` added */
  SIRS_FROM_FRACTIONS
} sirs_initial;

/* The callbacks may leave by a C++ exception: while they run, all memory
   belongs to the simulation. */
typedef struct {
  sirs_scenario scenario;
  size_t n_times;
  const double *times; /* increasing */
  double start, stop;  /* of the policy */
  sirs_initial initial;
  double susceptible, infectious, recovered;
  const sirs_equilibrium *undosed; /* NULL, unless it is already known */
  double
      shortfall; /* the share by which an endemic start lies below its level */
  double reltol; /* 0 for the default */
  bool is_for_means; /* over a long run, and not for prevalence at one time */

  /* A rollout is parted into so many places, or 0 for a first guess, and each
     of those is then halved so many times. */
  size_t n_places, halvings;
  sirs_forcing_source forcing;

  /* Called often, with `done` in [0, 1].  May be NULL. */
  void (*progress)(double done, void *context);
  void *context;
  sirs_cancel_flag cancel; /* ends any advance */
} sirs_experiment;

/* Times this near to t differ from it by rounding alone. */
double sirs_experiment_rounding(const sirs_experiment *experiment, double t);

/* The last output time that differs from t by rounding alone, or else t. */
double sirs_experiment_snap(const sirs_experiment *experiment, double t);

/* Whether the policy gives any dose between the first time and the last. */
bool sirs_experiment_doses(const sirs_experiment *experiment);

/* The same, or before the first time. */
bool sirs_experiment_ever_doses(const sirs_experiment *experiment);

/* The same, by each person's own clock or level. */
bool sirs_experiment_has_boosters(const sirs_experiment *experiment);

#endif
