/* A draw takes sigma from its profile, then omega from its profile at that
   sigma, then efficacy from its profile at both.  For a linear model this is
   the multivariate t.  Unlike it, the draws follow curved ridges, and a share
   of them lies on any bound that the data do not rule out. */
#include "core/fit/fit.h"
#include "core/fit/profile.h"
#include "core/fit/scatter.h"

#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>

/* Each value of sigma costs a search in omega, so draws share them. */
static const double sigma_levels = 200;

static const double tolerance = 0.01;

typedef struct {
  sirs_fit_space space;
  const sirs_fit_draws *draws;
  size_t n_fitted;
  sirs_fit_parameter order[SIRS_FIT_N]; /* the fitted, dearest first */
  sirs_profile profile[SIRS_FIT_N];     /* in that order */
} sampler;

static void shuffle(gsl_rng *rng, double *values, size_t n) {
  gsl_ran_shuffle(rng, values, n, sizeof *values);
}

/* A Latin hypercube, ascending in the first parameter.  Its percentiles vary
   far less with the seed than those of independent draws. */
static void choose_quantiles(const sampler *s, gsl_rng *rng) {
  const size_t n = s->draws->n;
  for (size_t rank = 0; rank < s->n_fitted; rank++) {
    double *quantile = s->draws->value[s->order[rank]];
    for (size_t d = 0; d < n; d++) {
      const double u = ((double)d + gsl_rng_uniform_pos(rng)) / (double)n;
      quantile[d] = s->order[rank] == SIRS_FIT_SIGMA
                        ? (floor(u * sigma_levels) + 0.5) / sigma_levels
                        : u;
    }
    if (rank > 0)
      shuffle(rng, quantile, n);
  }
}

/* Turns the quantiles of one draw into values.  `last` is the draw before. */
static void draw_one(sampler *s, const sirs_fit *fit, size_t d,
                     sirs_fit_point *last) {
  sirs_scatter scatter = sirs_scatter_of(&s->space, fit->best.rss);
  sirs_fit_set left = s->space.problem->fitted;
  sirs_fit_point point = fit->best;
  bool has_moved = d == 0;
  for (size_t rank = 0; rank < s->n_fitted; rank++) {
    const sirs_fit_parameter j = s->order[rank];
    left &= ~sirs_fit_only(j);
    if (has_moved) {
      if (rank > 0 && j == SIRS_FIT_EFFICACY)
        sirs_fit_evaluate(&s->space, &point, sirs_fit_only(j));
      sirs_profile_trace(&s->profile[rank], &s->space, point,
                         rank == 0 || j == SIRS_FIT_EFFICACY, j, left);
    }
    double *entry = &s->draws->value[j][d];
    const double rise = sirs_scatter_rise(scatter, *entry, &scatter);
    sirs_fit_move(&s->space, &point, j,
                  sirs_profile_reach(&s->profile[rank], rise, tolerance));
    *entry = point.value[j];
    has_moved = has_moved || point.value[j] != last->value[j];
  }
  *last = point;
}

sirs_status sirs_fit_draw(const sirs_fit_problem *problem, const sirs_fit *fit,
                          sirs_cancel_flag cancel,
                          const sirs_fit_draws *draws) {
  gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
  if (rng == NULL)
    return SIRS_NO_MEMORY;
  sampler s = {.draws = draws};
  sirs_fit_space_init(&s.space, problem, cancel);
  for (sirs_fit_parameter j = SIRS_FIT_N; j > 0; j--)
    if (sirs_fit_has(problem->fitted, j - 1))
      s.order[s.n_fitted++] = j - 1;

  /* To GSL, seed 0 means seed 4357. */
  gsl_rng_set(rng, draws->seed + 1);
  choose_quantiles(&s, rng);
  sirs_fit_point last = fit->best;
  for (size_t d = 0; d < draws->n && s.space.status == SIRS_OK; d++) {
    if (sirs_is_cancelled(cancel))
      sirs_fit_fail(&s.space, SIRS_CANCELLED);
    draw_one(&s, fit, d, &last);
  }

  /* One shuffle for all parameters, so that any part is a fair sample. */
  const unsigned long order_seed = gsl_rng_get(rng);
  for (size_t rank = 0; rank < s.n_fitted; rank++) {
    gsl_rng_set(rng, order_seed);
    shuffle(rng, draws->value[s.order[rank]], draws->n);
    sirs_profile_free(&s.profile[rank]);
  }
  gsl_rng_free(rng);
  sirs_fit_space_free(&s.space);
  return s.space.status;
}
