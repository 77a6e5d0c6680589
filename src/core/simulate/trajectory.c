#include "core/simulate/trajectory.h"

#include "core/simulate/infection.h"
#include "core/simulate/rollout.h"

#include <stdlib.h>
#include <string.h>

/* The error in log(prevalence) that a rollout's places may leave. Extrapolation
   divides it by about `extrapolation_gain`, so a reltol asks for that many
   times itself, but for no less than `least_rollout_error`. */
static const double rollout_error = 3e-3, least_rollout_error = 1e-4;
static const double extrapolation_gain = 10;

/* A forcing that has passed its expected peak may well go on rising. */
static const double headroom = 2;

static void record_class(const sirs_trajectory *out, const sirs_simulation *sim,
                         size_t row, size_t l) {
  const sirs_state *state = &sim->state;
  const sirs_strata *strata = &sim->population.strata;
  const size_t n_times = sim->experiment.n_times, at = l * n_times + row;
  const size_t stride = sim->solver->classes.n * n_times;
  out->infectious[at] = 0;
  for (size_t j = 0; out->s && j < sirs_trajectory_levels(state->model); j++)
    out->s[at] = out->r[at + j * stride] = out->r_leaky[at + j * stride] = 0;

  const sirs_class_strata *place = &strata->of_class[l];
  for (size_t s = place->first; s < place->first + strata->per_class; s++) {
    const double weight =
        place->weight * sirs_group_share(state->model, &state->strata[s]);
    out->infectious[at] += weight * sirs_state_infectious(state, s);
    if (out->s != NULL)
      sim->engine->record(sim->memory, s,
                          (sirs_compartment_row){weight, out->s + at,
                                                 out->r + at, out->r_leaky + at,
                                                 stride});
  }
}

static void record_row(const sirs_trajectory *out, const sirs_simulation *sim,
                       size_t row) {
  const sirs_experiment *e = &sim->experiment;
  const sirs_state *state = &sim->state;
  const sirs_groups *groups = &state->model->groups;
  for (size_t l = 0; l < sim->solver->classes.n; l++)
    record_class(out, sim, row, l);

  static const double no_growth[SIRS_MAX_GROUPS];
  const double factor =
      sirs_model_season(state->model, state->time_of_year + state->t) *
      sirs_forcing_value(&e->forcing, e->times[row],
                         sirs_experiment_rounding(e, e->times[row]));
  sirs_transmission transmission[SIRS_MAX_GROUPS];
  sirs_transmission_at(state, factor * sirs_model_beta(state->model), no_growth,
                       transmission);
  double susceptibility[SIRS_MAX_GROUPS];
  memset(susceptibility, 0, groups->n * sizeof *susceptibility);
  sirs_schedule_factors(&state->schedule, state->t, 0, state->factors);
  for (size_t s = 0; s < state->n_strata; s++)
    susceptibility[state->strata[s].group] +=
        state->susceptible[s] * state->factors[s].infection;

  out->prevalence[row] = out->susceptibility[row] = out->incidence[row] = 0;
  for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
    out->tally[kind][row] = 0;
  for (size_t g = 0; g < groups->n; g++) {
    const double share = groups->share[g],
                 prevalence = fmin(transmission[g].prevalence, 1);
    susceptibility[g] = fmin(susceptibility[g], 1);
    out->prevalence[row] += share * prevalence;
    out->susceptibility[row] += share * susceptibility[g];
    out->incidence[row] += share * susceptibility[g] * transmission[g].force;
    const size_t at = g * e->n_times + row;
    out->group_prevalence[at] = prevalence;
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++) {
      const double weight =
          kind == SIRS_BURDEN ? sirs_model_severity(state->model, g) : 1;
      out->group_tally[kind][at] = weight * state->tally[g][kind];
      out->tally[kind][row] += share * out->group_tally[kind][at];
    }
  }
  out->Re[row] =
      state->model->R0 * factor *
      sirs_spectral_radius(sirs_groups_matrix(groups, susceptibility));
}

static sirs_status record_once(const sirs_trajectory *trajectory,
                               sirs_simulation *sim) {
  const sirs_experiment *e = &sim->experiment;
  /* An endemic start is the equilibrium with no forcing. */
  sirs_status status = sirs_simulation_restart(
      sim, fmax(1, sirs_forcing_likely_peak(&e->forcing, e->first, e->last)));
  size_t row = 0;
  while (status == SIRS_OK && row < e->n_times) {
    const double t = e->times[row] - e->first;
    status = sirs_simulation_advance(sim, t);
    if (status == SIRS_OK && sim->state.t == t) {
      record_row(trajectory, sim, row++);
    } else if (status == SIRS_OK) {
      /* The resolution was chosen for a milder disease. */
      status = sirs_simulation_restart(sim, headroom * sim->state.forcing.peak);
      row = 0;
    }
  }
  return status;
}

typedef struct {
  const sirs_trajectory *trajectory;
  sirs_simulation *sim;
} recording;

static sirs_status record_finer(void *context) {
  const recording *r = context;
  const sirs_status status = sirs_simulation_halve_places(r->sim);
  return status == SIRS_OK ? record_once(r->trajectory, r->sim) : status;
}

static sirs_change compare_prevalence(void *context, const double *coarser) {
  const recording *r = context;
  const double *finer = r->trajectory->prevalence;
  sirs_change change = {0, 0};
  for (size_t row = 0; row < r->sim->experiment.n_times; row++)
    if (coarser[row] > 0 && finer[row] > 0)
      change.size = fmax(change.size, fabs(log(finer[row] / coarser[row])));
  return change;
}

enum { N_OUTPUTS = 9 + 2 * SIRS_N_TALLIES };

/* Prevalence comes first.  Returns how many numbers there are. */
static size_t list_outputs(const sirs_trajectory *t, const sirs_simulation *sim,
                           sirs_output list[N_OUTPUTS]) {
  const size_t rows = sim->experiment.n_times,
               by_group = rows * sim->state.n_groups;
  const size_t by_class = rows * sim->solver->classes.n,
               states = t->s ? by_class : 0;
  const sirs_output fixed[] = {{t->prevalence, rows},
                               {t->susceptibility, rows},
                               {t->Re, rows},
                               {t->incidence, rows},
                               {t->infectious, by_class},
                               {t->group_prevalence, by_group},
                               {t->s, states},
                               {t->r, states},
                               {t->r_leaky, states}};
  size_t n = sizeof fixed / sizeof *fixed, total = 0;
  memcpy(list, fixed, sizeof fixed);
  for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++) {
    list[n++] = (sirs_output){t->tally[kind], rows};
    list[n++] = (sirs_output){t->group_tally[kind], by_group};
  }
  while (n-- > 0)
    total += list[n].n;
  return total;
}

sirs_status sirs_trajectory_record(const sirs_trajectory *trajectory,
                                   sirs_simulation *sim, double *error_left) {
  const sirs_experiment *e = &sim->experiment;
  *error_left = 0;
  const sirs_status status = record_once(trajectory, sim);
  if (status != SIRS_OK || sirs_policy_rollout(&e->scenario.policy) == 0)
    return status;
  sirs_output outputs[N_OUTPUTS];
  sim->coarser = calloc(list_outputs(trajectory, sim, outputs), sizeof(double));
  if (sim->coarser == NULL)
    return SIRS_NO_MEMORY;
  const double aim =
      e->reltol > 0 ? fmax(extrapolation_gain * e->reltol, least_rollout_error)
                    : rollout_error;
  return sirs_refine(
      &(sirs_refinement){&(recording){trajectory, sim}, record_finer,
                         compare_prevalence, outputs, N_OUTPUTS, sim->coarser,
                         e->n_places, aim, fmax(aim, rollout_error)},
      error_left);
}
