/* Takes a simulation through time: its events, and its engine's steps. */
#include "core/numeric/vector.h"
#include "core/simulate/simulation.h"
#include "core/simulate/step_control.h"

/* Imports cannot raise log(prevalence) from -Inf.  So it starts no lower than
   what they bring in this share of the shortest time that matters. */
static const double head_start = 1e-12;

/* Starts or stops the policy if that is due, and returns when it next is. */
static double switch_policy(sirs_state *state) {
  const sirs_experiment *e = state->experiment;
  const double start = e->start - e->first, stop = e->stop - e->first;
  const bool is_dosing =
      state->has_boosters && state->t >= start && state->t < stop;
  if (is_dosing != state->is_dosing)
    sirs_step_restart(state);
  state->is_dosing = is_dosing;
  return state->t < start ? start : state->t < stop ? stop : INFINITY;
}

void sirs_simulation_seed(sirs_simulation *sim, const double *least) {
  sirs_state *state = &sim->state;
  for (size_t g = 0; g < state->n_groups; g++)
    state->log_prevalence[g] = fmax(state->log_prevalence[g], least[g]);
  state->has_jumped = true;
  sirs_step_restart(state);
}

static void let_imports_in(sirs_state *state, double first_time) {
  const double years =
      head_start * fmin(1 / sirs_state_fastest_rate(state), first_time);
  for (size_t g = 0; g < state->n_groups; g++)
    state->log_prevalence[g] =
        fmax(state->log_prevalence[g], log(state->model->imports) + log(years));
}

static void move_back(double *amount, size_t s) {
  amount[s - 1] += amount[s];
  amount[s] = 0;
}

/* Gives the campaigns' doses that are due, to the newborns too. */
static sirs_status pass_events(sirs_simulation *sim) {
  sirs_state *state = &sim->state;
  sirs_schedule_pass(&state->schedule, state->t);
  for (size_t s = 0; state->schedule.n_places > 0 && s < state->n_strata; s++) {
    const sirs_stratum *stratum = &state->strata[s];
    const sirs_activity now = sirs_schedule_activity(&state->schedule, stratum);
    if (stratum->role == SIRS_IN_QUEUE)
      state->tally[stratum->group][SIRS_DOSES] += stratum->share * now.doses;
    if (stratum->role != SIRS_BORN_SINCE || !now.takes_newborns)
      continue;
    if (!sim->engine->merge(sim->memory, s))
      return SIRS_NO_MEMORY;
    move_back(state->share, s);
    move_back(state->infectious_share, s);
    move_back(state->susceptible, s);
  }
  return SIRS_OK;
}

/* Starts the next span of time in which nothing jumps, up to t at most. */
static sirs_status open_window(sirs_simulation *sim, double t) {
  sirs_state *state = &sim->state;
  if (state->t == 0)
    let_imports_in(state, t);
  const bool is_due = sirs_schedule_is_due(&state->schedule, state->t);
  const sirs_forcing_source *forcing = &state->forcing.source;
  state->has_jumped |=
      is_due || forcing->function != NULL || forcing->n_rows > 0;
  const sirs_status status = is_due ? pass_events(sim) : SIRS_OK;
  const double until =
      sirs_schedule_until(&state->schedule, fmin(switch_policy(state), t));
  return status == SIRS_OK ? sirs_forcing_advance(&state->forcing, until)
                           : status;
}

/* What needs no engine: births, the doses of a rollout, and the range. */
static void follow_step(sirs_simulation *sim, double h) {
  sirs_state *state = &sim->state;
  const double replaced = sirs_state_replaced(state, h);
  for (size_t s = 0; state->schedule.n_places > 0 && s < state->n_strata; s++) {
    const sirs_stratum *stratum = &state->strata[s];
    state->share[s] = sirs_state_share(state, s, replaced);
    if (stratum->role == SIRS_IN_QUEUE)
      state->tally[stratum->group][SIRS_DOSES] +=
          stratum->share * h *
          sirs_schedule_activity(&state->schedule, stratum).dose_rate;
  }
  const double level = sirs_state_log_prevalence(state);
  sim->range.lowest = level < sim->range.lowest ? level : sim->range.lowest;
  sim->range.highest = sirs_max(level, sim->range.highest);
}

sirs_range sirs_simulation_take_range(sirs_simulation *sim) {
  const sirs_range range = sim->range;
  const double level = sirs_state_log_prevalence(&sim->state);
  sim->range = (sirs_range){level, level};
  return range;
}

sirs_status sirs_simulation_advance(sirs_simulation *sim, double t) {
  sirs_state *state = &sim->state;
  const sirs_forcing *forcing = &state->forcing;
  while (state->t < t) {
    sirs_status status = sirs_is_cancelled(sim->experiment.cancel)
                             ? SIRS_CANCELLED
                         : state->t == forcing->to ? open_window(sim, t)
                                                   : SIRS_OK;
    if (status != SIRS_OK ||
        (forcing->peak > sim->peak_factor && state->model->R0 > 0))
      return status;
    const double room = forcing->to - state->t;
    double taken = 0;
    status = sim->engine->step(state, sim->memory, room, &taken);
    if (status != SIRS_OK)
      return status;
    state->has_jumped = false;
    follow_step(sim, taken);
    state->t =
        taken == room ? forcing->to : fmin(state->t + taken, forcing->to);
  }
  return SIRS_OK;
}

sirs_status sirs_simulation_wait_for(sirs_simulation *sim, double time,
                                     double period) {
  const double now = sirs_simulation_now(sim),
               ahead = remainder(time - now, period);
  if (fabs(ahead) <= sirs_experiment_rounding(&sim->experiment,
                                              fabs(now) + fabs(time) + period))
    return SIRS_OK;
  return sirs_simulation_advance(sim, sim->state.t +
                                          (ahead > 0 ? ahead : ahead + period));
}
