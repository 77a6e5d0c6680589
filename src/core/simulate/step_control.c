#include "core/simulate/step_control.h"

#include "core/numeric/vector.h"

#include <float.h>
#include <gsl/gsl_statistics_double.h>

/* The integrators magnify rounding to about this, and it must not count as
   error. */
static const double noise = 1e-13;

/* An error in susceptibility that lasts T years moves log(prevalence) by beta T
   times itself at worst.  The steps' errors differ in sign, so each is charged
   with this share of that. */
static const double persistence = 0.1;

/* Below this log(prevalence), infections change no susceptibility that a double
   holds.  Above it, one step may change it by `most_growth` at most. */
static const double negligible_log_prevalence = -36, most_growth = 2;

/* Severe disease feeds nothing back, so errors in its factor count less. */
static const double severe_weight = 0.01;

/* The first step, times the disease's fastest rate. */
static const double first_step = 0.01;

/* A step of more years could sample the seasons too sparsely to see them. */
static const double longest_in_seasons = 0.25;

/* Products of a shorter step would fall among the subnormal numbers. */
static const double shortest_step = 1e-200;

double sirs_step_tolerance(const sirs_state *state, double margin) {
  return sirs_max(margin * state->reltol, noise);
}

double sirs_step_sensitivity(const sirs_state *state, size_t s, double force,
                             double tolerance) {
  const sirs_protection *protection = state->population->protection;
  const double omega =
      fmin(protection[SIRS_INFECTION].omega,
           state->has_boosters ? protection[SIRS_DOSE].omega : INFINITY);
  const double fading =
      fmax(state->strata[s].speed, 1) * omega + state->model->mu + force;
  const double beta = state->peak_R0 * sirs_state_removal(state);
  return fmin(1 + persistence * beta * fmin(state->resolution.span, 1 / fading),
              tolerance / noise);
}

/* A rollout smooths the factor, and an exponential alone has no kink. */
bool sirs_step_checks_factors(const sirs_state *state) {
  const sirs_schedule *schedule = &state->schedule;
  return schedule->has_sudden_rounds &&
         (schedule->has_severe || !state->model->dose.curve->is_memoryless);
}

void sirs_step_add_factor_errors(const sirs_state *state, double h,
                                 const sirs_dose_factor *integral,
                                 double *error) {
  if (!sirs_step_checks_factors(state))
    return;
  sirs_schedule_factors(&state->schedule, state->t, h, state->factors);
  for (size_t s = 0; s < state->n_strata; s++)
    if (state->strata[s].role == SIRS_IN_QUEUE &&
        sirs_schedule_was_sudden(&state->schedule, &state->strata[s]))
      error[state->strata[s].group] +=
          state->susceptible[s] * sirs_state_fastest_rate(state) *
          sirs_max(
              fabs(integral[s].infection - h * state->factors[s].infection),
              severe_weight *
                  fabs(integral[s].severe - h * state->factors[s].severe));
}

bool sirs_step_leaps(const sirs_state *state, size_t group, double growth) {
  const double now = state->log_prevalence[group];
  return fabs(sirs_max(now + growth, negligible_log_prevalence) -
              sirs_max(now, negligible_log_prevalence)) > most_growth;
}

double sirs_step_worst(const sirs_state *state, const double *error) {
  const double worst = gsl_stats_max(error, 1, state->n_groups);
  return isnan(worst) ? INFINITY : worst;
}

void sirs_step_restart(sirs_state *state) {
  state->step =
      first_step / (sirs_state_fastest_rate(state) + state->model->seasonality);
}

double sirs_step_next(const sirs_state *state, double room) {
  if (room <= state->step)
    return room;
  const double h = room / ceil(room / state->step);
  return h > DBL_EPSILON * state->t && h > shortest_step ? h : 0;
}

void sirs_step_adapt(sirs_state *state, double h, double factor,
                     bool is_accepted) {
  state->counts.accepted += is_accepted;
  state->counts.rejected += !is_accepted;
  /* A good step that was cut short says nothing against a longer one. */
  state->step = factor >= 1 ? sirs_max(state->step, h * factor) : h * factor;
  if (state->model->seasonality > 0 && state->step > longest_in_seasons)
    state->step = longest_in_seasons;
}
