/* A draw takes the outermost parameter from its profile, and then each of the
   others from its profile given those before.  For a linear model this is the
   multivariate t.  Unlike it, the draws follow curved ridges, and a share of
   them lies on any bound that the data do not rule out. */
#include "core/fit/draws.h"

#include "core/fit/profile.h"
#include "core/fit/scatter.h"
#include "core/numeric/seed.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>

/* Relative, in the rise of a profile.  It is below the sampling error of a
   percentile, and lets most draws interpolate between known points. */
static const double draw_tolerance = 0.01;

/* In a costly fit, a descent ends at this relative gain in the rss.  The next
   step would gain far less. */
static const double descent_tolerance = 0.01;

typedef struct {
  sirs_fit_objective objective;
  const sirs_fit_draws *draws;
  size_t n_fitted;
  sirs_fit_parameter order[SIRS_FIT_N]; /* the fitted, outermost first */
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
      quantile[d] = sirs_fit_quantile(s->order[rank], u);
    }
    if (rank > 0)
      shuffle(rng, quantile, n);
  }
}

/* The profile of one parameter, given those before it as at the point. */
static void find_profile(sampler *s, size_t rank, sirs_fit_point point,
                         sirs_fit_set left) {
  sirs_profile *profile = &s->profile[rank];
  const sirs_fit_parameter j = s->order[rank];
  /* The conditional minimum is known at first, or if it takes no search. */
  const bool is_solved = sirs_fit_searched(left | sirs_fit_only(j)) == 0;
  const sirs_fit_problem *problem = s->objective.problem;
  if (sirs_fit_is_costly(problem, problem->fitted) && !is_solved) {
    profile->descent_tolerance =
        rank == 0 ? gsl_pow_2(descent_tolerance) : descent_tolerance;
    if (rank > 0) {
      const sirs_fit_parameter outer = s->order[rank - 1];
      const double drawn = point.coordinate[outer];
      point = sirs_profile_nearest(&s->profile[rank - 1], drawn);
      sirs_fit_move(&s->objective.axes, &point, outer, drawn);
      sirs_profile_begin(profile, &s->objective, point, j, left);
      return;
    }
  }
  if (rank > 0 && is_solved)
    sirs_fit_evaluate(&s->objective, &point, left | sirs_fit_only(j));
  sirs_profile_trace(profile, &s->objective, point, rank == 0 || is_solved, j,
                     left);
}

/* Turns the quantiles of one draw into values.  `last` is the draw before,
   whose profiles hold for as long as its values are repeated. */
static void draw_one(sampler *s, const sirs_fit *fit, size_t d,
                     sirs_fit_point *last) {
  sirs_scatter scatter = sirs_scatter_of(&s->objective, fit->best.rss);
  sirs_fit_set left = s->objective.problem->fitted;
  sirs_fit_point point = fit->best;
  bool has_moved = d == 0;
  for (size_t rank = 0; rank < s->n_fitted; rank++) {
    const sirs_fit_parameter j = s->order[rank];
    left &= ~sirs_fit_only(j);
    if (has_moved)
      find_profile(s, rank, point, left);
    double *entry = &s->draws->value[j][d];
    const double rise = sirs_scatter_rise(scatter, *entry, &scatter);
    sirs_fit_move(&s->objective.axes, &point, j,
                  sirs_profile_limit(&s->profile[rank], rise, draw_tolerance));
    *entry = point.value[j];
    has_moved = has_moved || point.value[j] != last->value[j];
  }
  *last = point;
}

sirs_status sirs_fit_draw(const sirs_fit_problem *problem, const sirs_fit *fit,
                          sirs_cancel_flag cancel,
                          const sirs_fit_draws *draws) {
  gsl_rng *rng = sirs_random_begin(draws->seed);
  if (rng == NULL)
    return SIRS_NO_MEMORY;
  sampler s = {.draws = draws};
  sirs_fit_objective_init(&s.objective, problem, cancel);
  s.n_fitted = sirs_fit_list(problem->fitted, s.order);

  choose_quantiles(&s, rng);
  sirs_fit_point last = fit->best;
  for (size_t d = 0; d < draws->n && s.objective.status == SIRS_OK; d++) {
    if (sirs_is_cancelled(cancel))
      sirs_fit_fail(&s.objective, SIRS_CANCELLED);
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
  sirs_fit_objective_free(&s.objective);
  return s.objective.status;
}

unsigned long sirs_fit_seed_of_rows(const sirs_fit_row *rows, size_t n_rows) {
  uint64_t sum = 0;
  for (const sirs_fit_row *row = rows; row < rows + n_rows; row++) {
    const double numbers[] = {row->from, row->width, row->protection,
                              row->error};
    sum += sirs_hash(numbers, sizeof numbers / sizeof *numbers);
  }
  return (unsigned long)(sum % SIRS_MOST_SEED);
}
