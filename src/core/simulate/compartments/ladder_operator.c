/* The ladder equations of El Khalifi and Britton (2024), section 4.  A
   stratum's compartments are r_0 .. r_{k-1}, the same again for leaky doses,
   and s. */
#include "core/ladder/ladder_spell.h"
#include "core/simulate/compartments/operator.h"

#include <stdlib.h>
#include <string.h>

/* These stand in for infinite rates.  Dosing "at once" outruns even instant
   waning. */
static const double instantly = 1e120, at_once = 1e160;

typedef struct {
  double waning, dosing, susceptibility;
} level;

/* The table holds k + 1 numbers of scratch, and then each stratum's k + 1
   levels, the last being s. */
static level *levels_of(const sirs_layout *layout, size_t s) {
  const size_t n_levels = layout->state->model->k + 1;
  return (level *)(layout->table + n_levels) + s * n_levels;
}

static bool is_leaky(const sirs_state *state) {
  return state->has_boosters && state->is_leaky;
}

static double efficacy_in(const sirs_state *state, size_t s) {
  return sirs_model_efficacy(state->model, state->strata[s].group);
}

/* Where the ladder that a dose starts lies among a stratum's compartments. */
static size_t dosed_offset(const sirs_state *state) {
  return is_leaky(state) ? state->model->k : 0;
}

static size_t count_compartments(const sirs_state *state, size_t s) {
  (void)s;
  return dosed_offset(state) + state->model->k + 1;
}

typedef struct {
  double h, force;
} euler_step;

/* Sums over the new occupancies. */
typedef struct {
  double people, susceptible, dose_rate;
} level_sums;

/* Solves `count` levels from the top down, and returns what leaves the last. */
static inline double descend(const sirs_state *state, const level *levels,
                             size_t count, euler_step step, double efficacy,
                             double inflow, double *restrict y,
                             level_sums *sums) {
  const double dosing = state->is_dosing ? 1 : 0;
  const double kept = 1 + step.h * state->model->mu;
  level_sums sum = *sums;
  for (size_t j = 0; j < count; j++) {
    const double susceptibility =
        sirs_leaky(efficacy, levels[j].susceptibility);
    const double eta = dosing * levels[j].dosing,
                 waning = step.h * levels[j].waning;
    const double staying =
        1 / (kept + waning + step.h * (eta + step.force * susceptibility));
    const double present = (y[j] + SIRS_TRACE) + inflow;
    inflow = present * (waning * staying);
    y[j] = present * staying;
    sum.people += y[j];
    sum.susceptible += susceptibility * y[j];
    sum.dose_rate += eta * y[j];
  }
  *sums = sum;
  return inflow;
}

static double implicit_step(const sirs_layout *layout, size_t s,
                            sirs_flows flows, double births, double h,
                            double *y, double *doses) {
  const sirs_state *state = layout->state;
  const size_t k = state->model->k;
  const double mu = state->model->mu, efficacy = efficacy_in(state, s);
  const level *levels = levels_of(layout, s);
  const euler_step step = {h, flows.force};
  double *dosed = y + dosed_offset(state), *last = dosed + k;

  level_sums sum = {0};
  double into_s = h * mu * births;
  into_s += descend(state, levels, k, step, 1, h * flows.recoveries, y, &sum);
  if (is_leaky(state))
    into_s += descend(state, levels, k, step, efficacy, 0, dosed, &sum);
  descend(state, levels + k, 1, step, 1, into_s, last, &sum);
  if (!state->is_dosing)
    return sum.susceptible;

  /* Doses feed back to the top within the step.  Of one dose, all returns as
     another but what stays, dies or is infected. */
  level_sums unit = {0};
  double *response = memset(layout->table, 0, (k + 1) * sizeof *response);
  descend(state, levels, k + 1, step, efficacy, 1, response, &unit);
  const double given =
      h * sum.dose_rate /
      (unit.people + h * (mu * unit.people + flows.force * unit.susceptible));
  for (size_t j = 0; j <= k; j++)
    dosed[j] += given * response[j];
  *doses += given;
  return sum.susceptible + given * unit.susceptible;
}

static void count_levels(const level *levels, size_t count, double efficacy,
                         double *y, sirs_headcount *found) {
  for (size_t j = 0; j < count; j++) {
    found->people += y[j] = y[j] > SIRS_NOBODY ? y[j] : 0;
    found->susceptible += sirs_leaky(efficacy, levels[j].susceptibility) * y[j];
  }
}

static sirs_headcount census(const sirs_layout *layout, size_t s, double *y) {
  const sirs_state *state = layout->state;
  const size_t offset = dosed_offset(state);
  sirs_headcount found = {0, 0};
  count_levels(levels_of(layout, s), offset, 1, y, &found);
  count_levels(levels_of(layout, s), state->model->k + 1,
               offset > 0 ? efficacy_in(state, s) : 1, y + offset, &found);
  return found;
}

static void fill_disease_free(const sirs_state *state, size_t s, double *y) {
  const sirs_stratum *stratum = &state->strata[s];
  const double well = stratum->share - sirs_state_infectious(state, s);
  double *dosed = y + dosed_offset(state), supply = 0;
  sirs_ladder_disease_free(
      &(sirs_dosed_ladder){&state->population->solver->ladder, stratum->class,
                           &stratum->dosing},
      state->model->mu, &supply, dosed);
  for (size_t j = 0; j <= state->model->k; j++)
    dosed[j] *= well;
}

static double *prepare(const sirs_layout *layout) {
  const sirs_state *state = layout->state;
  const sirs_ladder *ladder = &state->population->solver->ladder;
  const size_t k = ladder->k;
  sirs_layout prepared = *layout;
  prepared.table =
      calloc(k + 1, sizeof(double) + state->n_strata * sizeof(level));
  for (size_t s = 0; prepared.table != NULL && s < state->n_strata; s++) {
    const sirs_stratum *stratum = &state->strata[s];
    const size_t l = stratum->class;
    for (size_t j = 0; j <= k; j++)
      levels_of(&prepared, s)[j] = (level){
          j < k ? fmin(1 / sirs_ladder_stay(ladder, l, j), instantly) : 0,
          fmin(sirs_dosing_eta(&stratum->dosing, j), at_once),
          sirs_ladder_susceptibility(ladder, l, j)};
  }
  return prepared.table;
}

static void record_levels(const sirs_state *state, const double *y,
                          sirs_compartment_row row) {
  for (size_t j = 0; j < state->model->k; j++) {
    const double leaky = is_leaky(state) ? y[dosed_offset(state) + j] : 0;
    row.r_leaky[j * row.stride] += row.weight * leaky;
    row.r[j * row.stride] += row.weight * (y[j] + leaky);
  }
}

const sirs_operator sirs_ladder_operator = {.count = count_compartments,
                                            .prepare = prepare,
                                            .implicit_step = implicit_step,
                                            .census = census,
                                            .error_weight = 0.25,
                                            .fill_disease_free =
                                                fill_disease_free,
                                            .record_levels = record_levels};
