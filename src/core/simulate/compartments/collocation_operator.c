/* Any smooth curve without boosters.  The recovered are signed masses r_j on
   the nodes of age_nodes.h, where the susceptibility is f_j.  With D for the
   derivative in scaled age,

     r_j' = rate sum_i r_i D_ij - (mu + force f_j) r_j,

   and recoveries enter at node 0.  The never infected follow the nodes, as one
   that does not age.  The table holds D, and then the nodes' f. */
#include "core/numeric/dense.h"
#include "core/numeric/vector.h"
#include "core/simulate/compartments/operator.h"

#include <stdlib.h>

enum { MOST = SIRS_MOST_NODES + 1 };

/* D's eigenvalues reach only compression * n, but it is far from normal, and
   infection moves them out.  Explicit steps were measured to be stable as if
   they reached this multiple of compression * n^2. */
static const double pseudospectrum = 0.1;

double sirs_collocation_stiffness(sirs_age_nodes nodes) {
  return pseudospectrum * nodes.compression * (double)(nodes.n * nodes.n);
}

static size_t count(const sirs_state *state, size_t s) {
  (void)s;
  return state->resolution.nodes.n + 1;
}

static double *prepare(const sirs_layout *layout) {
  const sirs_population *population = layout->state->population;
  const sirs_age_nodes nodes = layout->state->resolution.nodes;
  const size_t n = nodes.n + 1;
  double *table = calloc((n + 2) * n, sizeof *table);
  if (table == NULL)
    return NULL;
  sirs_nodes_derivative(nodes, n, table);
  double *f = table + n * n;
  for (size_t j = 0; j < 2 * n; j++)
    f[j] = 1;
  sirs_nodes_susceptibility(nodes, population->waning[SIRS_INFECTION],
                            population->protection[SIRS_INFECTION].efficacy, f);
  return table;
}

/* A class with no immunity has a row of ones. */
static const double *susceptibility_of(const sirs_layout *layout, size_t s) {
  const size_t n = layout->first[1];
  return layout->table +
         (isinf(layout->state->strata[s].speed) ? n + 1 : n) * n;
}

SIMD_INLINE double rate_of(const sirs_layout *layout, size_t s) {
  return sirs_state_immunity(layout->state, s, SIRS_INFECTION).rate;
}

/* A negative mass is no error here. */
static sirs_headcount census(const sirs_layout *layout, size_t s, double *y) {
  const double *f = susceptibility_of(layout, s);
  sirs_lanes people = {0}, susceptible = {0};
  for (size_t j = 0; j < layout->first[1]; j += SIRS_LANES) {
    people += SIMD_LOAD(y + j);
    susceptible += SIMD_LOAD(f + j) * SIMD_LOAD(y + j);
  }
  return (sirs_headcount){SIMD_SUM(people), SIMD_SUM(susceptible)};
}

static double implicit_step(const sirs_layout *layout, size_t s,
                            sirs_flows flows, double births, double h,
                            double *y, double *doses) {
  (void)doses;
  const size_t n = layout->first[1];
  const double *f = susceptibility_of(layout, s);
  const double death = h * layout->state->model->mu,
               ageing = h * rate_of(layout, s);
  double matrix[MOST * MOST];
  for (size_t j = 0; j < n; j++) {
    for (size_t i = 0; i < n; i++)
      matrix[j * n + i] = -ageing * layout->table[i * n + j];
    matrix[j * n + j] += 1 + death + h * flows.force * f[j];
  }
  y[0] += h * flows.recoveries;
  y[n - 1] += death * births;
  return sirs_dense_solve(n, matrix, y) ? census(layout, s, y).susceptible
                                        : NAN;
}

SIMD_INLINE void find_slope(const sirs_layout *layout, const sirs_flows *flows,
                            const double *y, double *slope,
                            double *susceptible) {
  const sirs_state *state = layout->state;
  const size_t n = layout->first[1];
  const double mu = state->model->mu;
  for (size_t s = 0; s < state->n_strata; s++, y += n, slope += n) {
    const double *f = susceptibility_of(layout, s);
    const double rate = rate_of(layout, s), force = flows[s].force;
    const sirs_lanes births = {0, 0, 0, mu * state->strata[s].births};
    sirs_lanes inflow = {flows[s].recoveries, 0, 0, 0}, sum = {0};
    /* Nobody ages from the last node, or from among the never infected. */
    sirs_row_times_matrix(n - 2, n, y, layout->table, slope);
    for (size_t j = 0; j < n; j += SIRS_LANES) {
      const sirs_lanes own = (inflow + SIRS_TRACE) +
                             rate * SIMD_LOAD(slope + j) -
                             (mu + force * SIMD_LOAD(f + j)) * SIMD_LOAD(y + j);
      SIMD_STORE(slope + j, own);
      sum += SIMD_LOAD(f + j) * own;
      inflow = j + 2 * (size_t)SIRS_LANES == n ? births : (sirs_lanes){0};
    }
    susceptible[s] = SIMD_SUM(sum);
  }
}

SIMD_FUNCTION(slope_of_masses, find_slope,
              (const sirs_layout *layout, const sirs_flows *flows,
               const double *y, double *slope, double *susceptible),
              (layout, flows, y, slope, susceptible))

static double stiffness(const sirs_layout *layout, size_t s, double force) {
  return layout->state->model->mu + force +
         rate_of(layout, s) *
             sirs_collocation_stiffness(layout->state->resolution.nodes);
}

const sirs_operator sirs_collocation_operator = {.count = count,
                                                 .prepare = prepare,
                                                 .implicit_step = implicit_step,
                                                 .census = census,
                                                 .error_weight = 0.05,
                                                 .slope = slope_of_masses,
                                                 .stiffness = stiffness,
                                                 .implicit_cost = 200};
