/* Integrals of exp(-z s) over 0 <= s <= 1, to full relative accuracy. */
#ifndef SIRS_CORE_NUMERIC_DECAY_H
#define SIRS_CORE_NUMERIC_DECAY_H

#include <math.h>
#include <stddef.h>

/* exp(-z).  Its series is quicker than a call, and exact to rounding this near
   to 0. */
static inline double sirs_decay(double z) {
  if (fabs(z) > 0.04)
    return exp(-z);
  const double square = z * z;
  return 1 - (z - square * ((1. / 2 - z * (1. / 6)) +
                            square * ((1. / 24 - z * (1. / 120)) +
                                      square * (1. / 720 - z * (1. / 5040)))));
}

/* Weight 1: (1 - exp(-z)) / z, likewise. */
static inline double sirs_decay_mean(double z) {
  if (!(fabs(z) <= 0.25))
    return -expm1(-z) / z;
  const double z2 = z * z, z4 = z2 * z2;
  const double low = z2 * (1. / 6 - z * (1. / 24)) - z * (1. / 2),
               middle = (1. / 120 - z * (1. / 720)) +
                        z2 * (1. / 5040 - z * (1. / 40320)),
               high = (1. / 362880 - z * (1. / 3628800)) +
                      z2 * (1. / 39916800 - z * (1. / 479001600));
  return 1 + (low + z4 * (middle + z4 * high));
}

/* Weight 1 - s: (exp(-z) - 1 + z) / z^2.  This is half of gsl_sf_exprel_2(-z),
   which keeps only 10 digits just past the end of its series, at 0.002. */
static inline double sirs_decay_early(double z) {
  if (fabs(z) > 0.25)
    return (1 - sirs_decay_mean(z)) / z;
  static const double inverse_factorials[] = {
      1. / 6227020800, 1. / 479001600, 1. / 39916800, 1. / 3628800,
      1. / 362880,     1. / 40320,     1. / 5040,     1. / 720,
      1. / 120,        1. / 24,        1. / 6,        1. / 2};
  double sum = 0;
  for (size_t n = 0; n < sizeof inverse_factorials / sizeof(double); n++)
    sum = inverse_factorials[n] - z * sum;
  return sum;
}

/* Weight s: (1 - (1 + z) exp(-z)) / z^2, for z >= 0. */
static inline double sirs_decay_late(double z) {
  return z > 1 ? (sirs_decay_mean(z) - exp(-z)) / z
               : exp(-z) * sirs_decay_early(-z);
}

/* The years lived, of the next t, at this rate of leaving.  t may be Inf. */
static inline double sirs_years_lived(double rate, double t) {
  return isinf(t) ? 1 / rate : t * sirs_decay_mean(rate * t);
}

#endif
