/* The continuous model of El Khalifi and Britton (2024), section 2.2, for any
   curve and with boosters by the clock.  doc/cohorts.md derives the scheme.

   A step is Adams's predictor and corrector.  The recent susceptibilities are
   extrapolated, which gives the outbreak over the step; the cohorts live
   through it; and their new susceptibility corrects the outbreak. */
#define HAVE_INLINE /* GSL's polynomials */

#include "core/simulate/cohorts/initial_ages.h"
#include "core/simulate/cohorts/outbreak.h"
#include "core/simulate/engine.h"
#include "core/simulate/step_control.h"

#include <gsl/gsl_poly.h>
#include <stdlib.h>
#include <string.h>

/* Past steps that the predictor uses, which is its order. */
enum { MEMORY = 4 };

/* The share of reltol that one step may use: an error lasts some 60 steps. */
static const double margin = 0.015;

/* Each round of boosters repeats the same errors.  So the margin shrinks with
   their interval, once that is below this many infectious periods. */
static const double rare_boosters = 4;

/* Three Gauss points follow this many infectious periods at most. */
static const double longest_step = 3;

/* The next step aims this far below the tolerance.  Adams's method is stable
   only while its steps grow slowly. */
static const double safety = 0.8, most_shrinking = 0.2, most_growing = 1.5;

/* A step this much shorter than the proposal replaces the last known point:
   points too close together would magnify rounding. */
static const double negligible_step = 1. / 256;

/* Trying to merge costs half of a step, and a few more cohorts cost less. */
enum { STEPS_A_MERGING = 4 };

/* A polynomial over the step, by its divided differences. */
typedef struct {
  double difference[MEMORY + 1];
} trend;

typedef struct {
  sirs_age_rules rules;
  sirs_ages now, next;
  /* [0] is for the end of the step in hand, [1] is now, and so on back. */
  double susceptible[MEMORY + 1];
  trend susceptibility;
  sirs_dose_factor factor[SIRS_OUTBREAK_POINTS];
  trend factor_trend; /* through those points, in a step of length 1 */
  double people, infectious_share; /* at the end of that step */
  double tally[SIRS_N_TALLIES];    /* within it */
} member;

typedef struct {
  const sirs_state *state;
  size_t n_strata, n_groups, n_known;
  double when[MEMORY + 1]; /* from now */
  size_t first;            /* point of the trends: 1 predicts, and 0 corrects */
  double shortest_interval; /* of those followed dose by dose */
  bool was_dosing;
  sirs_dose_factor *factor_integral; /* by stratum, over the step in hand */
  sirs_outbreak predicted[SIRS_MAX_GROUPS], corrected[SIRS_MAX_GROUPS];
  member member[]; /* by stratum */
} cohorts;

static trend fit_trend(const cohorts *c, const double *values) {
  trend fitted = {{0}};
  gsl_poly_dd_init(fitted.difference, c->when + c->first, values + c->first,
                   c->n_known + 1 - c->first);
  return fitted;
}

static double trend_at(const cohorts *c, const trend *fitted, double after) {
  return gsl_poly_dd_eval(fitted->difference, c->when + c->first,
                          c->n_known + 1 - c->first, after);
}

static void find_dose_factors(const sirs_state *state, cohorts *c) {
  const double h = c->when[0];
  memset(c->factor_integral, 0, c->n_strata * sizeof *c->factor_integral);
  for (size_t point = 0; point < SIRS_OUTBREAK_POINTS; point++) {
    const double years = h * sirs_outbreak_weight[point];
    sirs_schedule_factors(&state->schedule,
                          state->t + h * sirs_outbreak_node[point], 0,
                          state->factors);
    for (size_t s = 0; s < c->n_strata; s++) {
      const sirs_dose_factor own = c->member[s].factor[point] =
          state->factors[s];
      c->member[s].factor_trend.difference[point] = own.infection;
      c->factor_integral[s].infection += years * own.infection;
      c->factor_integral[s].severe += years * own.severe;
    }
  }
  for (size_t s = 0; s < c->n_strata; s++) {
    const trend values = c->member[s].factor_trend;
    if (state->strata[s].role != SIRS_OFF_CALENDAR)
      gsl_poly_dd_init(c->member[s].factor_trend.difference, sirs_outbreak_node,
                       values.difference, SIRS_OUTBREAK_POINTS);
  }
}

static void group_susceptibility(const void *memory, double after,
                                 double *susceptibility) {
  const cohorts *c = memory;
  for (size_t g = 0; g < c->n_groups; g++)
    susceptibility[g] = 0;
  for (size_t s = 0; s < c->n_strata; s++) {
    const member *m = &c->member[s];
    const sirs_stratum *stratum = &c->state->strata[s];
    susceptibility[stratum->group] +=
        trend_at(c, &m->susceptibility, after) *
        (stratum->role != SIRS_OFF_CALENDAR
             ? gsl_poly_dd_eval(m->factor_trend.difference, sirs_outbreak_node,
                                SIRS_OUTBREAK_POINTS, after / c->when[0])
             : 1);
  }
}

/* Each stratum's infections, and its share of the infectious at the end. */
static void share_out(const sirs_state *state, cohorts *c,
                      const sirs_outbreak *outbreak) {
  double total[SIRS_MAX_GROUPS];
  memset(total, 0, c->n_groups * sizeof *total);
  for (size_t s = 0; s < c->n_strata; s++) {
    member *m = &c->member[s];
    const sirs_outbreak *o = &outbreak[state->strata[s].group];
    m->infectious_share = m->tally[SIRS_INFECTIONS] = m->tally[SIRS_BURDEN] = 0;
    for (size_t point = 0; point < SIRS_OUTBREAK_POINTS; point++) {
      const double susceptible =
          fmax(trend_at(c, &m->susceptibility,
                        c->when[0] * sirs_outbreak_node[point]),
               0);
      const sirs_incidence own =
          sirs_incidence_among(&o->at[point], m->factor[point], susceptible);
      m->infectious_share += own.renewal;
      m->tally[SIRS_INFECTIONS] += own.infections;
      m->tally[SIRS_BURDEN] += own.burden;
    }
    total[state->strata[s].group] += m->infectious_share;
  }
  for (size_t s = 0; s < c->n_strata; s++) {
    const size_t g = state->strata[s].group;
    const double renewed = -expm1(-fmax(outbreak[g].renewal, 0));
    member *m = &c->member[s];
    m->infectious_share = total[g] > 0
                              ? (1 - renewed) * state->infectious_share[s] +
                                    renewed * m->infectious_share / total[g]
                              : state->infectious_share[s];
  }
}

static void follow_outbreak(const sirs_state *state, cohorts *c, size_t first,
                            sirs_outbreak *outbreak) {
  c->first = first;
  for (size_t s = 0; s < c->n_strata; s++)
    c->member[s].susceptibility = fit_trend(c, c->member[s].susceptible);
  sirs_outbreak_follow(state, c->when[0], group_susceptibility, c, outbreak);
  share_out(state, c, outbreak);
}

/* The integral of the force that a stratum feels. */
static sirs_linear exposure_of(const member *m, const sirs_outbreak *o) {
  sirs_linear exposure = {0, 0};
  for (size_t point = 0; point < SIRS_OUTBREAK_POINTS; point++) {
    const double own = o->at[point].force * m->factor[point].infection;
    exposure.mean += own;
    exposure.tilt += own * (sirs_outbreak_node[point] - 0.5);
  }
  return exposure;
}

static bool advance_strata(const sirs_state *state, cohorts *c) {
  for (size_t s = 0; s < c->n_strata; s++) {
    member *m = &c->member[s];
    const sirs_outbreak *o = &c->predicted[state->strata[s].group];
    const sirs_linear years = o->infectious_years;
    const double mean = state->model->gamma *
                        (state->infectious_share[s] + m->infectious_share) / 2;
    const double change = state->model->gamma *
                          (m->infectious_share - state->infectious_share[s]);
    const sirs_step step = {c->when[0],
                            exposure_of(m, o),
                            {mean * years.mean + change * years.tilt,
                             mean * years.tilt + change * years.mean / 12},
                            state->is_dosing};
    m->tally[SIRS_DOSES] = 0;
    if (!sirs_ages_advance(&m->now, &m->rules, &step, &m->next,
                           &m->tally[SIRS_DOSES]))
      return false;
    const sirs_census census = sirs_ages_census(&m->next, &m->rules);
    m->people = census.people;
    m->susceptible[0] = census.susceptible;
    sirs_state_report_progress(state);
  }
  return true;
}

/* People are tracked apart from the infection, so their count is a check. */
static double estimate_error(const sirs_state *state, const cohorts *c) {
  const double periods = c->shortest_interval * sirs_state_removal(state);
  const double tolerance = sirs_step_tolerance(
      state,
      margin * (state->is_dosing ? fmin(periods / rare_boosters, 1) : 1));
  double error[SIRS_MAX_GROUPS], prevalence[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < c->n_groups; g++) {
    const double growth = c->corrected[g].growth;
    prevalence[g] = exp(state->log_prevalence[g] + growth);
    error[g] = sirs_step_leaps(state, g, growth)
                   ? INFINITY
                   : fabs(growth - c->predicted[g].growth);
  }
  const double h = c->when[0], replaced = sirs_state_replaced(state, h);
  sirs_step_add_factor_errors(state, h, c->factor_integral, error);
  for (size_t s = 0; s < c->n_strata; s++) {
    const member *m = &c->member[s];
    const size_t g = state->strata[s].group;
    const double force = exposure_of(m, &c->corrected[g]).mean / h;
    error[g] += sirs_step_sensitivity(state, s, force, tolerance) *
                fabs(sirs_state_share(state, s, replaced) - m->people -
                     prevalence[g] * m->infectious_share);
  }
  return sirs_step_worst(state, error) / tolerance;
}

/* Scales a stratum to its share, and returns its susceptibility. */
static double restore_count(const sirs_state *state, member *m, size_t s,
                            double replaced, double people,
                            double susceptible) {
  const double well =
      sirs_state_share(state, s, replaced) - sirs_state_infectious(state, s);
  const double scale = people > 0 ? fmax(well, 0) / people : 0;
  sirs_ages_scale(&m->now, scale);
  return scale * fmax(susceptible, 0);
}

static void accept(sirs_state *state, cohorts *c) {
  const double h = c->when[0], replaced = sirs_state_replaced(state, h);
  const size_t moved = h < negligible_step * state->step ? 1 : MEMORY;
  if (moved == MEMORY && c->n_known < MEMORY)
    c->n_known++;
  memmove(c->when + 1, c->when, moved * sizeof(double));
  for (size_t n = 1; n <= MEMORY; n++)
    c->when[n] -= h;

  const bool is_merging = state->counts.accepted % STEPS_A_MERGING == 0;
  for (size_t g = 0; g < c->n_groups; g++)
    state->log_prevalence[g] += c->corrected[g].growth;
  for (size_t s = 0; s < c->n_strata; s++) {
    member *m = &c->member[s];
    for (sirs_tally kind = 0; kind < SIRS_N_TALLIES; kind++)
      state->tally[state->strata[s].group][kind] += m->tally[kind];
    const sirs_ages spare = m->now;
    m->now = m->next;
    m->next = spare;
    state->infectious_share[s] = m->infectious_share;
    state->susceptible[s] = m->susceptible[0] =
        restore_count(state, m, s, replaced, m->people, m->susceptible[0]);
    memmove(m->susceptible + 1, m->susceptible, moved * sizeof(double));
    for (sirs_origin origin = 0; is_merging && origin < SIRS_N_ORIGINS;
         origin++)
      sirs_cohorts_coarsen(&m->now.cohorts[origin], &m->rules.immunity[origin],
                           &m->rules.coarseness);
  }
}

/* The past moves with a jump, so that the trend carries on. */
static void follow_jump(member *m) {
  const double jump =
      sirs_ages_census(&m->now, &m->rules).susceptible - m->susceptible[1];
  for (size_t n = 1; n <= MEMORY; n++)
    m->susceptible[n] += jump;
}

static bool merge(void *memory, size_t s) {
  member *from = &((cohorts *)memory)->member[s], *into = from - 1;
  if (!sirs_ages_merge(&into->now, &from->now, &into->next, &into->rules))
    return false;
  follow_jump(into);
  follow_jump(from);
  return true;
}

/* Doses whoever is due now, and returns the room until the next are. */
static double dose_due(sirs_state *state, cohorts *c, double room) {
  for (size_t s = 0; s < c->n_strata; s++) {
    member *m = &c->member[s];
    const double doses = sirs_ages_dose_due(&m->now, &m->rules, !c->was_dosing);
    state->tally[state->strata[s].group][SIRS_DOSES] += doses;
    room = fmin(room, sirs_ages_max_step(&m->now, &m->rules));
    if (doses != 0)
      follow_jump(m);
  }
  return room;
}

static sirs_status step(sirs_state *state, void *memory, double room,
                        double *taken) {
  cohorts *c = memory;
  /* A seed of infection must not look like an error in the count of people. */
  for (size_t s = 0; state->has_jumped && s < c->n_strata; s++)
    restore_count(
        state, &c->member[s], s, 0,
        sirs_ages_census(&c->member[s].now, &c->member[s].rules).people, 0);
  if (state->is_dosing)
    room = dose_due(state, c, room);
  else if (c->was_dosing)
    for (size_t s = 0; s < c->n_strata; s++)
      sirs_ages_stop_dosing(&c->member[s].now, &c->member[s].rules);
  c->was_dosing = state->is_dosing;
  state->step = fmin(state->step, longest_step / sirs_state_removal(state));
  for (;;) {
    const double h = c->when[0] = sirs_step_next(state, room);
    if (h == 0)
      return SIRS_NO_CONVERGENCE;
    find_dose_factors(state, c);
    follow_outbreak(state, c, 1, c->predicted);
    if (!advance_strata(state, c))
      return SIRS_NO_MEMORY;
    follow_outbreak(state, c, 0, c->corrected);

    const double error = estimate_error(state, c);
    const double factor = safety * pow(error, -1. / MEMORY);
    if (error <= 1)
      accept(state, c);
    sirs_step_adapt(state, h, fmin(fmax(factor, most_shrinking), most_growing),
                    error <= 1);
    if (error <= 1) {
      *taken = h;
      return SIRS_OK;
    }
  }
}

static sirs_status begin(const sirs_state *state, void **memory) {
  cohorts *c = *memory =
      calloc(1, sizeof *c + state->n_strata * sizeof(member));
  if (c == NULL)
    return SIRS_NO_MEMORY;
  c->state = state;
  c->n_strata = state->n_strata;
  c->n_groups = state->n_groups;
  c->n_known = 1;
  c->shortest_interval = INFINITY;
  for (size_t s = 0; s < c->n_strata; s++) {
    member *m = &c->member[s];
    m->rules = sirs_age_rules_make(state, s);
    if (!m->rules.is_averaged)
      c->shortest_interval =
          fmin(c->shortest_interval, m->rules.interval[SIRS_DOSE]);
  }
  c->factor_integral = calloc(c->n_strata, sizeof *c->factor_integral);
  return c->factor_integral != NULL ? SIRS_OK : SIRS_NO_MEMORY;
}

static bool populate(sirs_state *state, void *memory, size_t s) {
  member *m = &((cohorts *)memory)->member[s];
  if (!sirs_ages_begin(&m->now, &m->rules, state, s))
    return false;
  const sirs_census census = sirs_ages_census(&m->now, &m->rules);
  state->susceptible[s] = m->susceptible[1] =
      restore_count(state, m, s, 0, census.people, census.susceptible);
  return true;
}

static bool inherit(void *memory, size_t s, const void *other, size_t parent,
                    double fraction) {
  cohorts *c = memory;
  const cohorts *from = other;
  c->was_dosing = from->was_dosing;
  member *m = &c->member[s];
  /* Only a first part can have had boosters, which merging would lose. */
  const bool is_first = c->state->share[s] == 0;
  sirs_ages part = {0};
  bool has_room = sirs_ages_copy(&part, &from->member[parent].now);
  sirs_ages_scale(&part, fraction);
  m->susceptible[1] += fraction * from->member[parent].susceptible[1];
  if (is_first) {
    sirs_ages_free(&m->now);
    m->now = part;
    return has_room;
  }
  has_room = has_room && sirs_ages_merge(&m->now, &part, &m->next, &m->rules);
  sirs_ages_free(&part);
  return has_room;
}

static void record(const void *memory, size_t s, sirs_compartment_row row) {
  const cohorts *c = memory;
  const member *m = &c->member[s];
  const sirs_census census = sirs_ages_census(&m->now, &m->rules);
  const double r = census.people - m->now.s;
  *row.s += row.weight * m->now.s;
  *row.r += row.weight * r;
  if (c->state->is_leaky)
    *row.r_leaky += row.weight * fmin(census.dosed_people, r);
}

static void free_memory(void *memory) {
  cohorts *c = memory;
  for (size_t s = 0; s < c->n_strata; s++) {
    sirs_ages_free(&c->member[s].now);
    sirs_ages_free(&c->member[s].next);
  }
  free(c->factor_integral);
  free(c);
}

const sirs_engine sirs_cohort_engine = {begin, populate, inherit,    step,
                                        merge, record,   free_memory};
