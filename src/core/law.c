/* The two-point law is that of El Khalifi and Britton (2024), section 2.

   The others use the trapezoidal rule in y = log(cumulative immunity).  Results
   depend on immunity through functions of interval / immunity, which are
   equally smooth in y at any interval; a Gaussian rule would miss short ones.
 */
#include "core/law.h"

#include "core/decay.h"

#include <float.h>

/* The grid reaches to where the density is exp(-tail_depth) of its peak. */
static const double tail_depth = 45;

/* The error falls as exp(-pi^2 / spacing) for a smooth integrand.  It falls as
   spacing^2 where a planner leaves classes out, and as spacing^3 where
   protection ends with a kink. */
sirs_grid sirs_law_grid(const sirs_model *model) {
  if (model->curve == &sirs_curve_linear && model->k == SIRS_CONTINUOUS)
    return (sirs_grid){2048, 0.04};
  return model->informed ? (sirs_grid){1536, 0.052} : (sirs_grid){256, 0.5};
}

double sirs_law_sigma_limit(sirs_law law, double p) {
  return law == SIRS_TWO_POINT ? sqrt(p / (1 - p)) : 2;
}

/* Users write the limit as sqrt(0.95 / 0.05) too, and 1 - p magnifies the
   rounding of p. */
static double limit_rounding(double p) {
  return fmin(DBL_EPSILON * (4 + 1 / (1 - p)), 1e-10);
}

bool sirs_law_admits(sirs_law law, double sigma, double p) {
  const double allowance = law == SIRS_TWO_POINT ? limit_rounding(p) : 0;
  return sigma <= sirs_law_sigma_limit(law, p) * (1 + allowance);
}

void sirs_law_two_point(double sigma, double p, double duration[2],
                        double share[2]) {
  const double limit = sirs_law_sigma_limit(SIRS_TWO_POINT, p);
  const double shortest = (limit - sigma) / limit;
  duration[0] = shortest > limit_rounding(p) ? shortest : 0;
  duration[1] = 1 + sigma * limit;
  share[0] = p;
  share[1] = 1 - p;
}

/* The density of y, up to a factor. */
typedef struct {
  sirs_law law;
  double variance; /* of y near its mode */
  double mode;
} log_law;

static double depth_at(const log_law *law, double y) {
  const double z = y - law->mode;
  const double shape = law->law == SIRS_GAMMA ? sirs_decay_early(-z) : 0.5;
  return z * z * shape / law->variance;
}

/* Where the density, weighted by immunity^power, has run out. */
static double tail_end(const log_law *law, double direction, double power) {
  double y = law->mode;
  while (depth_at(law, y) - power * (y - law->mode) < tail_depth)
    y += direction * sqrt(law->variance) / 8;
  return y;
}

/* Nodes count down from the top, in spacings.  They start 8 times as close,
   since the gamma law's upper tail is that much steeper than its lower. */
static double node_offset(size_t node, size_t n, double *width) {
  const double ramp = (double)n / 5, squeeze = 0.875;
  const double eased = -expm1(-(double)node / ramp);
  *width = 1 - squeeze * (1 - eased);
  return (double)node - squeeze * ramp * eased;
}

void sirs_law_quadrature(sirs_law law, double sigma, sirs_grid grid,
                         double *duration, double *share) {
  const size_t n = grid.n;
  /* Heterogeneity acts through sigma^2, which is then lost to rounding. */
  if (sigma < 1e-12) {
    for (size_t l = 0; l < n; l++) {
      duration[l] = 1;
      share[l] = 1 / (double)n;
    }
    return;
  }

  const double variance =
      law == SIRS_GAMMA ? sigma * sigma : log1p(sigma * sigma);
  const log_law y_law = {law, variance, law == SIRS_GAMMA ? 0 : -variance / 2};
  const double top = tail_end(&y_law, 1, 1), bottom = tail_end(&y_law, -1, 0);
  double width = 0;
  const double spacing =
      fmin((top - bottom) / node_offset(n - 1, n, &width), grid.max_spacing);

  double total = 0;
  duration[0] = share[0] = 0;
  for (size_t node = 0;; node++) {
    const double y = top - node_offset(node, n, &width) * spacing;
    const double weight = width * exp(-depth_at(&y_law, y));
    total += weight;
    if (node < n - 1) {
      duration[n - 1 - node] = exp(y);
      share[n - 1 - node] = weight;
      continue;
    }
    duration[0] += weight * exp(y);
    share[0] += weight;
    if (y <= bottom)
      break;
  }
  duration[0] /= share[0];
  for (size_t l = 0; l < n; l++)
    share[l] /= total;
}
