#include "core/simulate/method.h"

#include "core/numeric/vector.h"
#include "core/simulate/compartments/operator.h"

/* Compartments gain digits cheaply with shorter steps.  Digits in a function of
   age cost far more, in cohorts or in nodes. */
static const double default_reltol = 1e-6, default_age_reltol = 1e-4;

/* The fewest nodes tried, and the number at which compressions are compared.
   With the never infected, each count fills whole vectors. */
enum { FEWEST_NODES = 3 * SIRS_LANES - 1, TRIAL_NODES = 5 * SIRS_LANES - 1 };

/* A long tail needs the first of these, and a steep fall the last. */
static const double compressions[] = {0.2, 0.35, 0.5, 0.7, 1};

/* The bound on the nodes' error may be these multiples of reltol.  Both were
   set by random models, so that collocation errs as little as cohorts.  Means
   forgive it, while a wave that leaves everyone one age magnifies it. */
static const double margin_of_means = 3, margin_of_waves = 0.1;

/* Collocation takes explicit steps, which shorten as waning quickens.  If they
   would be this many times shorter than the infection needs, cohorts are
   cheaper. */
static const double most_stiffness = 40;

/* An error in susceptibility moves log(prevalence) by beta times its integral.
   The infections that imports cause feel its relative error too, which is large
   if the start, or a first wave, leaves hardly anyone susceptible. */
static double sensitivity(const sirs_state *state, double efficacy) {
  const sirs_experiment *e = state->experiment;
  const double removal = sirs_state_removal(state),
               left = e->susceptible * exp(-state->peak_R0) +
                      state->model->mu / removal;
  return sirs_state_fastest_rate(state) +
         (state->model->imports > 0 && e->initial == SIRS_FROM_FRACTIONS
              ? removal / sirs_leaky(efficacy, left)
              : 0);
}

/* In log(prevalence).  The slowest class keeps an error longest.  Between two
   infections the force sums to about R0, and imports add to that. */
static double error_of_nodes(const sirs_state *state, sirs_age_nodes nodes,
                             const sirs_immunity *slowest) {
  const double exposure =
      state->peak_R0 + state->model->imports / slowest->rate;
  return sirs_nodes_error(nodes, slowest->waning, slowest->efficacy, exposure) *
         (1 + sensitivity(state, slowest->efficacy) / slowest->rate);
}

/* The fewest that resolve the curve of an infection.  False if none do, at less
   cost than cohorts. */
static bool find_nodes(const sirs_state *state, double tolerance,
                       sirs_age_nodes *nodes) {
  sirs_immunity slowest = sirs_state_immunity(state, 0, SIRS_INFECTION);
  slowest.efficacy = state->population->protection[SIRS_INFECTION].efficacy;
  double fastest = 0;
  for (size_t s = 0; s < state->n_strata; s++) {
    const double rate = sirs_state_immunity(state, s, SIRS_INFECTION).rate;
    slowest.rate = fmin(slowest.rate, rate);
    fastest = fmax(fastest, rate);
  }

  double least = INFINITY;
  for (size_t i = 0; i < sizeof compressions / sizeof *compressions; i++) {
    const sirs_age_nodes trial = {TRIAL_NODES, compressions[i]};
    const double error = error_of_nodes(state, trial, &slowest);
    *nodes = error < least ? trial : *nodes;
    least = fmin(least, error);
  }
  if (slowest.waning->kink > 0 || isinf(least))
    return false;
  for (nodes->n = least <= tolerance ? FEWEST_NODES : TRIAL_NODES + SIRS_LANES;
       nodes->n <= SIRS_MOST_NODES &&
       fastest * sirs_collocation_stiffness(*nodes) <=
           most_stiffness * sirs_state_removal(state);
       nodes->n += SIRS_LANES)
    if (error_of_nodes(state, *nodes, &slowest) <= tolerance)
      return true;
  return false;
}

sirs_status sirs_choose_method(sirs_state *state, double peak_factor) {
  const double reltol = state->experiment->reltol,
               age_reltol = reltol > 0 ? reltol : default_age_reltol,
               margin = state->experiment->is_for_means ? margin_of_means
                                                        : margin_of_waves;
  sirs_resolution *chosen = &state->resolution;
  *chosen = (sirs_resolution){.span = state->span};
  /* A booster comes at an exact age, which only cohorts keep. */
  chosen->method =
      sirs_model_kind(state->model) == SIRS_LADDER ? SIRS_BY_LADDER
      : state->has_boosters                        ? SIRS_BY_COHORTS
      : state->population->waning[SIRS_INFECTION]->curve->is_memoryless
          ? SIRS_BY_MOMENTS
      : find_nodes(state, margin * age_reltol, &chosen->nodes)
          ? SIRS_BY_COLLOCATION
          : SIRS_BY_COHORTS;
  chosen->reltol = reltol > 0 || chosen->method == SIRS_BY_COHORTS
                       ? age_reltol
                       : default_reltol;
  return chosen->method == SIRS_BY_MOMENTS
             ? sirs_equilibrium_find_undosed(
                   &chosen->at_peak, state->population,
                   state->model->R0 * peak_factor *
                       (1 + state->model->seasonality))
             : SIRS_OK;
}
