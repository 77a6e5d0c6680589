/* Newton's method on the force exerted less the force, from above.  Where
   prevalence is concave in the force, no step passes the root: Ortega and
   Rheinboldt (1970), Iterative Solution of Nonlinear Equations, 13.3.  Steps
   are relative, and each row is divided by the greater of its two forces.  The
   Jacobian is then a substochastic matrix less the identity, whatever the
   groups' scales. */
#include "core/endemic/forces.h"

#include "core/numeric/dense.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { MOST_STEPS = 200 };

/* Relative to the force: half the span of the differences, and the last step.
 */
static const double difference = 0.01, last_step = 1e-13;

/* A step multiplies a force by a factor between these.  A smaller one would be
   mostly the error of the differences. */
static const double least_factor = 1e-3, most_factor = 8;

/* A residual this small is rounding, in a sum over groups and in a curve's
 * table. */
static const double least_residual = 16 * DBL_EPSILON, table_residual = 1e-12;

/* Prevalence is taken to rise at least this much slower than the force.  Where
   it does not, the steps are merely cautious. */
static const double least_saturation = 1e-14;

/* A block whose reproduction number is this near 1 is on the threshold. */
static const double threshold_rounding = 1e-13;

typedef struct {
  const sirs_group_balance *balance;
  sirs_block infected;
  double residual[SIRS_MAX_GROUPS];
  double *jacobian; /* negated, row-major */
} newton;

static double beta_of(const sirs_group_balance *b) {
  return b->R0 * (b->model->gamma + b->model->mu);
}

static sirs_block find_infected(const sirs_group_balance *b) {
  const sirs_nonnegative matrix =
      sirs_groups_matrix(&b->model->groups, b->susceptibility);
  sirs_reach reach;
  sirs_reach_find(&reach, matrix);
  bool is_source[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < matrix.n; g++) {
    const sirs_block block = sirs_block_from(&reach, matrix.n, g);
    is_source[g] =
        b->model->imports > 0 ||
        b->R0 * sirs_block_radius(matrix, &block) > 1 + threshold_rounding;
  }
  sirs_block infected = {0};
  for (size_t g = 0; g < matrix.n; g++) {
    bool is_fed = false;
    for (size_t h = 0; h < matrix.n; h++)
      is_fed = is_fed || (is_source[h] && reach.feeds[g][h]);
    if (is_fed)
      infected.index[infected.n++] = g;
  }
  return infected;
}

static bool prevalence_times(const sirs_group_balance *b, const double *force,
                             double factor, double *prevalence) {
  double scaled[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < b->model->groups.n; g++)
    scaled[g] = factor * force[g];
  return b->prevalence_at(b->context, scaled, prevalence);
}

/* Returns the largest residual, or NaN. */
static double linearise(newton *n, const double *force) {
  const sirs_group_balance *b = n->balance;
  const sirs_groups *groups = &b->model->groups;
  double lower[SIRS_MAX_GROUPS], prevalence[SIRS_MAX_GROUPS],
      upper[SIRS_MAX_GROUPS], worst = 0;
  if (!prevalence_times(b, force, exp(-difference), lower) ||
      !prevalence_times(b, force, 1, prevalence) ||
      !prevalence_times(b, force, exp(difference), upper))
    return NAN;
  for (size_t i = 0; i < n->infected.n; i++) {
    const size_t g = n->infected.index[i];
    const double exerted =
        beta_of(b) * sirs_groups_contact(groups, g, prevalence) +
        b->model->imports;
    const double scale = fmax(exerted, force[g]);
    n->residual[i] = (exerted - force[g]) / scale;
    worst = fabs(n->residual[i]) <= worst ? worst : fabs(n->residual[i]);
    for (size_t j = 0; j < n->infected.n; j++) {
      const size_t h = n->infected.index[j];
      const double elasticity =
          prevalence[h] > 0 ? fmin(log(upper[h] / lower[h]) / (2 * difference),
                                   1 - least_saturation)
                            : 0;
      const double part = beta_of(b) * groups->contacts[h * groups->n + g] *
                          prevalence[h] / scale;
      n->jacobian[i * n->infected.n + j] = (i == j ? 1 : 0) - part * elasticity;
    }
  }
  return worst;
}

/* Uses up the Jacobian and the residual.  Returns the length of the full step,
   or NaN. */
static double take_step(newton *n, double *force) {
  const size_t size = n->infected.n;
  double *step = n->residual;
  if (!sirs_dense_solve(size, n->jacobian, step))
    return NAN;
  double length = 0;
  for (size_t i = 0; i < size; i++) {
    length = fmax(length, fabs(step[i]));
    force[n->infected.index[i]] *=
        fmax(fmin(1 + step[i], most_factor), least_factor);
  }
  return length;
}

static sirs_status iterate(newton *n, double *force) {
  double before = INFINITY;
  for (size_t count = 0; count < MOST_STEPS; count++) {
    const double residual = linearise(n, force);
    if (residual <= least_residual ||
        (residual <= table_residual && residual >= before))
      return SIRS_OK;
    const double length = isfinite(residual) ? take_step(n, force) : NAN;
    if (!(length > last_step))
      return isnan(length) ? SIRS_NO_CONVERGENCE : SIRS_OK;
    before = residual;
  }
  return SIRS_NO_CONVERGENCE;
}

sirs_status sirs_forces_find(const sirs_group_balance *balance, double *force) {
  const sirs_groups *groups = &balance->model->groups;
  newton n = {.balance = balance, .infected = find_infected(balance)};
  for (size_t g = 0; g < groups->n; g++)
    force[g] = 0;
  if (n.infected.n == 0)
    return SIRS_OK;
  for (size_t i = 0; i < n.infected.n; i++) {
    const size_t g = n.infected.index[i];
    force[g] = beta_of(balance) * sirs_groups_contacts(groups, g) +
               balance->model->imports;
  }
  n.jacobian = calloc(n.infected.n * n.infected.n, sizeof *n.jacobian);
  const sirs_status status =
      n.jacobian != NULL ? iterate(&n, force) : SIRS_NO_MEMORY;
  free(n.jacobian);
  return status;
}
