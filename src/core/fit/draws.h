/* Random parameters that carry a fit's uncertainty into any later result. */
#ifndef SIRS_CORE_FIT_DRAWS_H
#define SIRS_CORE_FIT_DRAWS_H

#include "core/fit/problem.h"
#include "core/numeric/status.h"

typedef struct {
  size_t n;
  unsigned long seed;        /* below 2^32 - 1 */
  double *value[SIRS_FIT_N]; /* room for n of each fitted parameter */
} sirs_fit_draws;

/* Draws from the confidence distribution that the intervals belong to. */
sirs_status sirs_fit_draw(const sirs_fit_problem *problem, const sirs_fit *fit,
                          sirs_cancel_flag cancel, const sirs_fit_draws *draws);

/* The default seed: a hash of the rows, in any order. */
unsigned long sirs_fit_seed_of_rows(const sirs_fit_row *rows, size_t n_rows);

#endif
