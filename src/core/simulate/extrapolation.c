#include "core/simulate/extrapolation.h"

#include <stdlib.h>
#include <string.h>

/* A row of the tableau holds these increments, each class's part of the
   prevalence, each class's susceptibility, and then the compartments. */
enum { GROWTH, DOSES, INFECTIONS, N_INCREMENTS };

/* Steps grow until they need this order. */
enum { AIMED_ORDER = 7 };

typedef struct {
  double *increment, *part, *susceptible, *y;
} row_view;

static row_view view(double *row, size_t n) {
  double *part = row + N_INCREMENTS;
  return (row_view){row, part, part + n, part + 2 * n};
}

static size_t row_length(const sirs_compartments *c, size_t n) {
  return N_INCREMENTS + 2 * n + c->first[n];
}

sirs_status sirs_compartments_init(sirs_compartments *c,
                                   const sirs_course *course,
                                   sirs_count_class count,
                                   sirs_sweep_class sweep) {
  const size_t n = course->classes->n;
  *c = (sirs_compartments){.sweep = sweep,
                           .first = calloc(n + 1, sizeof(size_t))};
  if (c->first == NULL)
    return SIRS_NO_MEMORY;
  for (size_t l = 0; l < n; l++) {
    c->first[l + 1] = c->first[l] + count(course, l);
    if (c->first[l + 1] > 3 * (size_t)SIRS_MAX_COMPARTMENTS)
      return SIRS_TOO_MUCH_WORK;
  }
  const size_t length = row_length(c, n);
  c->y = c->memory = calloc((SIRS_MAX_ORDER + 1) * length, sizeof(double));
  if (c->memory == NULL)
    return SIRS_NO_MEMORY;
  for (size_t order = 0; order < SIRS_MAX_ORDER; order++)
    c->row[order] = c->memory + (order + 1) * length;
  return SIRS_OK;
}

void sirs_compartments_free(sirs_compartments *c) {
  free(c->first);
  free(c->memory);
}

void sirs_compartments_populate(sirs_compartments *c, sirs_course *course) {
  const sirs_experiment *e = course->experiment;
  const sirs_model *model = course->model;
  for (size_t l = 0; l < course->classes->n; l++) {
    const double share = course->classes->share[l];
    double *y = c->y + c->first[l];
    if (e->initial == SIRS_FROM_ENDEMIC) {
      /* One endless implicit step lands on the equilibrium. */
      const sirs_euler forever = {
          1e120, sirs_model_beta(model) * exp(course->log_prevalence),
          model->gamma * sirs_course_infectious(course, l)};
      course->susceptible[l] = c->sweep(course, c, l, forever, y).susceptible;
    } else {
      y[0] = share * e->recovered;
      c->y[c->first[l + 1] - 1] = course->susceptible[l] =
          share * e->susceptible;
      course->susceptible[l] += isinf(course->classes->rate[l]) ? y[0] : 0;
    }
  }
}

/* Crosses a step of length `whole` in `count` Euler steps. */
static void cross(const sirs_course *course, sirs_compartments *c, double whole,
                  size_t count, row_view row) {
  const sirs_model *model = course->model;
  const size_t n = course->classes->n;
  const double h = whole / (double)count;
  memset(row.increment, 0, N_INCREMENTS * sizeof(double));
  memcpy(row.part, course->part, n * sizeof(double));
  memcpy(row.y, c->y, c->first[n] * sizeof(double));
  for (size_t done = 0; done < count; done++) {
    const double beta = sirs_course_beta(course, ((double)done + 0.5) * h);
    const double prevalence =
        exp(course->log_prevalence + row.increment[GROWTH]);
    double susceptible = 0;
    for (size_t l = 0; l < n; l++) {
      const sirs_euler step = {h, beta * prevalence,
                               model->gamma * prevalence * row.part[l]};
      const sirs_euler_result result =
          c->sweep(course, c, l, step, row.y + c->first[l]);
      susceptible += row.susceptible[l] = result.susceptible;
      row.increment[DOSES] += result.doses;
    }
    const double renewal = h * beta * susceptible;
    for (size_t l = 0; l < n; l++)
      row.part[l] =
          (row.part[l] + h * beta * row.susceptible[l]) / (1 + renewal);
    row.increment[GROWTH] += renewal - h * (model->gamma + model->mu);
    row.increment[INFECTIONS] += renewal * prevalence;
  }
}

/* Neville's scheme in place: with the newest run in row[order - 1], row[j]
   becomes the extrapolation of runs j + 1 to order. */
static void extrapolate(const sirs_compartments *c, size_t length,
                        size_t order) {
  for (size_t j = order - 1; j > 0; j--) {
    const double weight = (double)j / (double)(order - j);
    const double *restrict newer = c->row[j];
    double *restrict older = c->row[j - 1];
    for (size_t i = 0; i < length; i++)
      older[i] = newer[i] + weight * (newer[i] - older[i]);
  }
}

static double distance(const double *a, const double *b, size_t count) {
  double sum = 0;
  for (size_t i = 0; i < count; i++)
    sum += fabs(a[i] - b[i]);
  return sum;
}

/* Between the two best extrapolations, in units of the tolerance. */
static double estimate_error(const sirs_course *course,
                             const sirs_compartments *c) {
  const size_t n = course->classes->n;
  const row_view a = view(c->row[0], n), b = view(c->row[1], n);
  if (sirs_course_leaps(course, a.increment[GROWTH]))
    return INFINITY;
  const double prevalence = exp(course->log_prevalence);
  const double tolerance = sirs_course_tolerance(course, 0.25);
  double error = fabs(a.increment[GROWTH] - b.increment[GROWTH]) +
                 fabs(a.increment[DOSES] - b.increment[DOSES]) /
                     (1 + course->doses + fabs(a.increment[DOSES])) +
                 fabs(a.increment[INFECTIONS] - b.increment[INFECTIONS]) /
                     (course->infections + prevalence + 1e-100) +
                 distance(a.part, b.part, n) +
                 0.25 * distance(a.y, b.y, c->first[n]);
  for (size_t l = 0; l < n; l++)
    error += sirs_course_leverage(course, l, 0, tolerance) *
             fabs(a.susceptible[l] - b.susceptible[l]);
  return isnan(error) ? INFINITY : error / tolerance;
}

/* Extrapolation keeps signs and sums only to the tolerance, so restore them. */
static void accept(sirs_course *course, const sirs_compartments *c) {
  const size_t n = course->classes->n;
  const row_view row = view(c->row[0], n);
  course->log_prevalence += row.increment[GROWTH];
  course->doses += fmax(row.increment[DOSES], 0);
  course->infections += fmax(row.increment[INFECTIONS], 0);
  const double prevalence = exp(course->log_prevalence);
  double all_parts = 0;
  for (size_t l = 0; l < n; l++)
    all_parts += fmax(row.part[l], 0);
  for (size_t l = 0; l < n; l++) {
    double total = 0;
    for (size_t i = c->first[l]; i < c->first[l + 1]; i++)
      total += row.y[i] = row.y[i] > 1e50 * SIRS_TRACE ? row.y[i] : 0;
    course->part[l] = fmax(row.part[l], 0) / all_parts;
    const double well =
        course->classes->share[l] - prevalence * course->part[l];
    const double scale = total > 0 ? fmax(well, 0) / total : 0;
    for (size_t i = c->first[l]; i < c->first[l + 1]; i++)
      c->y[i] = scale * row.y[i];
    course->susceptible[l] = scale * fmax(row.susceptible[l], 0);
  }
}

sirs_status sirs_compartments_step(sirs_course *course, void *state,
                                   double room, double *taken) {
  sirs_compartments *c = state;
  const size_t n = course->classes->n;
  for (;;) {
    const double h = sirs_course_next_step(course, room);
    if (h == 0)
      return SIRS_NO_CONVERGENCE;
    size_t order = 0;
    double error = INFINITY;
    while (error > 1 && order < SIRS_MAX_ORDER) {
      order++;
      cross(course, c, h, order, view(c->row[order - 1], n));
      extrapolate(c, row_length(c, n), order);
      if (order > 1)
        error = estimate_error(course, c);
      sirs_course_report_progress(course);
    }
    if (error > 1) {
      sirs_course_adapt(course, h,
                        fmax(0.2, 0.6 * pow(error, -1 / (double)order)));
      continue;
    }
    const double factors[] = {1.5, 1.1, 0.8};
    sirs_course_adapt(
        course, h,
        order + 1 < AIMED_ORDER ? 2 : factors[order + 1 - AIMED_ORDER]);
    accept(course, c);
    *taken = h;
    return SIRS_OK;
  }
}
