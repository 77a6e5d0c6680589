/* Continuous exponential waning without boosters, El Khalifi and Britton
   (2024), section 2.2, with no grid of ages.  Let m_n be the recovered,
   weighted by the n-th power of the share of protection that they have left.
   With the efficacy e,

     m_n' = recoveries - (mu + n rate + force) m_n + e force m_{n+1}.

   A stratum holds m_0 to m_M, closed by m_{M+1} = m_M, and then s.  Its
   susceptibility is s + m_0 - e m_1. */
#include "core/numeric/vector.h"
#include "core/simulate/compartments/operator.h"
#include "core/simulate/step_control.h"

#include <stdlib.h>

/* Besides the moments that the estimate asks for: m_0, s and one to spare. */
enum { EXTRA_COMPARTMENTS = 3 };

/* The closure misses m_M - m_{M+1}, at most exp(-1) / M of the
   recovered. This is that share at the least M in use. */
static const double closure_error = 0.07;

/* The table's row for each stratum. */
enum { RATE, EFFICACY, N_COLUMNS };

/* The closure reaches the susceptibility only through M infectious contacts in
   a row, none cut short by waning or death.  How many make that rare, at a
   steady force? */
static double contacts_until_rare(double force, double rate, double mu,
                                  double rare, double most) {
  double contacts = 0;
  for (double chance = 1; chance > rare && contacts < most;) {
    contacts++;
    chance *= force / (force + mu + contacts * rate);
  }
  return contacts;
}

static size_t count(const sirs_state *state, size_t s) {
  const double mu = state->model->mu,
               rate = state->strata[s].speed *
                      state->population->protection[SIRS_INFECTION].omega;
  const size_t g = state->strata[s].group;
  const sirs_equilibrium *at_peak = &state->resolution.at_peak;
  const double R0 =
                   at_peak->R0 * sirs_groups_contacts(&state->model->groups, g),
               beta = R0 * sirs_state_removal(state) + state->model->imports;
  const double rare = fmin(state->resolution.reltol / closure_error /
                               sirs_step_sensitivity(state, s, 0, 1),
                           closure_error);
  /* A wave brings a Poisson number of contacts, whose mean is at most R0 times
   * the group's contacts. */
  const double in_a_wave = R0 + sqrt(-2 * R0 * log(rare));
  const double most =
      contacts_until_rare(beta, rate, mu, rare, SIRS_MAX_COMPARTMENTS);
  const double endemic =
      contacts_until_rare(at_peak->force[g], rate, mu, rare, most);
  return sirs_whole_lanes((size_t)fmin(hypot(endemic, in_a_wave), most) +
                          EXTRA_COMPARTMENTS);
}

static double *prepare(const sirs_layout *layout) {
  const sirs_state *state = layout->state;
  double *table = calloc(state->n_strata, N_COLUMNS * sizeof *table);
  for (size_t s = 0; table != NULL && s < state->n_strata; s++) {
    const sirs_immunity own = sirs_state_immunity(state, s, SIRS_INFECTION);
    table[s * N_COLUMNS + RATE] = own.rate;
    table[s * N_COLUMNS + EFFICACY] = own.efficacy;
  }
  return table;
}

static sirs_headcount census(const sirs_layout *layout, size_t s, double *y) {
  const double never = y[layout->first[s + 1] - layout->first[s] - 1];
  return (sirs_headcount){
      never + y[0],
      never + (y[0] - layout->table[s * N_COLUMNS + EFFICACY] * y[1])};
}

static double implicit_step(const sirs_layout *layout, size_t s,
                            sirs_flows flows, double births, double h,
                            double *y, double *doses) {
  (void)doses;
  const double *own = layout->table + s * N_COLUMNS;
  const size_t top = layout->first[s + 1] - layout->first[s] - 2;
  const double death = h * layout->state->model->mu, contact = h * flows.force;
  const double resisted = contact * own[EFFICACY], waning = h * own[RATE],
               recovered = h * flows.recoveries + SIRS_TRACE;
  double above = y[top] =
      (y[top] + recovered) /
      (1 + death + (double)top * waning + contact * (1 - own[EFFICACY]));
  for (size_t n = top; n-- > 0;) {
    const double staying = 1 / (1 + death + contact + (double)n * waning);
    y[n] = above = (y[n] + recovered) * staying + (resisted * staying) * above;
  }
  y[top + 1] =
      (y[top + 1] + death * births + SIRS_TRACE) / (1 + death + contact);
  return census(layout, s, y).susceptible;
}

SIMD_INLINE void find_slope(const sirs_layout *layout, const sirs_flows *flows,
                            const double *y, double *slope,
                            double *susceptible) {
  const sirs_state *state = layout->state;
  const double mu = state->model->mu;
  for (size_t s = 0; s < state->n_strata; s++) {
    const double *own = layout->table + s * N_COLUMNS;
    const double rate = own[RATE], resisted = flows[s].force * own[EFFICACY],
                 recoveries = flows[s].recoveries + SIRS_TRACE;
    const size_t first = layout->first[s],
                 last = layout->first[s + 1] - SIRS_LANES;
    sirs_lanes leaving = mu + flows[s].force + rate * (sirs_lanes){0, 1, 2, 3};
    for (size_t n = first; n < last; n += SIRS_LANES) {
      SIMD_STORE(slope + n, recoveries - leaving * SIMD_LOAD(y + n) +
                                resisted * SIMD_LOAD(y + n + 1));
      leaving += SIRS_LANES * rate;
    }
    /* The last vector ends with the closure and with s. */
    const sirs_lanes end = SIMD_LOAD(y + last),
                     above = {end[1], end[2], end[2], 0},
                     inflow = {recoveries, recoveries, recoveries,
                               mu * state->strata[s].births + SIRS_TRACE};
    leaving[SIRS_LANES - 1] = mu + flows[s].force;
    const sirs_lanes last_slopes = inflow - leaving * end + resisted * above;
    SIMD_STORE(slope + last, last_slopes);
    susceptible[s] = last_slopes[SIRS_LANES - 1] +
                     (slope[first] - own[EFFICACY] * slope[first + 1]);
  }
}

SIMD_FUNCTION(slope_of_moments, find_slope,
              (const sirs_layout *layout, const sirs_flows *flows,
               const double *y, double *slope, double *susceptible),
              (layout, flows, y, slope, susceptible))

static double stiffness(const sirs_layout *layout, size_t s, double force) {
  const double *own = layout->table + s * N_COLUMNS;
  return layout->state->model->mu + force * (1 + own[EFFICACY]) +
         (double)(layout->first[s + 1] - layout->first[s] - 2) * own[RATE];
}

const sirs_operator sirs_moment_operator = {.count = count,
                                            .prepare = prepare,
                                            .implicit_step = implicit_step,
                                            .census = census,
                                            .error_weight = 0.05,
                                            .slope = slope_of_moments,
                                            .stiffness = stiffness,
                                            .implicit_cost = 10};
