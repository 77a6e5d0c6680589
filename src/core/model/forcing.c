#include "core/model/forcing.h"

#include <float.h>
#include <gsl/gsl_interp.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_poly.h>

/* Just under a day, so that a change of one day is always sampled. */
static const double sampling_gap = 1. / 366;

/* About a minute of calls.  It widens the gap in runs of over 27,000 years. */
static const double most_samples = 1e7;

/* A window spans at most this many infectious periods. */
static const double longest_window = 4;

/* Over four halvings a smooth function's bend falls 256-fold, a kink's 16-fold
   and a jump's not at all.  So a fall by `smooth_fading` shows a smooth one. */
enum { HALVINGS_COMPARED = 4 };
static const double smooth_fading = 100;

/* A window under `short_window` times the longest is as short as one around a
   jump.  MOST_SHORT_WINDOWS of them in a row mean that the function is noise.
 */
enum { MOST_SHORT_WINDOWS = 1000 };
static const double short_window = 1e-5;

sirs_forcing sirs_forcing_begin(sirs_forcing_source source, double origin,
                                double span, double removal, double tolerance) {
  return (sirs_forcing){.source = source,
                        .origin = origin,
                        .tolerance = tolerance,
                        .max_length = longest_window / removal,
                        .max_gap = fmax(sampling_gap, span / most_samples),
                        .stride = longest_window / removal};
}

double sirs_forcing_value(const sirs_forcing_source *source, double t,
                          double rounding) {
  if (source->function != NULL)
    return source->function(t, source->context);
  if (source->n_rows == 0 || t + rounding < source->times[0])
    return 1;
  return source->factors[gsl_interp_bsearch(source->times, t + rounding, 0,
                                            source->n_rows)];
}

double sirs_forcing_likely_peak(const sirs_forcing_source *source, double from,
                                double to) {
  const double with_seasons = 1.5;
  if (source->function != NULL)
    return with_seasons;
  double peak = sirs_forcing_value(source, from, 0);
  for (size_t n = 0; n < source->n_rows && source->times[n] < to; n++)
    peak = source->times[n] > from ? fmax(peak, source->factors[n]) : peak;
  return peak;
}

static double call(const sirs_forcing *forcing, double t) {
  return sirs_forcing_value(&forcing->source, forcing->origin + t, 0);
}

/* The shortest time that the user's clock can tell. */
static double resolution(const sirs_forcing *forcing) {
  return 4 * DBL_EPSILON * (fabs(forcing->origin) + forcing->to);
}

/* Whether the function follows the polynomial between its nodes too. */
static bool hides_nothing(const sirs_forcing *forcing, double rounding) {
  const double length = forcing->to - forcing->from;
  const size_t middle = SIRS_FORCING_NODES / 2;
  if (length * (forcing->node[middle] - forcing->node[middle - 1]) <=
      forcing->max_gap)
    return true;
  const size_t n_gaps = (size_t)ceil(length / forcing->max_gap);
  const double gap = length / (double)n_gaps;
  for (size_t n = 1; n < n_gaps; n++) {
    const double t = forcing->from + (double)n * gap;
    if (fabs(call(forcing, t) - sirs_forcing_at(forcing, t)) >
        forcing->tolerance / gap + rounding)
      return false;
  }
  return true;
}

/* Interpolates at Chebyshev's points, and judges by the last two Chebyshev
   terms.  The ends are sampled just inside, so that a jump at an output time
   costs nothing. */
static bool fit(sirs_forcing *forcing) {
  enum { LAST = SIRS_FORCING_NODES - 1 };
  const double length = forcing->to - forcing->from;
  const double inset = fmin(resolution(forcing), length / 4);
  double sample[SIRS_FORCING_NODES];
  bool is_single = true;
  forcing->peak = 0;
  for (size_t n = 0; n <= LAST; n++) {
    forcing->node[n] = (1 - cos(M_PI * (double)n / (double)LAST)) / 2;
    sample[n] = call(forcing, forcing->from + inset +
                                  forcing->node[n] * (length - 2 * inset));
    forcing->peak = fmax(forcing->peak, sample[n]);
    is_single = is_single && sample[n] < FLT_MAX &&
                sample[n] == (double)(float)sample[n];
  }
  gsl_poly_dd_init(forcing->difference, forcing->node, sample,
                   SIRS_FORCING_NODES);
  const double *top = &forcing->difference[LAST - 1];
  const double error =
      ldexp(fabs(top[1]) + 4 * fabs(top[0] + top[1] / 2), 1 - 2 * LAST);
  /* A function computed in single precision is rough at any length. */
  const double rounding = is_single ? (double)FLT_EPSILON * forcing->peak : 0;
  return length <= 8 * resolution(forcing) ||
         ((error * length <= forcing->tolerance || error <= rounding) &&
          hides_nothing(forcing, 4 * rounding));
}

/* Looks for a jump or a kink in the window, at two calls a halving, by keeping
   the half that bends most.  False if the bend fades as a smooth one would. */
static bool find_break(sirs_forcing *forcing) {
  const double inset = resolution(forcing);
  double from = forcing->from, length = forcing->to - from, earlier_bend = 0;
  double value[5] = {call(forcing, from + inset), 0,
                     call(forcing, from + length / 2), 0,
                     call(forcing, forcing->to - inset)};
  for (size_t n = 0;; n++) {
    value[1] = call(forcing, from + length / 4);
    value[3] = call(forcing, from + 3 * length / 4);
    size_t best = 0;
    double bend = 0;
    for (size_t j = 0; j < 3; j++) {
      const double own = fabs(value[j] - 2 * value[j + 1] + value[j + 2]);
      best = own > bend ? j : best;
      bend = fmax(bend, own);
    }
    from += (double)best * length / 4;
    length /= 2;
    if (8 * bend * length <= forcing->tolerance || length <= 4 * inset)
      break;
    if (n % HALVINGS_COMPARED == 0 && bend < earlier_bend / smooth_fading)
      return false;
    earlier_bend = n % HALVINGS_COMPARED == 0 ? bend : earlier_bend;
    const double kept[] = {value[best], value[best + 1], value[best + 2]};
    for (size_t j = 0; j < 3; j++)
      value[2 * j] = kept[j];
  }
  forcing->break_from = from;
  forcing->break_to = from + length;
  return true;
}

/* A table's window ends at its next row, and `peak` is its one value. */
static void follow_table(sirs_forcing *forcing) {
  const sirs_forcing_source *table = &forcing->source;
  size_t n = forcing->n_begun;
  while (n < table->n_rows &&
         table->times[n] - forcing->origin <= forcing->from)
    n++;
  forcing->n_begun = n;
  forcing->peak = n > 0 ? table->factors[n - 1] : 1;
  if (n < table->n_rows)
    forcing->to = fmin(forcing->to, table->times[n] - forcing->origin);
}

sirs_status sirs_forcing_advance(sirs_forcing *forcing, double until) {
  const double from = forcing->from = forcing->to;
  forcing->to = until;
  if (forcing->source.function == NULL) {
    follow_table(forcing);
    return SIRS_OK;
  }

  double end = from + fmax(forcing->stride, resolution(forcing));
  size_t n_fits = 0;
  for (;;) {
    if (from < forcing->break_to)
      end = fmin(end, from < forcing->break_from ? forcing->break_from
                                                 : forcing->break_to);
    forcing->to = fmin(end, until);
    n_fits++;
    if (fit(forcing))
      break;
    if (!find_break(forcing))
      end = (from + forcing->to) / 2;
  }
  const double length = forcing->to - from;
  forcing->stride =
      fmin(fmax(2 * length, n_fits > 1 ? forcing->stride / 2 : forcing->stride),
           forcing->max_length);

  const bool is_short =
      length < short_window * forcing->max_length && forcing->to < until;
  forcing->n_short = is_short ? forcing->n_short + 1 : 0;
  return forcing->n_short < MOST_SHORT_WINDOWS ? SIRS_OK : SIRS_ROUGH_FORCING;
}

double sirs_forcing_polynomial(const sirs_forcing *forcing, double t) {
  const double at = (t - forcing->from) / (forcing->to - forcing->from);
  return fmax(gsl_poly_dd_eval(forcing->difference, forcing->node,
                               SIRS_FORCING_NODES, at),
              0);
}
