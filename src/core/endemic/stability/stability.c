/* The characteristic function is det(1 - beta diag(R(z)) C), where R is a
   group's response.  Its poles are cleared by the strata's denominators.
   doc/stability.md derives it, and the bounds below. */
#include "core/endemic/stability/stability.h"

#include "core/endemic/stability/response.h"
#include "core/numeric/dense.h"
#include "core/numeric/rightmost.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>

/* Classes of a law with a smaller share move no root by 1e-7. */
static const double least_share = 1e-10;

/* Rows of the contacts this near belong to one group that was split. */
static const double same_contacts = 1e-12;

/* A booster's echo, S(T) exp(-x T), shapes the function if it is this loud.  A
   step then spans at most so many radians of it. */
static const double audible = 0.05, echo_step = 1.2;

/* Past this many times the disease's pace, and so many turns of each echo, its
   roots only come nearer to their line. */
static const double asymptotic_pace = 8, asymptotic_turns = 12;

/* An echo's roots lie within force * removal * T / (2 pi)^2 of their line. This
   near they count as on it, for a double could not follow so fast an echo. */
static const double on_line = 3e-7;

typedef struct {
  sirs_response response;
  bool is_first; /* of those that share its modes, which are counted once */
} member;

typedef struct {
  const sirs_equilibrium *equilibrium;
  const sirs_model *model;
  const sirs_strata *strata;
  sirs_panel_rule rule;
  member *member;
  double *matrix; /* room for the real parts, and then the imaginary */
  double force, removal, turnover; /* the force is the highest of a group */
  double shift; /* z + shift has its zero left of anywhere that is searched */
} linear_system;

static double complex determinant(const linear_system *y,
                                  const double complex *response) {
  const sirs_groups *groups = &y->model->groups;
  const size_t n = groups->n;
  const double beta = sirs_model_beta(y->model);
  if (n == 1)
    return 1 - beta * response[0];
  double *real = y->matrix, *imaginary = y->matrix + n * n;
  for (size_t g = 0; g < n; g++)
    for (size_t h = 0; h < n; h++) {
      const double complex entry =
          (g == h ? 1 : 0) - beta * groups->contacts[h * n + g] * response[g];
      real[g * n + h] = creal(entry);
      imaginary[g * n + h] = cimag(entry);
    }
  return sirs_dense_determinant(n, real, imaginary);
}

static void evaluate(void *context, double complex z, double complex *factor) {
  const linear_system *y = context;
  double complex response[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < y->model->groups.n; g++)
    response[g] = 0;
  const double complex scale = sirs_reciprocal(z + y->shift);
  size_t n = 1;
  for (size_t s = 0; s < y->strata->n; s++) {
    const member *m = &y->member[s];
    double complex denominator = 0;
    response[y->strata->stratum[s].group] +=
        y->strata->stratum[s].share *
        sirs_response_at(&m->response, z, &denominator);
    if (m->is_first)
      factor[n++] =
          m->response.has_idle_mode ? denominator : denominator * scale;
  }
  factor[0] = determinant(y, response);
}

static size_t count_poles(void *context, double x, double *distance) {
  const linear_system *y = context;
  size_t count = 0;
  for (size_t s = 0; s < y->strata->n; s++)
    if (y->member[s].is_first)
      count += sirs_response_poles(&y->member[s].response, x, distance);
  return count;
}

/* The spell after a dose, if boosters go by the clock; otherwise NULL. */
static const sirs_age_transform *boosted_spell(const sirs_response *r) {
  const sirs_age_transform *dosed =
      &r->by_age[r->are_alike ? SIRS_INFECTION : SIRS_DOSE];
  return dosed->interval > 0 && isfinite(dosed->interval) ? dosed : NULL;
}

/* The frequency past which a wave at the rate x meets only a weak answer. */
static double pace_at(const linear_system *y, double x) {
  const double rates = y->force + y->turnover + fabs(x);
  return fmin(rates + y->removal,
              2 * (rates + sqrt(y->removal * (y->force + fabs(x)))));
}

static bool is_too_fast(const linear_system *y, double interval, double x) {
  return y->force * y->removal * interval <
         gsl_pow_2(2 * M_PI) * on_line * (1 + fabs(x));
}

static sirs_line_extent extent_at(void *context, double x) {
  const linear_system *y = context;
  const double pace = pace_at(y, x);
  sirs_line_extent extent = {2 * pace, INFINITY};
  for (size_t s = 0; s < y->strata->n; s++) {
    const sirs_age_transform *dosed = boosted_spell(&y->member[s].response);
    const sirs_age_transform *recovered =
        &y->member[s].response.by_age[SIRS_INFECTION];
    if (dosed == NULL ||
        is_too_fast(y, fmax(dosed->interval, recovered->interval), x))
      continue;
    const double quiet = -expm1(-dosed->fall - x * dosed->interval);
    /* That of a recovery fades as 1 / z^2, so a loud one counts by its root. */
    const double recovery = exp(-recovered->fall - x * recovered->interval);
    const double echo = fmax(fmin(recovery, sqrt(recovery)), 1 - quiet);
    const double asymptotic =
        fmax(asymptotic_pace * pace * fmax(echo, 1),
             2 * M_PI * asymptotic_turns /
                 fmin(dosed->interval, recovered->interval));
    extent.height =
        fmax(extent.height, fmin(2 * pace * (1 + echo / quiet), asymptotic));
    if (echo > audible)
      extent.step = fmin(
          extent.step, echo_step / fmax(dosed->interval, recovered->interval));
  }
  return extent;
}

static bool mix_alike(const sirs_groups *groups, size_t g, size_t h) {
  for (size_t other = 0; g != h && other < groups->n; other++) {
    const double *column = groups->contacts + other * groups->n;
    if (fabs(column[g] - column[h]) > same_contacts * column[g])
      return false;
  }
  return true;
}

static bool share_modes(const linear_system *y, const sirs_stratum *a,
                        const sirs_stratum *b) {
  const sirs_dosing *first = &a->dosing, *second = &b->dosing;
  return a->speed == b->speed && first->interval == second->interval &&
         first->step == second->step && first->step_rate == second->step_rate &&
         mix_alike(&y->model->groups, a->group, b->group);
}

/* Returns the number of factors in `n_factors`. */
static sirs_status find_responses(linear_system *y, size_t *n_factors) {
  const sirs_classes *classes = &y->equilibrium->population->solver->classes;
  *n_factors = 1;
  for (size_t s = 0; s < y->strata->n; s++) {
    const sirs_stratum *stratum = &y->strata->stratum[s];
    const bool is_negligible = sirs_law_is_continuous(y->model) &&
                               classes->share[stratum->class] < least_share;
    const sirs_status status =
        sirs_is_cancelled(y->equilibrium->population->solver->cancel)
            ? SIRS_CANCELLED
            : sirs_response_init(&y->member[s].response, &y->rule,
                                 y->equilibrium, s, is_negligible);
    if (status != SIRS_OK)
      return status;
    bool is_first = !is_negligible;
    for (size_t other = s; is_first && other-- > 0;)
      is_first = !share_modes(y, stratum, &y->strata->stratum[other]);
    *n_factors += y->member[s].is_first = is_first;
  }
  return SIRS_OK;
}

static void raise_to(sirs_mode *line, double rate, double period) {
  if (rate > line->rate)
    *line = (sirs_mode){rate, period};
}

/* The rightmost line that roots crowd towards: that of a booster's echoes, of a
   tail that is longer than exponential, or of a law's people who hardly wane.
   `limit` becomes how far left the responses can be computed. */
static sirs_mode find_line(const linear_system *y, double *limit) {
  const sirs_protection *protection = y->equilibrium->population->protection;
  sirs_mode line = {-INFINITY, INFINITY};
  *limit = -y->shift / 2;
  for (size_t s = 0; s < y->strata->n; s++) {
    const sirs_response *r = &y->member[s].response;
    const sirs_age_transform *dosed = boosted_spell(r);
    /* Endless doses have no period. */
    const double period =
        dosed == NULL || y->strata->stratum[s].dosing.interval == 0
            ? INFINITY
            : dosed->interval;
    if (dosed != NULL)
      raise_to(&line, -dosed->fall / dosed->interval, period);
    for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++) {
      const sirs_age_transform *t = &r->by_age[origin];
      if (t->n > 0)
        *limit = fmax(*limit, t->limit);
      if (t->tail == SIRS_HAS_CUT)
        raise_to(&line, t->limit, INFINITY);
      const bool lasts = origin == SIRS_DOSE || dosed == NULL;
      if (sirs_law_is_continuous(y->model) && r->inflow[origin] > 0 && lasts)
        raise_to(&line,
                 0 - r->mu - r->force * (1 - protection[origin].efficacy),
                 period);
    }
  }
  return line;
}

static sirs_status solve(linear_system *y, sirs_mode *slowest) {
  const sirs_model *model = y->model;
  for (size_t g = 0; g < model->groups.n; g++)
    y->force = fmax(y->force, y->equilibrium->force[g]);
  y->removal = model->gamma + model->mu;
  y->turnover =
      y->equilibrium->population->protection[SIRS_INFECTION].omega + model->mu;
  const double scale = y->removal + y->force + y->turnover;
  y->shift = 4 * scale;
  /* The classic model's root. */
  const double damping = (y->force + y->turnover) / 2;
  const double complex guess =
      -damping +
      csqrt(damping * damping - y->force * (y->removal + y->turnover));

  sirs_zero_problem problem = {.evaluate = evaluate,
                               .count_poles = count_poles,
                               .extent = extent_at,
                               .context = y,
                               .scale = scale,
                               .guess = guess,
                               .cancel =
                                   y->equilibrium->population->solver->cancel};
  sirs_status status = find_responses(y, &problem.n_factors);
  if (status != SIRS_OK)
    return status;
  double limit = 0;
  const sirs_mode line = find_line(y, &limit);
  problem.floor = fmax(line.rate, limit);
  double complex root = NAN;
  status = sirs_rightmost_zero(&problem, &root);
  *slowest = isnan(creal(root))
                 ? line
                 : (sirs_mode){creal(root), 2 * M_PI / cimag(root)};
  return status == SIRS_OK && isnan(creal(root)) && line.rate < limit
             ? SIRS_NO_CONVERGENCE
             : status;
}

sirs_status sirs_stability_find(const sirs_equilibrium *equilibrium,
                                sirs_mode *slowest) {
  const sirs_population *population = equilibrium->population;
  const sirs_model *model = population->model;
  if (equilibrium->level == 0) {
    *slowest = (sirs_mode){(model->gamma + model->mu) *
                               (population->solver->plan.Rv - 1),
                           INFINITY};
    return SIRS_OK;
  }
  linear_system y = {
      equilibrium, model, &population->strata,
      .member = calloc(population->strata.n, sizeof(member)),
      .matrix = calloc(2 * model->groups.n * model->groups.n, sizeof(double))};
  sirs_panel_rule_init(&y.rule);
  const sirs_status status = y.member != NULL && y.matrix != NULL
                                 ? solve(&y, slowest)
                                 : SIRS_NO_MEMORY;
  for (size_t s = 0; y.member != NULL && s < population->strata.n; s++)
    sirs_response_free(&y.member[s].response);
  free(y.member);
  free(y.matrix);
  return status;
}
