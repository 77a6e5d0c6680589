/* The endemic equilibrium of a population, with its imports but no seasons. */
#ifndef SIRS_CORE_ENDEMIC_EQUILIBRIUM_H
#define SIRS_CORE_ENDEMIC_EQUILIBRIUM_H

#include "core/plan/population.h"

typedef struct {
  const sirs_population *population;
  double R0;
  bool is_dosed;
  double force[SIRS_MAX_GROUPS], prevalence[SIRS_MAX_GROUPS]; /* within each */
  double level; /* the infectious fraction */
} sirs_equilibrium;

/* Under the population's plan. */
sirs_status sirs_equilibrium_find(sirs_equilibrium *equilibrium,
                                  const sirs_population *population);

/* With its doses left out, and this R0. */
sirs_status sirs_equilibrium_find_undosed(sirs_equilibrium *equilibrium,
                                          const sirs_population *population,
                                          double R0);

/* The infectious of stratum s, per member of its group. */
double sirs_equilibrium_in_stratum(const sirs_equilibrium *equilibrium,
                                   size_t s);

/* The same for every stratum. */
void sirs_equilibrium_in_strata(const sirs_equilibrium *equilibrium,
                                double *infectious);

/* The doses a year of stratum s, likewise. */
double sirs_equilibrium_doses(const sirs_equilibrium *equilibrium, size_t s);

/* The part of the level that is in class l. */
double sirs_equilibrium_in_class(const sirs_equilibrium *equilibrium, size_t l);

#endif
