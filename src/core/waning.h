/* Waning curves.  A curve gives the protection w left at the scaled age
   x = rate * age.  It falls from w(0) = 1, is convex, and has area 1. */
#ifndef SIRS_CORE_WANING_H
#define SIRS_CORE_WANING_H

#include <stddef.h>

/* What a perfect dose, at birth and then at a fixed interval, does for a class
   when there is no disease.  Each pair has a known sum, but either part can be
   tiny, so both are computed. */
typedef struct {
  double immunity, deficit; /* mean protection, and 1 minus it */
  double gain, gap; /* d immunity / d supply, and its maximum minus it */
} sirs_boosting;

typedef struct {
  double (*protection)(double x); /* w(x) */
  double (*lost)(double x);       /* 1 - w(x) */
  double (*exposure)(double x);   /* the integral of 1 - w from 0 to x */
  double (*mean)(double from, double width); /* of w, over a span of x */
  double (*tilt)(double from, double width); /* weighted from -1/2 to 1/2 */
  double end; /* w is smooth before this x, and 0 to rounding after it */

  /* The rate is finite; the interval is positive and may be Inf. */
  sirs_boosting (*boost)(double rate, double mu, double interval);
  /* The inverse: the interval that has this gain and gap, both positive. */
  double (*interval_at_gain)(double rate, double mu, double gain, double gap);

  /* The mean scaled time on each level of the informed ladder of k steps. */
  void (*ladder_stays)(size_t k, double *stay);
} sirs_curve;

extern const sirs_curve sirs_curve_exponential;
extern const sirs_curve sirs_curve_linear;

/* The scaled age, also for a class with no immunity, whose rate is Inf. */
static inline double sirs_scaled_age(double rate, double age) {
  return age == 0 ? 0 : rate * age;
}

/* The susceptibility f, for someone whose protection started at `start`. */
static inline double sirs_leaky(double start, double f) {
  return (1 - start) + start * f;
}

#endif
