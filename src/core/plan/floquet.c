/* An invasion x obeys x' = (b season(t) diag(S(t)) C - gamma - mu) x.  Rv is
   beta over the b at which it neither grows nor shrinks in a cycle: Wang and
   Zhao (2008), J. Dyn. Diff. Equat. 20.  Each irreducible block of groups has
   its own.

   x is kept at a sum of 1, and its growth is integrated beside it. */
#include "core/plan/floquet.h"

#include "core/numeric/piecewise.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_odeiv2.h>
#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

/* A hundredth of the stated 1e-9; a law's classes are themselves less exact. */
static const double tolerance = 1e-11, law_tolerance = 1e-8;

/* A group's share of the invasion keeps its digits down to here: it can recover
   from far below rounding. */
static const double least_share = 1e-60;

/* Of the cycle.  A briefer rollout is a delay by half of it. */
static const double least_rollout = 1e-6;

/* The steps grow with the infectious periods in a cycle; this takes minutes. */
static const double most_periods = 1e7;

enum { LEAST_POWER_CYCLES = 4, MOST_SECANTS = 50 };

typedef struct {
  const sirs_solver *solver;
  const sirs_calendar *calendar;
  const sirs_classes *classes;
  double rollout, delay;
  sirs_piecewise protection; /* by the years since a date, of all who accept */
  size_t n_breaks;
  double *breaks; /* the times at which S is not smooth, from 0 to the cycle's
                     end */

  sirs_block block;
  double *contacts; /* within the block, balanced, row-major */
  gsl_odeiv2_driver *driver;
  double b, middle;              /* of the span between breaks in hand */
  double x[SIRS_MAX_GROUPS + 1]; /* and last, the growth of its logarithm */
} invasion;

static double protection_after(double age, void *context) {
  const invasion *v = context;
  const sirs_model *model = &v->solver->model;
  if (sirs_is_cancelled(v->solver->cancel))
    return NAN;
  /* Those with no immunity have none even at age 0. */
  const double mean =
      age > 0 ? sirs_classes_protection(v->classes, &v->solver->waning, age, 0)
              : v->classes->reachable;
  return model->dose.efficacy * exp(-model->mu * age) * mean;
}

/* The last date at or before time t, and its index. */
static double last_date(const sirs_calendar *calendar, const sirs_dates *dates,
                        double t, size_t *c) {
  const double cycle =
      floor((t - dates->date[0]) / calendar->every) * calendar->every;
  *c = dates->n - 1;
  while (*c > 0 && cycle + dates->date[*c] > t)
    (*c)--;
  return cycle + dates->date[*c];
}

/* Over a rollout, the mean is that of the first in the queue over as long a
 * past. */
static double mean_protection(const invasion *v, size_t g, double t) {
  const sirs_dates *dates = &v->calendar->of_group[g];
  size_t c = 0;
  if (dates->n == 0)
    return 0;
  double date = last_date(v->calendar, dates, v->middle - v->delay, &c);
  if (v->rollout == 0)
    return sirs_piecewise_at(&v->protection, t - v->delay - date);
  double sum = sirs_piecewise_integral(&v->protection, t - date);
  while (date > t - v->rollout) {
    c = (c + dates->n - 1) % dates->n;
    const double gap = sirs_calendar_gap(v->calendar, g, c);
    sum += sirs_piecewise_integral(&v->protection, gap);
    date -= gap;
  }
  return (sum -
          sirs_piecewise_integral(&v->protection, t - v->rollout - date)) /
         v->rollout;
}

static int slope(double t, const double *x, double *change, void *context) {
  const invasion *v = context;
  const sirs_model *model = &v->solver->model;
  const size_t n = v->block.n;
  const double b = v->b * sirs_model_season(model, t);
  double growth = 0, total = 0;
  for (size_t i = 0; i < n; i++) {
    const size_t g = v->block.index[i];
    double contact = 0;
    for (size_t j = 0; j < n; j++)
      contact += v->contacts[i * n + j] * x[j];
    growth += change[i] =
        b *
        (1 - sirs_model_uptake(model, g) * sirs_model_response(model, g) *
                 mean_protection(v, g, t)) *
        contact;
    total += x[i];
  }
  change[n] = growth / total;
  for (size_t i = 0; i < n; i++)
    change[i] -= change[n] * x[i];
  return sirs_is_cancelled(v->solver->cancel) ? GSL_EBADFUNC : GSL_SUCCESS;
}

/* Takes x through a cycle, and returns the logarithm of its growth, or NaN. */
static double follow_cycle(invasion *v) {
  double growth = 0;
  for (size_t n = 0; n + 1 < v->n_breaks; n++) {
    double t = v->breaks[n];
    v->middle = (t + v->breaks[n + 1]) / 2;
    /* Its own error counts against 1, and not against what it has come to. */
    v->x[v->block.n] = 1;
    gsl_odeiv2_driver_reset(v->driver);
    if (gsl_odeiv2_driver_apply(v->driver, &t, v->breaks[n + 1], v->x) !=
        GSL_SUCCESS)
      return NAN;
    growth += v->x[v->block.n] - 1;
  }
  return growth;
}

/* By the spectral radius of the whole map over a cycle, a column at a time. */
static double growth_by_matrix(invasion *v) {
  const size_t n = v->block.n;
  double *map = calloc(n * n, sizeof *map), growth[SIRS_MAX_GROUPS] = {0},
         highest = -INFINITY;
  for (size_t j = 0; map != NULL && j < n && !isnan(highest); j++) {
    for (size_t i = 0; i < n; i++)
      v->x[i] = i == j ? 1 : least_share;
    growth[j] = follow_cycle(v);
    highest = growth[j] <= highest ? highest : growth[j];
    for (size_t i = 0; i < n; i++)
      map[i * n + j] = fmax(v->x[i], 0);
  }
  for (size_t j = 0; map != NULL && j < n && !isnan(highest); j++)
    growth[j] = exp(growth[j] - highest);
  const double radius =
      map != NULL && !isnan(highest)
          ? sirs_spectral_radius((sirs_nonnegative){n, map, growth})
          : NAN;
  free(map);
  return highest + log(radius);
}

/* The power method usually needs two cycles, and never costs much more than the
   whole map would. */
static double growth_in_cycle(invasion *v) {
  const size_t n = v->block.n;
  for (size_t cycle = 0; cycle < LEAST_POWER_CYCLES + n / 2; cycle++) {
    double before[SIRS_MAX_GROUPS], change = 0;
    for (size_t i = 0; i < n; i++)
      before[i] = v->x[i];
    const double growth = follow_cycle(v);
    for (size_t i = 0; i < n; i++)
      change =
          fmax(change, fabs(v->x[i] - before[i]) / (v->x[i] + least_share));
    if (!(change > tolerance * growth))
      return growth;
  }
  return growth_by_matrix(v);
}

/* Growth is nearly proportional to b, so the secant method runs on their
   logarithms. Returns Rv / R0. */
static double solve_block(invasion *v, double radius) {
  const sirs_model *model = &v->solver->model;
  const double removal = model->gamma + model->mu;
  double log_b = log(removal / radius), step = 0, last_excess = 0;
  for (size_t n = 0; n < MOST_SECANTS; n++) {
    v->b = exp(log_b);
    const double growth = growth_in_cycle(v);
    if (growth <= 0 || isnan(growth))
      return isnan(growth) ? NAN : 0;
    const double excess = log(growth / (removal * v->calendar->every));
    /* Growth is convex in b, and so the slope is at least 1. */
    step = -excess / (n > 0 ? fmax((excess - last_excess) / step, 1) : 1);
    last_excess = excess;
    log_b += step;
    if (fabs(step) <= 10 * tolerance)
      return removal / exp(log_b);
  }
  return NAN;
}

/* Scaling each group's x changes no growth rate.  It keeps lopsided contacts
   from making the equations stiff. */
static void balance_contacts(invasion *v) {
  const sirs_groups *groups = &v->solver->model.groups;
  const size_t n = v->block.n, *index = v->block.index;
  for (size_t i = 0; i < n; i++)
    for (size_t j = 0; j < n; j++)
      v->contacts[i * n + j] =
          groups->contacts[index[j] * groups->n + index[i]];
  double scale[SIRS_MAX_GROUPS];
  gsl_matrix_view contacts = gsl_matrix_view_array(v->contacts, n, n);
  gsl_vector_view scales = gsl_vector_view_array(scale, n);
  gsl_linalg_balance_matrix(&contacts.matrix, &scales.vector);
}

static double share_of_block(invasion *v) {
  const double radius = sirs_block_radius(
      sirs_groups_matrix(&v->solver->model.groups, NULL), &v->block);
  if (!(radius > 0))
    return radius;
  balance_contacts(v);
  const gsl_odeiv2_system system = {slope, NULL, v->block.n + 1, v};
  v->driver = gsl_odeiv2_driver_alloc_y_new(&system, gsl_odeiv2_step_rk8pd,
                                            least_rollout * v->calendar->every,
                                            least_share * tolerance, tolerance);
  if (v->driver == NULL)
    return NAN;
  for (size_t i = 0; i < v->block.n; i++)
    v->x[i] = 1 / (double)v->block.n;
  const double share = solve_block(v, radius);
  gsl_odeiv2_driver_free(v->driver);
  return share;
}

static bool list_breaks(invasion *v) {
  const sirs_calendar *calendar = v->calendar;
  const size_t n_groups = v->solver->model.groups.n;
  size_t n = 2;
  for (size_t g = 0; g < n_groups; g++)
    n += 2 * calendar->of_group[g].n;
  double *breaks = v->breaks = calloc(n, sizeof *breaks);
  if (breaks == NULL)
    return false;
  breaks[1] = calendar->every;
  n = 2;
  for (size_t g = 0; g < n_groups; g++)
    for (size_t c = 0; c < calendar->of_group[g].n; c++) {
      breaks[n++] =
          fmod(calendar->of_group[g].date[c] + v->delay, calendar->every);
      breaks[n++] = fmod(calendar->of_group[g].date[c] + v->delay + v->rollout,
                         calendar->every);
    }
  gsl_sort(breaks, 1, n);
  v->n_breaks = 1;
  for (size_t i = 1; i < n; i++)
    if (breaks[i] > breaks[v->n_breaks - 1])
      breaks[v->n_breaks++] = breaks[i];
  return true;
}

sirs_status sirs_floquet_Rv(sirs_solver *solver, const sirs_calendar *calendar,
                            const sirs_classes *classes) {
  const sirs_model *model = &solver->model;
  if ((model->gamma + model->mu) * calendar->every > most_periods)
    return SIRS_TOO_MUCH_WORK;
  const bool is_brief = calendar->rollout < least_rollout * calendar->every;
  invasion v = {solver, calendar, classes,
                .rollout = is_brief ? 0 : calendar->rollout,
                .delay = is_brief ? calendar->rollout / 2 : 0};
  v.contacts = calloc(model->groups.n * model->groups.n, sizeof *v.contacts);
  sirs_status status =
      v.contacts != NULL && list_breaks(&v) ? SIRS_OK : SIRS_NO_MEMORY;
  if (status == SIRS_OK)
    status = sirs_piecewise_fit(
        &v.protection, protection_after, &v, calendar->every,
        sirs_law_is_continuous(model) ? law_tolerance : tolerance);
  sirs_reach reach;
  sirs_reach_find(&reach, sirs_groups_matrix(&model->groups, NULL));
  double highest = 0;
  for (size_t g = 0; status == SIRS_OK && g < model->groups.n; g++) {
    v.block = sirs_block_from(&reach, model->groups.n, g);
    const double share = share_of_block(&v);
    status = isnan(share) ? SIRS_NO_CONVERGENCE : SIRS_OK;
    highest = fmax(highest, share);
  }
  solver->plan.Rv = model->R0 * fmin(highest, 1);
  free(v.contacts);
  free(v.breaks);
  free(v.protection.panel);
  return status;
}
