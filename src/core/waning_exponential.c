/* w(x) = exp(-x): El Khalifi and Britton (2024), section 2.2, and the informed
   ladder of their appendix A.2. */
#include "core/decay.h"
#include "core/root.h"
#include "core/waning.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_sf_gamma.h>
#include <gsl/gsl_sf_psi.h>

static double protection(double x) { return exp(-x); }
static double lost(double x) { return -expm1(-x); }
static double exposure(double x) { return x * (x * sirs_decay_early(x)); }

static double mean(double from, double width) {
  return exp(-from) * sirs_decay_mean(width);
}

static double tilt(double from, double width) {
  return exp(-from) * (1 - (width + 2) * sirs_decay_early(width)) / 2;
}

static sirs_boosting boost(double rate, double mu, double interval) {
  const double best_gain = 1 / (mu + rate);
  if (isinf(interval))
    return (sirs_boosting){mu * best_gain, rate * best_gain, best_gain, 0};

  const double x = rate * interval, u = mu * interval;
  const double alive = sirs_decay_mean(u), left = exp(-x);
  /* Sums of positive terms, so that short intervals lose no digits. */
  const double shortfall =
      u * sirs_decay_late(u) + exp(-u) * x * sirs_decay_early(x);
  const double surplus =
      x * sirs_decay_late(x) + left * u * sirs_decay_early(u);
  return (sirs_boosting){.immunity = sirs_decay_mean(x + u) / alive,
                         .deficit = rate * best_gain * shortfall / alive,
                         .gain = x * best_gain * surplus,
                         .gap = best_gain * left * (1 + x * alive)};
}

typedef struct {
  double rate, mu, depth;
} gain_equation;

/* With T the years lived in t, gap / best gain = exp(-rate t) (1 + rate T).
   Minus its logarithm, the depth, is convex in t. */
static double gain_step(double t, void *context) {
  const gain_equation *q = context;
  const double x = q->rate * t, u = q->mu * t;
  const double lived = x * sirs_decay_mean(u), v = log1p(lived);
  const double depth =
      x * u * sirs_decay_early(u) + v * v * sirs_decay_early(-v);
  return (depth - q->depth) * (1 + lived) / ((q->mu + q->rate) * lived);
}

static double interval_at_gain(double rate, double mu, double gain,
                               double gap) {
  const double depth =
      gain < gap ? -log1p(-gain * (mu + rate)) : -log(gap * (mu + rate));
  gain_equation equation = {rate, mu, depth};
  const double guess = sqrt(2 * depth / rate / (mu + rate)) + depth / rate;
  return sirs_root_newton(gain_step, &equation, guess);
}

/* The ladder has the right area when Gamma(k + x) / Gamma(x) = (k / e)^k.
   Stirling's factor is taken out, or large k would cancel 7 digits.  The
   root lies between 1 / e and 1 / 2, where the logarithm is nearly linear. */
static double offset_step(double x, void *context) {
  const double k = *(const double *)context;
  const double excess = k * log1p(x / k) + (x - 0.5) * log(k + x) - x +
                        log(sqrt(2 * M_PI) * gsl_sf_gammastar(k + x)) -
                        gsl_sf_lngamma(x);
  return excess / (gsl_sf_psi(k + x) - gsl_sf_psi(x));
}

static void ladder_stays(size_t k, double *stay) {
  double steps = (double)k;
  const double x = sirs_root_newton(offset_step, &steps, 1 / M_E);
  stay[0] = k == 1 ? 1 : -log1p((x - 1) / steps);
  for (size_t j = 1; j < k; j++)
    stay[j] = log1p(1 / ((double)(k - j - 1) + x));
}

const sirs_curve sirs_curve_exponential = {
    .protection = protection,
    .lost = lost,
    .exposure = exposure,
    .mean = mean,
    .tilt = tilt,
    .end = 40,
    .boost = boost,
    .interval_at_gain = interval_at_gain,
    .ladder_stays = ladder_stays,
};
