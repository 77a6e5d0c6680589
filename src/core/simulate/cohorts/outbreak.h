/* The infection over one step, given how susceptibility runs through it. */
#ifndef SIRS_CORE_SIMULATE_COHORTS_OUTBREAK_H
#define SIRS_CORE_SIMULATE_COHORTS_OUTBREAK_H

#include "core/simulate/cohorts/cohort.h"
#include "core/simulate/infection.h"

enum { SIRS_OUTBREAK_POINTS = 3 };

/* Gauss's rule for a step of length 1. */
extern const double sirs_outbreak_node[SIRS_OUTBREAK_POINTS];
extern const double sirs_outbreak_weight[SIRS_OUTBREAK_POINTS];

/* In one group. */
typedef struct {
  double renewal, growth; /* of log(prevalence), without removal and with it */
  sirs_linear infectious_years;
  /* At each point, times its weight in years.  `per_case` is also discounted by
     the renewal that is still to come, so that it gives the share of the final
     prevalence that was infected then. */
  sirs_transmission at[SIRS_OUTBREAK_POINTS];
} sirs_outbreak;

/* Fills in each group's susceptibility, `after` years into the step. */
typedef void (*sirs_susceptibility_at)(const void *context, double after,
                                       double *susceptibility);

/* Fills in an outbreak for each group, over a step of h years. */
void sirs_outbreak_follow(const sirs_state *state, double h,
                          sirs_susceptibility_at susceptibility,
                          const void *context, sirs_outbreak *outbreak);

#endif
