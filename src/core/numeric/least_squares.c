#include "core/numeric/least_squares.h"

#include "core/numeric/dense.h"

#include <gsl/gsl_math.h>
#include <string.h>

/* Differences are taken over this step, which lifts them well above noise of
   1e-4 in the residuals.  No step of the descent is longer than `longest_step`,
   beyond which slopes say little. */
static const double difference_step = 0.01, longest_step = 0.7;

/* The descent ends when a step promises less than this share of the sum of
   squares, plus `noise`. */
static const double least_gain = 3e-4, noise = 1e-8;

/* Small beside the square of any slope that matters, so that the first step is
   nearly that of Gauss and Newton. */
static const double first_damping = 1e-4;

/* Most descents take under ten steps.  The limit ends a crawl along a ridge. */
enum { MOST_STEPS = 40 };

typedef struct {
  double x[SIRS_MOST_UNKNOWNS], residual[SIRS_MOST_RESIDUALS];
  double sum; /* of squares, or Inf where it is not defined */
} point;

/* The sum of squares near a point is sum + 2 gradient.d + d.curvature.d. */
typedef struct {
  double gradient[SIRS_MOST_UNKNOWNS];
  double curvature[SIRS_MOST_UNKNOWNS][SIRS_MOST_UNKNOWNS];
} quadratic;

static double dot(const double *a, const double *b, size_t n) {
  double sum = 0;
  for (size_t i = 0; i < n; i++)
    sum += a[i] * b[i];
  return sum;
}

static void evaluate(const sirs_least_squares *problem, point *p) {
  p->sum = problem->residuals(problem->context, p->x, p->residual)
               ? dot(p->residual, p->residual, problem->n_residuals)
               : INFINITY;
}

static quadratic expand(const sirs_least_squares *problem, const point *at) {
  const size_t n = problem->n_residuals;
  double slope[SIRS_MOST_UNKNOWNS][SIRS_MOST_RESIDUALS] = {{0}};
  quadratic q = {{0}, {{0}}};
  for (size_t j = 0; j < problem->n_unknowns; j++) {
    if (problem->lower[j] == problem->upper[j])
      continue;
    const double step =
        at->x[j] + difference_step <= problem->upper[j]
            ? difference_step
            : fmax(-difference_step, problem->lower[j] - at->x[j]);
    point beside = *at;
    beside.x[j] += step;
    evaluate(problem, &beside);
    for (size_t i = 0; isfinite(beside.sum) && step != 0 && i < n; i++)
      slope[j][i] = (beside.residual[i] - at->residual[i]) / step;
    q.gradient[j] = dot(slope[j], at->residual, n);
    for (size_t k = 0; k <= j; k++)
      q.curvature[j][k] = q.curvature[k][j] = dot(slope[j], slope[k], n);
  }
  return q;
}

/* The damped step, in which the unknowns that are pinned keep their moves. */
static void solve_step(const quadratic *q, size_t n, double damping,
                       const bool *is_pinned, double *move) {
  double matrix[SIRS_MOST_UNKNOWNS * SIRS_MOST_UNKNOWNS] = {0};
  for (size_t j = 0; j < n; j++) {
    for (size_t k = 0; !is_pinned[j] && k < n; k++)
      matrix[j * n + k] = q->curvature[j][k];
    matrix[j * n + j] += is_pinned[j] ? 1 : damping;
    move[j] = is_pinned[j] ? move[j] : -q->gradient[j];
  }
  if (!sirs_dense_solve(n, matrix, move))
    memset(move, 0, n * sizeof *move);
}

/* An unknown that would go too far is pinned at its limit, and the others are
   solved for again.  Returns the gain that the step promises. */
static double propose(const sirs_least_squares *problem, const quadratic *q,
                      double damping, double *x) {
  const size_t n = problem->n_unknowns;
  double move[SIRS_MOST_UNKNOWNS] = {0};
  bool is_pinned[SIRS_MOST_UNKNOWNS] = {false};
  for (size_t worst = 0; worst < n;) {
    solve_step(q, n, damping, is_pinned, move);
    double allowed = 0, least_share = 1;
    worst = n;
    for (size_t j = 0; j < n; j++) {
      const double limit = move[j] > 0
                               ? fmin(problem->upper[j] - x[j], longest_step)
                               : fmax(problem->lower[j] - x[j], -longest_step);
      if (!is_pinned[j] && fabs(limit) < least_share * fabs(move[j])) {
        least_share = fabs(limit / move[j]);
        allowed = limit;
        worst = j;
      }
    }
    if (worst < n) {
      is_pinned[worst] = true;
      move[worst] = allowed;
    }
  }
  double gain = 0;
  for (size_t j = 0; j < n; j++) {
    gain -= move[j] * (2 * q->gradient[j] + dot(q->curvature[j], move, n));
    /* Rounding must not leave an unknown just short of its bound. */
    const double to = x[j] + move[j], rounding = 1e-12;
    x[j] = to > problem->upper[j] - rounding   ? problem->upper[j]
           : to < problem->lower[j] + rounding ? problem->lower[j]
                                               : to;
  }
  return gain;
}

/* Damps the step ever more until it goes downhill.  False if none is worth
 * taking. */
static bool take_step(const sirs_least_squares *problem, point *at,
                      double *damping) {
  const quadratic q = expand(problem, at);
  for (int failures = 0; isfinite(*damping); failures++) {
    /* Fourfold after the first failure, and ever faster. */
    *damping *= failures > 0 ? ldexp(2, failures) : 1;
    point next = *at;
    const double promised = propose(problem, &q, *damping, next.x);
    /* Pinning can spoil a bold step, and then damping mends it. */
    if (promised < 0)
      continue;
    if (!(promised > least_gain * at->sum + noise))
      return false;
    evaluate(problem, &next);
    const double kept = (at->sum - next.sum) / promised;
    if (kept > 0) {
      *damping *= fmax(1. / 3, 1 - gsl_pow_3(2 * kept - 1));
      *at = next;
      return true;
    }
  }
  return false;
}

void sirs_least_squares_descend(const sirs_least_squares *problem, double *x) {
  point at = {.sum = 0};
  memcpy(at.x, x, problem->n_unknowns * sizeof *x);
  evaluate(problem, &at);
  double damping = first_damping;
  for (size_t step = 0; step < MOST_STEPS && isfinite(at.sum) &&
                        take_step(problem, &at, &damping);
       step++)
    continue;
  memcpy(x, at.x, problem->n_unknowns * sizeof *x);
}
