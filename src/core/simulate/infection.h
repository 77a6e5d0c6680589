/* The equations of the infection, for every engine.  In group g, with the
   prevalence i_g, the contacts C and the force of infection

     force_g = beta(t) sum_h C_gh i_h + imports,

   stratum s has force_g D_s S_s infections a year.  S_s is its susceptibility,
   and D_s what the doses of campaigns leave of that.  Over i_g, they are its
   renewal.  If z_s is its share of the group's infectious,

     (log i_g)' = sum_s renewal_s - gamma - mu,
           z_s' = renewal_s - z_s sum_s renewal_s,

   and gamma i_g z_s of its people recover in a year. */
#ifndef SIRS_CORE_SIMULATE_INFECTION_H
#define SIRS_CORE_SIMULATE_INFECTION_H

#include "core/simulate/state.h"

/* In one group at one time. */
typedef struct {
  double prevalence, force;
  double per_case; /* force / prevalence, which outlasts their underflow */
  double within;   /* the part of that which comes from the group itself */
} sirs_transmission;

/* With the seasons and the forcing, `after` years from now. */
double sirs_beta_at(const sirs_state *state, double after);

/* For each group, once its log(prevalence) has grown so much from now. */
void sirs_transmission_at(const sirs_state *state, double beta,
                          const double *growth,
                          sirs_transmission *transmission);

/* The force on a group now, if there were no forcing or seasons. */
double sirs_plain_force(const sirs_state *state, size_t group);

/* Of a group's renewal, the share that other groups and imports cause.  It does
   not grow with the group's own prevalence. */
static inline double sirs_from_outside(const sirs_transmission *t) {
  return t->per_case > t->within ? 1 - t->within / t->per_case : 0;
}

/* A year's worth, among people with this susceptibility. */
typedef struct {
  double renewal, infections, burden;
} sirs_incidence;

static inline sirs_incidence sirs_incidence_among(const sirs_transmission *t,
                                                  sirs_dose_factor factor,
                                                  double susceptible) {
  const double exposed = factor.infection * susceptible;
  return (sirs_incidence){t->per_case * exposed, t->force * exposed,
                          t->force * factor.severe * susceptible};
}

/* A group's rate of growth at this renewal, and the reverse. */
static inline double sirs_growth_rate(const sirs_state *state, double renewal) {
  return renewal - sirs_state_removal(state);
}

static inline double sirs_renewal(const sirs_state *state, double growth_rate) {
  return growth_rate + sirs_state_removal(state);
}

/* The infection's variables within a step, or their slopes. */
typedef struct {
  double *growth; /* of log(prevalence) since the step began, by group */
  double *tally;  /* likewise, by group and then by kind */
  double *infectious_share, *susceptible; /* by stratum */
} sirs_infection;

static inline size_t sirs_infection_length(const sirs_state *state) {
  return (1 + SIRS_N_TALLIES) * state->n_groups + 2 * state->n_strata;
}

/* Lays them out in an array of that length. */
static inline sirs_infection sirs_infection_in(const sirs_state *state,
                                               double *array) {
  double *shares = array + (1 + SIRS_N_TALLIES) * state->n_groups;
  return (sirs_infection){array, array + state->n_groups, shares,
                          shares + state->n_strata};
}

/* What the infection does to a stratum's other people. */
typedef struct {
  double force;
  double recoveries; /* people a year */
} sirs_flows;

void sirs_infection_flows(const sirs_state *state,
                          const sirs_transmission *transmission,
                          const sirs_dose_factor *factor,
                          const double *infectious_share, sirs_flows *flows);

/* Fills in the slopes, but for that of `susceptible`. */
void sirs_infection_slope(const sirs_state *state,
                          const sirs_transmission *transmission,
                          const sirs_dose_factor *factor,
                          const sirs_infection *now,
                          const sirs_infection *slope);

/* The fastest rate at which the variables relax, given their slopes. */
double sirs_infection_stiffness(const sirs_state *state,
                                const sirs_transmission *transmission,
                                const sirs_infection *slope);

/* Follows the slopes for h years.  The shares' step is implicit, so they stay
   positive at any length. */
void sirs_infection_advance(const sirs_state *state, double h,
                            const sirs_infection *slope,
                            const sirs_infection *now);

#endif
