#include "core/simulate/forcing.h"

#include <float.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_poly.h>

/* Interpolates at Chebyshev's points, and returns the size of the last two
   Chebyshev terms.  The ends are sampled just inside, so that a jump at an
   output time costs nothing. */
static double fit(sirs_forcing *forcing, double inset) {
  enum { LAST = SIRS_FORCING_NODES - 1 };
  const double length = forcing->to - forcing->from;
  double sample[SIRS_FORCING_NODES];
  forcing->peak = 0;
  for (size_t n = 0; n <= LAST; n++) {
    forcing->node[n] = (1 - cos(M_PI * (double)n / LAST)) / 2;
    const double offset = inset + forcing->node[n] * (length - 2 * inset);
    sample[n] = forcing->function(forcing->origin + (forcing->from + offset),
                                  forcing->context);
    forcing->peak = fmax(forcing->peak, sample[n]);
  }
  gsl_poly_dd_init(forcing->difference, forcing->node, sample,
                   SIRS_FORCING_NODES);
  const double *top = &forcing->difference[LAST - 1];
  return ldexp(fabs(top[1]) + 4 * fabs(top[0] + top[1] / 2), 1 - 2 * LAST);
}

void sirs_forcing_advance(sirs_forcing *forcing, double until) {
  const double last_length = forcing->to - forcing->from;
  forcing->from = forcing->to;
  forcing->to = until;
  if (forcing->function == NULL)
    return;

  const double resolution = 4 * DBL_EPSILON * (fabs(forcing->origin) + until);
  double length = forcing->max_length;
  if (last_length > 0)
    length = fmin(length, 64 * fmax(last_length, resolution));
  for (;;) {
    forcing->to = fmin(until, forcing->from + fmax(length, resolution));
    length = forcing->to - forcing->from;
    const double error = fit(forcing, fmin(resolution, length / 4));
    /* A function computed in single precision is rough at any length. */
    const bool is_rounding = error <= FLT_EPSILON * forcing->peak &&
                             length < forcing->max_length / 256;
    if (error * length <= forcing->tolerance || is_rounding ||
        length <= 4 * resolution)
      return;
    length /= 2;
  }
}

double sirs_forcing_at(const sirs_forcing *forcing, double t) {
  if (forcing->function == NULL)
    return 1;
  const double at = (t - forcing->from) / (forcing->to - forcing->from);
  return fmax(gsl_poly_dd_eval(forcing->difference, forcing->node,
                               SIRS_FORCING_NODES, at),
              0);
}
