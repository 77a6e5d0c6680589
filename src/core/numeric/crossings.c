#include "core/numeric/crossings.h"

#include <gsl/gsl_poly.h>
#include <math.h>
#include <string.h>

enum { N = SIRS_KEPT_SAMPLES };

/* Bisection then has the crossing to a millionth of the samples' spacing. */
enum { HALVINGS = 20 };

static double interpolate(const sirs_crossings *c, const double value[N],
                          double t) {
  double difference[N];
  gsl_poly_dd_init(difference, c->t, value, N);
  return gsl_poly_dd_eval(difference, c->t, N, t);
}

static double crossing_time(const sirs_crossings *c) {
  double low = c->t[1], high = c->t[2];
  for (size_t n = 0; n < HALVINGS; n++) {
    const double middle = (low + high) / 2;
    *(interpolate(c, c->height, middle) < c->level ? &low : &high) = middle;
  }
  return (low + high) / 2;
}

void sirs_crossings_sample(sirs_crossings *c, double t, double height,
                           const double *tally) {
  for (size_t n = 0; n < N; n++) {
    const bool is_new = n + 1 == N;
    c->t[n] = is_new ? t : c->t[n + 1];
    c->height[n] = is_new ? height : c->height[n + 1];
    memcpy(c->tally[n], is_new ? tally : c->tally[n + 1],
           c->n_tallies * sizeof *tally);
  }
  c->n++;
}

bool sirs_crossings_find(const sirs_crossings *c, sirs_section *section,
                         double *tally) {
  if (c->n < N || !(c->height[1] < c->level && c->level <= c->height[2]))
    return false;

  /* The rise over a short span tells a lasting wave from one that fades. */
  const double t = section->t = crossing_time(c);
  const double half = (c->t[2] - c->t[1]) / 4;
  section->coordinate[0] = log(interpolate(c, c->height, t + half) -
                               interpolate(c, c->height, t - half));
  for (size_t i = 0; i < c->n_tallies; i++) {
    double value[N];
    for (size_t n = 0; n < N; n++)
      value[n] = c->tally[n][i];
    tally[i] = isinf(value[N - 1]) ? INFINITY : interpolate(c, value, t);
  }
  return true;
}
