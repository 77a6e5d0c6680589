/* Sets a simulation up: at its first time, from which it may go on where
 * another run is. */
#include "core/simulate/simulation.h"

#include "core/simulate/inherit.h"
#include "core/simulate/method.h"
#include "core/simulate/rollout.h"
#include "core/simulate/step_control.h"

#include <stdlib.h>

/* A run's R0 at its peak may not pass this. */
static const double max_R0 = 1e5;

/* The forcing's polynomials take this share of the tolerance. */
static const double forcing_margin = 1e-3;

static sirs_status stratify(sirs_simulation *sim) {
  sirs_experiment *e = &sim->experiment;
  if (e->scenario.policy.kind == SIRS_BY_CAMPAIGNS) {
    free(sim->edges);
    if ((sim->edges = sirs_rollout_part(e)) == NULL)
      return SIRS_NO_MEMORY;
  }
  const sirs_status status =
      sirs_population_set(&sim->population, sim->solver, &e->scenario.policy);
  if (status != SIRS_OK)
    return status;
  sirs_state *state = &sim->state;
  const size_t n = sim->population.strata.n;
  free(state->share);
  free(state->factors);
  state->share = calloc(3 * n, sizeof *state->share);
  state->factors = calloc(n, sizeof *state->factors);
  return state->share != NULL && state->factors != NULL &&
                 sirs_population_make_quick(&sim->population, sim->solver)
             ? SIRS_OK
             : SIRS_NO_MEMORY;
}

/* With no other programme before it, a disease-free start has always had the
 * policy's. */
static void state_history(sirs_experiment *e) {
  sirs_policy *policy = &e->scenario.policy;
  if (e->initial == SIRS_FROM_DISEASE_FREE && !e->is_change &&
      policy->kind == SIRS_BY_CAMPAIGNS)
    policy->current = (sirs_programme){policy->calendar, NULL};
}

static sirs_status create(const sirs_experiment *experiment,
                          sirs_cancel_flag cancel,
                          sirs_simulation **simulation) {
  sirs_simulation *sim = *simulation = calloc(1, sizeof *sim);
  if (sim == NULL)
    return SIRS_NO_MEMORY;
  sirs_experiment *e = &sim->experiment;
  *e = *experiment;
  e->start = sirs_experiment_snap(e, e->start);
  e->stop = sirs_experiment_snap(e, e->stop);
  state_history(e);
  if (e->initial == SIRS_FROM_RUN) {
    e->undosed = &e->origin->undosed;
    e->awaits_boosters = e->origin->state.has_boosters;
  }
  const sirs_model *model = &e->scenario.model;
  if (sirs_solver_n_classes(model) * model->groups.n * model->k >
      SIRS_MAX_COMPARTMENTS)
    return SIRS_TOO_MUCH_WORK;

  const sirs_population *tabulated = e->undosed ? e->undosed->population : NULL;
  sim->solver = sirs_solver_alloc(model, cancel);
  if (sim->solver == NULL ||
      (tabulated != NULL &&
       !sirs_population_copy_curves(&sim->population, sim->solver, tabulated)))
    return SIRS_NO_MEMORY;
  const sirs_status status = sirs_solver_set(sim->solver, model);
  return status == SIRS_OK ? stratify(sim) : status;
}

sirs_status sirs_simulation_alloc(const sirs_experiment *experiment,
                                  sirs_cancel_flag cancel,
                                  sirs_simulation **simulation) {
  sirs_status status = create(experiment, cancel, simulation);
  if (status != SIRS_OK)
    return status;
  sirs_simulation *sim = *simulation;
  sirs_experiment *e = &sim->experiment;
  if (e->undosed != NULL)
    sim->undosed = *e->undosed;
  else if (e->initial == SIRS_FROM_ENDEMIC)
    status = sirs_equilibrium_find_undosed(&sim->undosed, &sim->population,
                                           e->scenario.model.R0);
  sim->undosed.population = &sim->population;
  sim->solver->cancel = e->cancel;

  /* An equilibrium with no disease and no doses is everyone susceptible. */
  const bool is_endemic = e->initial == SIRS_FROM_ENDEMIC;
  if (is_endemic ? sim->undosed.level == 0
                 : e->initial == SIRS_FROM_DISEASE_FREE &&
                       !sirs_experiment_ever_doses(e)) {
    e->initial = SIRS_FROM_FRACTIONS;
    e->infectious = is_endemic ? 0 : e->infectious;
    e->susceptible = 1 - e->infectious;
    e->recovered = 0;
  }
  return status;
}

sirs_status sirs_simulation_halve_places(sirs_simulation *sim) {
  sim->experiment.halvings++;
  return stratify(sim);
}

static void free_engine(sirs_simulation *sim) {
  if (sim->memory != NULL)
    sim->engine->free(sim->memory);
  sim->memory = NULL;
}

void sirs_simulation_free(sirs_simulation *sim) {
  if (sim == NULL)
    return;
  free_engine(sim);
  sirs_population_free(&sim->population);
  sirs_solver_free(sim->solver);
  free(sim->state.share);
  free(sim->state.factors);
  free(sim->edges);
  free(sim->coarser);
  sirs_schedule_free(&sim->state.schedule);
  free(sim);
}

static void reset_state(sirs_simulation *sim) {
  const sirs_experiment *e = &sim->experiment;
  const sirs_model *model = sim->population.model;
  sirs_state *state = &sim->state;
  const size_t n = sim->population.strata.n;
  *state = (sirs_state){.experiment = e,
                        .population = &sim->population,
                        .model = model,
                        .n_strata = n,
                        .n_groups = model->groups.n,
                        .strata = sim->population.strata.stratum,
                        .span = e->last - e->first,
                        .time_of_year = fmod(e->first, 1),
                        .peak_R0 = sirs_model_peak_R0(model) * sim->peak_factor,
                        .has_jumped = true,
                        .has_boosters = sirs_experiment_has_boosters(e),
                        .is_leaky = sirs_model_is_leaky(model),
                        .infectious_share = state->share + n,
                        .susceptible = state->share + 2 * n,
                        .share = state->share,
                        .factors = state->factors,
                        .schedule = state->schedule};
  sirs_step_restart(state);
}

/* Once the resolution is chosen. */
static sirs_status begin_engine(sirs_simulation *sim) {
  const sirs_experiment *e = &sim->experiment;
  sirs_state *state = &sim->state;
  state->reltol = e->reltol > 0 ? e->reltol : state->resolution.reltol;
  state->forcing = sirs_forcing_begin(
      e->forcing, e->first, state->span, sirs_state_removal(state),
      forcing_margin * state->reltol / sirs_state_fastest_rate(state));
  free_engine(sim);
  sim->engine = state->resolution.method == SIRS_BY_COHORTS
                    ? &sirs_cohort_engine
                    : &sirs_compartment_engine;
  const sirs_status status =
      sirs_schedule_begin(&state->schedule, e, &sim->population);
  return status == SIRS_OK ? sim->engine->begin(state, &sim->memory) : status;
}

/* If campaigns have always run, some were born since their last date. */
static void part_newborns(sirs_state *state) {
  for (size_t s = 0; s < state->n_strata; s++) {
    const double joining =
        sirs_schedule_last_joining(&state->schedule, &state->strata[s]);
    if (state->strata[s].role != SIRS_BORN_SINCE || isinf(joining))
      continue;
    state->infectious_share[s] = state->share[s] =
        sirs_state_share(state, s, sirs_state_replaced(state, -joining));
    state->infectious_share[s - 1] = state->share[s - 1] -= state->share[s];
  }
}

static sirs_status populate(sirs_simulation *sim) {
  const sirs_experiment *e = &sim->experiment;
  const bool is_endemic = e->initial == SIRS_FROM_ENDEMIC;
  sirs_state *state = &sim->state;
  double level[SIRS_MAX_GROUPS] = {0};
  if (is_endemic)
    sirs_equilibrium_in_strata(&sim->undosed, state->infectious_share);
  for (size_t s = 0; is_endemic && s < state->n_strata; s++)
    level[state->strata[s].group] += state->infectious_share[s];
  for (size_t s = 0; s < state->n_strata; s++) {
    const double total = level[state->strata[s].group];
    state->share[s] = state->strata[s].share;
    state->infectious_share[s] =
        total > 0 ? state->infectious_share[s] / total : state->share[s];
  }
  for (size_t g = 0; g < state->n_groups; g++)
    state->log_prevalence[g] =
        log(is_endemic ? (1 - e->shortfall) * level[g] : e->infectious);
  part_newborns(state);
  for (size_t s = 0; s < state->n_strata; s++)
    if (!sim->engine->populate(state, sim->memory, s))
      return SIRS_NO_MEMORY;
  return SIRS_OK;
}

sirs_status sirs_simulation_restart(sirs_simulation *sim, double peak_factor) {
  sirs_state *state = &sim->state;
  const sirs_experiment *e = &sim->experiment;
  const sirs_simulation *origin =
      e->initial == SIRS_FROM_RUN ? e->origin : NULL;
  sim->peak_factor =
      origin ? fmax(peak_factor, origin->peak_factor) : peak_factor;
  reset_state(sim);
  if (sirs_state_fastest_rate(state) * state->span > SIRS_MOST_WORK ||
      state->peak_R0 > max_R0)
    return SIRS_TOO_MUCH_WORK;
  sirs_status status = SIRS_OK;
  if (origin == NULL)
    status = sirs_choose_method(state, peak_factor);
  else if (peak_factor > origin->peak_factor)
    status = SIRS_OUTGROWN;
  else
    state->resolution = origin->state.resolution;
  if (status == SIRS_OK)
    status = begin_engine(sim);
  if (status == SIRS_OK)
    status = origin == NULL ? populate(sim)
                            : sirs_inherit(state, sim->engine, sim->memory,
                                           &origin->state, origin->memory);
  sirs_simulation_take_range(sim);
  return status;
}

sirs_status sirs_simulation_begin(const sirs_experiment *experiment,
                                  sirs_simulation **simulation) {
  const sirs_status status =
      sirs_simulation_alloc(experiment, experiment->cancel, simulation);
  return status == SIRS_OK ? sirs_simulation_restart(*simulation, 1) : status;
}

sirs_experiment sirs_simulation_sequel(const sirs_simulation *sim) {
  sirs_experiment e = sim->experiment;
  e.first = sirs_simulation_now(sim);
  e.last = e.first + sim->state.span;
  e.n_times = 0;
  e.initial = SIRS_FROM_RUN;
  e.origin = sim;
  return e;
}
