/* A simulation, recorded at its output times. */
#ifndef SIRS_CORE_SIMULATE_TRAJECTORY_H
#define SIRS_CORE_SIMULATE_TRAJECTORY_H

#include "core/simulate/simulation.h"

/* Column-major, with a row a time, and per person of the whole population. */
typedef struct {
  double *prevalence, *susceptibility, *Re, *incidence;
  double *tally[SIRS_N_TALLIES];
  /* Per member, with a column a group. */
  double *group_prevalence, *group_tally[SIRS_N_TALLIES];
  double *infectious;  /* a column a class */
  double *s;           /* likewise; NULL to leave out the compartments */
  double *r, *r_leaky; /* a column a class, and on a ladder a page a level */
} sirs_trajectory;

static inline size_t sirs_trajectory_levels(const sirs_model *model) {
  return model->k > 1 ? model->k : 1;
}

/* `error_left` becomes 0, or the error in log(prevalence) that parting a
   rollout more finely could not remove. */
sirs_status sirs_trajectory_record(const sirs_trajectory *trajectory,
                                   sirs_simulation *simulation,
                                   double *error_left);

#endif
