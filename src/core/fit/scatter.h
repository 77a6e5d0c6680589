/* What is known of the size of the errors, and so how far the rss may rise. */
#ifndef SIRS_CORE_FIT_SCATTER_H
#define SIRS_CORE_FIT_SCATTER_H

#include "core/fit/objective.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

typedef struct {
  double rss, dof;
  sirs_fit_errors errors;
} sirs_scatter;

/* The least rss that the search resolves, as a share of the total: residuals of
   1e-7.  Exact data are given this scatter. */
static const double sirs_least_scatter = 1e-14;

static inline sirs_scatter sirs_scatter_of(const sirs_fit_objective *objective,
                                           double rss) {
  const sirs_fit_problem *problem = objective->problem;
  return (sirs_scatter){
      fmax(rss, sirs_least_scatter * objective->total),
      (double)(problem->n_rows - sirs_fit_count(problem->fitted)),
      problem->errors};
}

/* The signed square root of the rise in the rss at a quantile of a parameter.
   `given` becomes the scatter for the next parameter, given this one, so that
   together they follow a multivariate t, or a normal law for stated errors. */
static inline double sirs_scatter_rise(sirs_scatter scatter, double quantile,
                                       sirs_scatter *given) {
  const double spread = sqrt(scatter.rss / scatter.dof);
  const double normal = gsl_cdf_ugaussian_Pinv(quantile);
  if (given != NULL)
    *given = scatter;
  if (scatter.errors == SIRS_ERRORS_STATED)
    return normal * fmax(1, spread);
  const double rise = gsl_cdf_tdist_Pinv(quantile, scatter.dof) * spread;
  if (given != NULL) {
    given->rss += rise * rise;
    given->dof++;
  }
  return scatter.errors == SIRS_ERRORS_AT_LEAST && fabs(normal) >= fabs(rise)
             ? normal
             : rise;
}

#endif
