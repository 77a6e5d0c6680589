/* What the driver of a simulation shares with the engine that steps it. Amounts
   are per member of a group.

   The infectious are kept as each group's log(prevalence), and each stratum's
   share of them, so that a trough of any depth keeps its digits. */
#ifndef SIRS_CORE_SIMULATE_STATE_H
#define SIRS_CORE_SIMULATE_STATE_H

#include "core/model/age_nodes.h"
#include "core/numeric/decay.h"
#include "core/numeric/log_sum.h"
#include "core/simulate/schedule.h"

/* What is summed over time.  The burden is as if severity were 1. */
typedef enum {
  SIRS_DOSES,
  SIRS_INFECTIONS,
  SIRS_BURDEN,
  SIRS_N_TALLIES
} sirs_tally;

/* How the immunity of those who are not infectious is represented. */
typedef enum {
  SIRS_BY_LADDER,
  SIRS_BY_MOMENTS,
  SIRS_BY_COLLOCATION,
  SIRS_BY_COHORTS,
  SIRS_N_METHODS
} sirs_method;

/* What method.h chooses, once for a run and all that continue it. */
typedef struct {
  sirs_method method;
  double reltol;
  double span;              /* the years over which errors can add up */
  sirs_equilibrium at_peak; /* for moments: undosed, at the highest beta */
  sirs_age_nodes nodes;     /* for collocation */
} sirs_resolution;

typedef struct {
  size_t accepted, rejected;
} sirs_step_counts;

typedef struct {
  const sirs_experiment *experiment;
  const sirs_population *population;
  const sirs_model *model;
  size_t n_strata, n_groups;
  const sirs_stratum *strata;
  sirs_forcing forcing;
  sirs_schedule schedule;
  sirs_resolution resolution;
  double reltol;       /* of the steps */
  double span;         /* from the first time to the last */
  double time_of_year; /* at the first time */
  double peak_R0;      /* of the most exposed group, with the forcing */
  bool has_boosters, is_leaky;

  double t;       /* since the first time */
  bool is_dosing; /* with boosters */
  double log_prevalence[SIRS_MAX_GROUPS];
  double tally[SIRS_MAX_GROUPS][SIRS_N_TALLIES];
  /* By stratum, and within its group: its share of the infectious, its people
     weighted by susceptibility (campaigns aside), and all its people. */
  double *infectious_share, *susceptible, *share;
  sirs_dose_factor *factors; /* scratch, by stratum */

  bool has_jumped; /* if so, the last step's final slope is out of date */
  double step;     /* the engine's proposal for the next */
  sirs_step_counts counts;
} sirs_state;

static inline double sirs_state_removal(const sirs_state *state) {
  return state->model->gamma + state->model->mu;
}

static inline double sirs_state_fastest_rate(const sirs_state *state) {
  return sirs_model_fastest_rate(state->model, state->peak_R0);
}

static inline double sirs_state_infectious(const sirs_state *state, size_t s) {
  return exp(state->log_prevalence[state->strata[s].group]) *
         state->infectious_share[s];
}

/* Stratum s's share, once newborns have replaced this fraction of everyone. */
static inline double sirs_state_share(const sirs_state *state, size_t s,
                                      double replaced) {
  return state->share[s] +
         replaced * (state->strata[s].births - state->share[s]);
}

static inline double sirs_state_replaced(const sirs_state *state,
                                         double years) {
  const double lives = state->model->mu * years;
  return lives * sirs_decay_mean(lives);
}

/* A class with no immunity wanes at an infinite rate.  No efficacy is the same,
   at a rate that can be followed. */
static inline sirs_immunity sirs_state_immunity(const sirs_state *state,
                                                size_t s, sirs_origin origin) {
  const sirs_immunity own =
      sirs_population_immunity(state->population, &state->strata[s], origin);
  return isinf(own.rate)
             ? (sirs_immunity){own.waning, 0,
                               state->population->protection[origin].omega}
             : own;
}

/* Of the whole population. */
static inline double sirs_state_log_prevalence(const sirs_state *state) {
  return sirs_log_sum_exp(state->log_prevalence, state->model->groups.share,
                          state->n_groups);
}

static inline void sirs_state_report_progress(const sirs_state *state) {
  const sirs_experiment *experiment = state->experiment;
  if (experiment->progress != NULL)
    experiment->progress(state->t / state->span, experiment->context);
}

#endif
