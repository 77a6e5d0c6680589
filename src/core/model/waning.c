#include "core/model/waning.h"

#include "core/numeric/gauss.h"
#include "core/numeric/reserve.h"

#include <math.h>
#include <stdlib.h>

/* Over a span this narrow, relative to its age, differences of integrals lose
   two digits, and a few Gauss points lose none. */
static const double narrow_span = 0.01;
enum { NARROW_POINTS = 4 };

sirs_status sirs_waning_set(sirs_waning *w, const sirs_curve *curve,
                            double shape) {
  if (w->curve == curve && w->shape == shape)
    return SIRS_OK;
  sirs_waning_free(w);
  sirs_curve_table *table = NULL;
  const sirs_status status =
      curve->integrals ? SIRS_OK : sirs_table_alloc(curve, shape, &table);
  if (status != SIRS_OK) {
    sirs_table_free(table);
    return status;
  }
  const double area = curve->area(shape);
  *w = (sirs_waning){.curve = curve,
                     .shape = shape,
                     .area = area,
                     .steepness = sirs_curve_steepness(curve, shape),
                     .kink = curve->kink / area,
                     .end = curve->integrals ? curve->integrals->end
                                             : sirs_table_end(table),
                     .table = table};
  return SIRS_OK;
}

void sirs_waning_free(sirs_waning *w) {
  sirs_table_free(w->table);
  free(w->spans);
  *w = (sirs_waning){0};
}

bool sirs_waning_copy(sirs_waning *w, const sirs_waning *from) {
  *w = *from;
  w->table = from->table ? sirs_table_copy(from->table) : NULL;
  w->spans =
      from->spans ? sirs_duplicate(from->spans, from->spans->bytes) : NULL;
  return !w->table == !from->table && !w->spans == !from->spans;
}

bool sirs_waning_make_quick(sirs_waning *w) {
  if (w->table == NULL || w->spans != NULL)
    return true;
  w->spans = sirs_span_table_alloc(w->table, w->steepness);
  return w->spans != NULL;
}

double sirs_waning_susceptible_time(const sirs_waning *w, double x) {
  if (w->table == NULL)
    return w->curve->integrals->susceptible_time(x);
  const double within = fmin(x, w->end);
  double mean = 0;
  sirs_table_integrals(w->table, within, 1, &mean);
  return within * mean + (x - within);
}

static bool is_narrow(const sirs_waning *w, double from, double width) {
  return width <= narrow_span * from &&
         !(from < w->kink && w->kink < from + width);
}

/* The mean of w, weighted by level + slope * (position - 1/2). */
static double narrow_mean(const sirs_waning *w, double from, double width,
                          double level, double slope) {
  const sirs_gauss_rule rule = sirs_gauss(NARROW_POINTS);
  double sum = 0;
  for (size_t i = 0; i < NARROW_POINTS; i++)
    sum += rule.weight[i] * (level + slope * (rule.node[i] - 0.5)) *
           sirs_waning_protection(w, from + width * rule.node[i]);
  return sum;
}

double sirs_tabulated_mean(const sirs_waning *w, double from, double width) {
  if (w->spans && sirs_span_table_holds(w->spans, from, width))
    return sirs_span_table_over(w->spans, from, width).mean;
  if (width == 0 || from >= w->end)
    return sirs_waning_protection(w, from + width / 2);
  if (is_narrow(w, from, width))
    return narrow_mean(w, from, width, 1, 0);
  /* Both are exact, and the smaller integrals cancel less. */
  const double to = from + width;
  if (to < 1)
    return 1 - (sirs_waning_susceptible_time(w, to) -
                sirs_waning_susceptible_time(w, from)) /
                   width;
  return (sirs_table_area_left(w->table, from) -
          sirs_table_area_left(w->table, to)) /
         width;
}

/* By parts, the integral of (u - centre) w(u) from 0 to x. */
static double moment_about(const sirs_waning *w, double centre, double x) {
  x = fmin(x, w->end);
  double mean[2];
  sirs_table_integrals(w->table, x, 2, mean);
  return x * ((x - centre) * (1 - mean[0]) - x * (0.5 - mean[1]));
}

double sirs_tabulated_tilt(const sirs_waning *w, double from, double width) {
  if (width == 0 || from >= w->end)
    return 0;
  if (is_narrow(w, from, width))
    return narrow_mean(w, from, width, 0, 1);
  const double centre = from + width / 2;
  return (moment_about(w, centre, from + width) -
          moment_about(w, centre, from)) /
         width / width;
}

double sirs_waning_smooth_until(const sirs_waning *w, double x) {
  /* An entire curve allows wider spans as it fades. */
  const double first_span = 4;
  const double until =
      w->table ? sirs_table_smooth_until(w->table, x) : 2 * x + first_span;
  return x < w->kink ? fmin(until, w->kink) : until;
}
