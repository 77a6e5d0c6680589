/* Least squares in a few bounded unknowns, whose residuals are costly and carry
   an integrator's noise: Levenberg and Marquardt's method, with the damping of
   Nielsen (1999, IMM-REP-1999-05).

   GSL's solver has no bounds, and calls BLAS, which a sweep must not: see
   dense.h. */
#ifndef SIRS_CORE_NUMERIC_LEAST_SQUARES_H
#define SIRS_CORE_NUMERIC_LEAST_SQUARES_H

#include <stdbool.h>
#include <stddef.h>

enum { SIRS_MOST_UNKNOWNS = 4, SIRS_MOST_RESIDUALS = 64 };

/* Scale the unknowns so that 1 is a large change in each.  One whose bounds are
   equal is held. */
typedef struct {
  size_t n_unknowns, n_residuals;
  const double *lower, *upper;
  /* False where the residuals are not defined. */
  bool (*residuals)(void *context, const double *x, double *residuals);
  void *context;
} sirs_least_squares;

/* Moves x, within the bounds, downhill to a local minimum. */
void sirs_least_squares_descend(const sirs_least_squares *problem, double *x);

#endif
