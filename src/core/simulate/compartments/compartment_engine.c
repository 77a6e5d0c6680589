/* The infection and an operator's compartments, as one system of differential
   equations.  Its variables are the infection's, the integrals of the strata's
   dose factors over the step, and the compartments. */
#include "core/numeric/ode.h"
#include "core/numeric/vector.h"
#include "core/simulate/compartments/operator.h"
#include "core/simulate/step_control.h"

#include <stdlib.h>
#include <string.h>

/* The share of reltol that one step may use, so that a whole run errs by about
   reltol.  Means forgive more of an explicit step's error. */
static const double margin = 0.25, explicit_margin_of_means = 0.5;

/* A long ladder has sharp fronts, and would need short steps to place them
   level by level.  Neighbours are almost equally susceptible, so their errors
   are netted, in this many bins. */
enum { MOST_BINS = 128 };

/* A step's error in the infections is relative to those of `tallied_periods`
   infectious periods, at their mean rate so far, plus `least_infections`. */
static const double tallied_periods = 5, least_infections = 1e-100;

/* An implicit step that lasts `forever` lands on the equilibrium.  In one of
   `an_instant`, recoveries arrive and nothing else happens. */
static const double forever = 1e120, an_instant = 1e-200;

typedef struct {
  const sirs_operator *system;
  sirs_layout layout;
  sirs_ode ode;
  size_t integrals_at, compartments_at; /* among the variables */
  size_t n_integrals;                   /* 0 if they need no checking */
  bool is_explicit;                     /* the step in hand, or else the last */
  double *sensitivity;                  /* by stratum: see step_control.h */

  /* At the last evaluation. */
  double t, beta;
  sirs_transmission transmission[SIRS_MAX_GROUPS];
  sirs_flows *flows;
  double *rates; /* of the infection, in an implicit step */
} compartments;

static double *stratum_in(const compartments *c, double *variables, size_t s) {
  return variables + c->compartments_at + c->layout.first[s];
}

static size_t size_of(const compartments *c, size_t s) {
  return c->layout.first[s + 1] - c->layout.first[s];
}

static void find_flows(compartments *c, const sirs_infection *now) {
  const sirs_state *state = c->layout.state;
  sirs_transmission_at(state, c->beta, now->growth, c->transmission);
  sirs_infection_flows(state, c->transmission, state->factors,
                       now->infectious_share, c->flows);
}

/* The seasons and the doses for h years from t, or at t if h is 0. */
static void move_to(compartments *c, double t, double h) {
  const sirs_state *state = c->layout.state;
  c->t = h == 0 ? t : NAN;
  c->beta = sirs_beta_at(state, t + h / 2);
  sirs_schedule_factors(&state->schedule, state->t + t, h, state->factors);
}

static void find_slope(void *context, double t, double *y, double *slope) {
  compartments *c = context;
  const sirs_state *state = c->layout.state;
  const sirs_infection now = sirs_infection_in(state, y),
                       rates = sirs_infection_in(state, slope);
  /* A step's last two stages are at one time. */
  if (t != c->t)
    move_to(c, t, 0);
  find_flows(c, &now);
  c->system->slope(&c->layout, c->flows, y + c->compartments_at,
                   slope + c->compartments_at, rates.susceptible);
  sirs_infection_slope(state, c->transmission, state->factors, &now, &rates);
  memcpy(slope + c->integrals_at, state->factors,
         c->n_integrals * sizeof *state->factors);
}

/* For a given force the compartments' step is implicit, and so stable at any
   rate of waning or dosing. */
static void take_euler_step(void *context, double t, double h, double *y) {
  compartments *c = context;
  const sirs_state *state = c->layout.state;
  const sirs_infection now = sirs_infection_in(state, y),
                       rates = sirs_infection_in(state, c->rates);
  move_to(c, t, h);
  find_flows(c, &now);
  for (size_t s = 0; s < state->n_strata; s++)
    now.susceptible[s] = c->system->implicit_step(
        &c->layout, s, c->flows[s], state->strata[s].births, h,
        stratum_in(c, y, s),
        &now.tally[state->strata[s].group * SIRS_N_TALLIES + SIRS_DOSES]);
  sirs_infection_slope(state, c->transmission, state->factors, &now, &rates);
  sirs_infection_advance(state, h, &rates, &now);
}

/* In log(prevalence), and relative to the tallies so far. */
static double group_error(const sirs_state *state, size_t g,
                          const sirs_infection *a, const sirs_infection *b) {
  if (sirs_step_leaps(state, g, a->growth[g]))
    return INFINITY;
  const double *so_far = state->tally[g];
  const double *first = a->tally + g * SIRS_N_TALLIES,
               *second = b->tally + g * SIRS_N_TALLIES;
  const double recent =
      tallied_periods /
      sirs_max(state->t * state->model->gamma, tallied_periods);
  const double least = exp(state->log_prevalence[g]) + least_infections;
  double relative = 0;
  for (sirs_tally kind = SIRS_INFECTIONS; kind <= SIRS_BURDEN; kind++)
    relative = sirs_max(fabs(first[kind] - second[kind]) /
                            (recent * so_far[kind] + least),
                        relative);
  return fabs(a->growth[g] - b->growth[g]) + relative +
         fabs(first[SIRS_DOSES] - second[SIRS_DOSES]) /
             (1 + so_far[SIRS_DOSES] + fabs(first[SIRS_DOSES]));
}

static double find_error(void *context, double h, double *fine, double *rough) {
  const compartments *c = context;
  const sirs_state *state = c->layout.state;
  const sirs_infection a = sirs_infection_in(state, fine),
                       b = sirs_infection_in(state, rough);
  double error[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < state->n_groups; g++)
    error[g] = group_error(state, g, &a, &b);
  for (size_t s = 0; s < state->n_strata; s++)
    error[state->strata[s].group] +=
        fabs(a.infectious_share[s] - b.infectious_share[s]) +
        c->system->error_weight * sirs_distance(stratum_in(c, fine, s),
                                                stratum_in(c, rough, s),
                                                size_of(c, s), MOST_BINS) +
        c->sensitivity[s] * fabs(a.susceptible[s] - b.susceptible[s]);
  if (c->is_explicit)
    sirs_step_add_factor_errors(
        state, h, (const sirs_dose_factor *)(fine + c->integrals_at), error);
  sirs_state_report_progress(state);
  return sirs_step_worst(state, error) /
         sirs_step_tolerance(state,
                             c->is_explicit && state->experiment->is_for_means
                                 ? explicit_margin_of_means
                                 : margin);
}

/* Takes stratum s's compartments from y.  They keep their signs and their sum
   only to the tolerance, so they are scaled to this number of people. */
static void take_stratum(sirs_state *state, const compartments *c, size_t s,
                         double *y, double people) {
  double *kept = stratum_in(c, c->ode.start, s);
  const sirs_headcount found = c->system->census(&c->layout, s, y);
  const double scale =
      found.people > SIRS_NOBODY ? sirs_max(people, 0) / found.people : 0;
  for (size_t i = 0; i < size_of(c, s); i++)
    kept[i] = scale * y[i];
  state->susceptible[s] = scale * sirs_max(found.susceptible, 0);
}

static void accept(sirs_state *state, const compartments *c, double h) {
  const sirs_infection end = sirs_infection_in(state, c->ode.row[0]);
  double all_shares[SIRS_MAX_GROUPS], prevalence[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < state->n_groups; g++) {
    prevalence[g] = exp(state->log_prevalence[g] += end.growth[g]);
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
      state->tally[g][kind] +=
          sirs_max(end.tally[g * SIRS_N_TALLIES + kind], 0);
    all_shares[g] = 0;
  }
  for (size_t s = 0; s < state->n_strata; s++)
    all_shares[state->strata[s].group] += sirs_max(end.infectious_share[s], 0);
  const double replaced = sirs_state_replaced(state, h);
  for (size_t s = 0; s < state->n_strata; s++) {
    const size_t g = state->strata[s].group;
    state->infectious_share[s] =
        sirs_max(end.infectious_share[s], 0) / all_shares[g];
    take_stratum(state, c, s, stratum_in(c, c->ode.row[0], s),
                 sirs_state_share(state, s, replaced) -
                     prevalence[g] * state->infectious_share[s]);
  }
}

/* The longest explicit step that is stable now. */
static double begin_explicit_step(const compartments *c) {
  const sirs_state *state = c->layout.state;
  const sirs_infection slope = sirs_infection_in(
      state,
      sirs_runge_kutta_begin(&c->ode, c->is_explicit && !state->has_jumped));
  double stiffness = sirs_infection_stiffness(state, c->transmission, &slope);
  for (size_t s = 0; s < state->n_strata; s++)
    stiffness = sirs_max(c->system->stiffness(&c->layout, s, c->flows[s].force),
                         stiffness);
  return SIRS_STABLE_SPAN / stiffness;
}

/* A step is implicit where that costs less than the explicit ones would. */
static sirs_status step(sirs_state *state, void *memory, double room,
                        double *taken) {
  compartments *c = memory;
  const sirs_infection start = sirs_infection_in(state, c->ode.start);
  const size_t size = state->n_strata * sizeof(double);
  memcpy(start.infectious_share, state->infectious_share, size);
  memcpy(start.susceptible, state->susceptible, size);
  c->t = NAN;
  const double stable = c->system->slope ? begin_explicit_step(c) : 0;
  c->is_explicit = fmin(room, state->step) < c->system->implicit_cost * stable;
  for (;;) {
    if (c->is_explicit && stable < state->step)
      state->step = stable;
    const double h = *taken = sirs_step_next(state, room);
    if (h == 0)
      return SIRS_NO_CONVERGENCE;
    const sirs_ode_step tried = c->is_explicit
                                    ? sirs_runge_kutta_step(&c->ode, h)
                                    : sirs_extrapolation_step(&c->ode, h);
    sirs_step_adapt(state, h, tried.growth, tried.error <= 1);
    if (tried.error <= 1) {
      accept(state, c, h);
      return SIRS_OK;
    }
  }
}

static sirs_status lay_out(compartments *c, const sirs_state *state) {
  /* A leaky dose doubles a ladder, and s comes on top of that. */
  const size_t most = 3 * (size_t)SIRS_MAX_COMPARTMENTS;
  size_t *first = calloc(state->n_strata + 1, sizeof *first);
  c->layout = (sirs_layout){state, first, NULL};
  for (size_t s = 0; first != NULL && s < state->n_strata; s++) {
    first[s + 1] = first[s] + c->system->count(state, s);
    if (first[s + 1] > most)
      return SIRS_TOO_MUCH_WORK;
  }
  c->integrals_at = sirs_infection_length(state);
  c->n_integrals = sirs_step_checks_factors(state) ? state->n_strata : 0;
  c->compartments_at = sirs_whole_lanes(c->integrals_at + 2 * c->n_integrals);
  return first != NULL ? SIRS_OK : SIRS_NO_MEMORY;
}

static sirs_status begin(const sirs_state *state, void **memory) {
  static const sirs_operator *const operators[SIRS_N_METHODS] = {
      [SIRS_BY_LADDER] = &sirs_ladder_operator,
      [SIRS_BY_MOMENTS] = &sirs_moment_operator,
      [SIRS_BY_COLLOCATION] = &sirs_collocation_operator};
  compartments *c = *memory = calloc(1, sizeof *c);
  if (c == NULL)
    return SIRS_NO_MEMORY;
  c->system = operators[state->resolution.method];
  c->ode = (sirs_ode){.context = c,
                      .slope = find_slope,
                      .euler_step = take_euler_step,
                      .error = find_error};
  const sirs_status status = lay_out(c, state);
  if (status != SIRS_OK)
    return status;
  const size_t n = state->n_strata;
  c->layout.table = c->system->prepare(&c->layout);
  c->sensitivity = calloc(n, sizeof *c->sensitivity);
  c->flows = calloc(n, sizeof *c->flows);
  c->rates = calloc(c->integrals_at, sizeof *c->rates);
  if (!c->layout.table || !c->sensitivity || !c->flows || !c->rates ||
      !sirs_ode_alloc(&c->ode, c->compartments_at + c->layout.first[n]))
    return SIRS_NO_MEMORY;
  for (size_t s = 0; s < n; s++)
    c->sensitivity[s] =
        sirs_step_sensitivity(state, s, 0, sirs_step_tolerance(state, margin));
  return SIRS_OK;
}

static bool populate(sirs_state *state, void *memory, size_t s) {
  const compartments *c = memory;
  const sirs_experiment *e = state->experiment;
  const double share = state->share[s];
  double *y = stratum_in(c, c->ode.start, s), doses = 0;
  if (e->initial == SIRS_FROM_ENDEMIC) {
    const sirs_flows steady = {sirs_plain_force(state, state->strata[s].group),
                               state->model->gamma *
                                   sirs_state_infectious(state, s)};
    /* The step erases this, unless the group has no infections or births. */
    y[size_of(c, s) - 1] = share;
    c->system->implicit_step(&c->layout, s, steady, share, forever, y, &doses);
  } else if (e->initial == SIRS_FROM_DISEASE_FREE &&
             c->system->fill_disease_free != NULL) {
    c->system->fill_disease_free(state, s, y);
  } else {
    y[size_of(c, s) - 1] = share * e->susceptible;
    c->system->implicit_step(&c->layout, s,
                             (sirs_flows){0, share * e->recovered / an_instant},
                             share, an_instant, y, &doses);
  }
  const double well = fmax(share - sirs_state_infectious(state, s), 0);
  take_stratum(state, c, s, y, well);
  /* Fresh recoveries with no immunity have not yet left a ladder's top. */
  if (e->initial == SIRS_FROM_FRACTIONS && isinf(state->strata[s].speed))
    state->susceptible[s] = well;
  return true;
}

static bool inherit(void *memory, size_t s, const void *other, size_t parent,
                    double fraction) {
  const compartments *c = memory, *from = other;
  const double *y = stratum_in(from, from->ode.start, parent);
  for (size_t i = 0; i < size_of(c, s); i++)
    stratum_in(c, c->ode.start, s)[i] += fraction * y[i];
  return true;
}

static bool merge(void *memory, size_t s) {
  const compartments *c = memory;
  double *from = stratum_in(c, c->ode.start, s), *into = from - size_of(c, s);
  for (size_t i = 0; i < size_of(c, s); i++) {
    into[i] += from[i];
    from[i] = 0;
  }
  return true;
}

static void record(const void *memory, size_t s, sirs_compartment_row row) {
  const compartments *c = memory;
  double *y = stratum_in(c, c->ode.start, s);
  const double never = y[size_of(c, s) - 1],
               recovered = c->system->census(&c->layout, s, y).people - never;
  *row.s += never > SIRS_NOBODY ? row.weight * never : 0;
  if (c->system->record_levels != NULL)
    c->system->record_levels(c->layout.state, y, row);
  else if (recovered > SIRS_NOBODY)
    *row.r += row.weight * recovered;
}

static void free_memory(void *memory) {
  compartments *c = memory;
  free(c->layout.first);
  free(c->layout.table);
  free(c->ode.allocation);
  free(c->sensitivity);
  free(c->flows);
  free(c->rates);
  free(c);
}

const sirs_engine sirs_compartment_engine = {begin, populate, inherit,    step,
                                             merge, record,   free_memory};
