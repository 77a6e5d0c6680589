/* The schedule of campaigns, against people who are followed one by one. */
#include "check.h"
#include "core/simulate/simulation.h"

#include <gsl/gsl_sort_double.h>

enum { N_GROUPS = 3, N_PEOPLE = 400 };
static const double shares[N_GROUPS] = {0.2, 0.5, 0.3}, all[] = {1, 1, 1},
                    contacts[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

/* When a programme last dosed someone at this position in the queue, by the
 * user's time t. */
static double last_dose(const sirs_experiment *e, sirs_programme_id id,
                        size_t group, double position, double t) {
  const sirs_calendar *calendar = sirs_policy_calendar(&e->scenario.policy, id);
  double last = -INFINITY;
  for (int cycle = -12; cycle < 12; cycle++)
    for (size_t c = 0; c < calendar->of_group[group].n; c++) {
      const double date = cycle * calendar->every +
                          calendar->of_group[group].date[c],
                   at = date + position * calendar->rollout;
      const bool is_in_force = e->is_change
                                   ? (date >= e->start) == (id == SIRS_PLAN)
                                   : at < e->first || at >= e->start;
      const bool is_given =
          is_in_force &&
          (at < e->first ? e->initial == SIRS_FROM_DISEASE_FREE : at < e->stop);
      last = is_given && at <= t ? fmax(last, at) : last;
    }
  return last;
}

static double protection_of(const sirs_experiment *e,
                            const sirs_stratum *stratum, double position,
                            double t) {
  const sirs_model *model = &e->scenario.model;
  const size_t g = stratum->group;
  double last = -INFINITY;
  if (stratum->willingness.from < model->uptake)
    last = last_dose(e, SIRS_PLAN, g, position, t);
  if (e->is_change &&
      stratum->willingness.from < e->scenario.policy.current.uptake[g])
    last = fmax(last, last_dose(e, SIRS_CURRENT, g, position, t));
  return model->groups.response[g] * model->dose.efficacy *
         exp(-model->dose.omega * (t - last));
}

static void check_factors(const sirs_experiment *e, const sirs_state *state,
                          double t, double tolerance) {
  sirs_schedule_factors(&state->schedule, t, 0, state->factors);
  for (size_t s = 0; s < state->n_strata; s++) {
    const sirs_band place = state->strata[s].position;
    double mean = 0;
    for (size_t i = 0; i < N_PEOPLE; i++)
      mean += protection_of(e, &state->strata[s],
                            place.from + (place.to - place.from) *
                                             ((double)i + 0.5) / N_PEOPLE,
                            e->first + t) /
              N_PEOPLE;
    CHECK(fabs(1 - mean - state->factors[s].infection) < tolerance);
  }
}

/* `date` has room for four. */
static sirs_calendar draw_calendar(bool has_rollout, double *date,
                                   sirs_dates *dates) {
  const double every = draw_uniform(0.5, 2);
  for (size_t i = 0; i < 4; i++)
    date[i] = draw_uniform(0, every);
  gsl_sort(date, 1, 2);
  dates[0] = dates[1] = (sirs_dates){2, date};
  dates[2] = (sirs_dates){1, date + 2};
  return (sirs_calendar){every, has_rollout ? draw_uniform(0, every) : 0,
                         dates};
}

static void check_schedule(bool is_change, bool has_rollout) {
  const double first = draw_uniform(-1, 1), uptake[] = {0.4, 0.9, 0.7},
               response[] = {1, draw_chance(0.5) ? 1 : 0.6, 0.5};
  double date[2][4];
  sirs_dates dates[2][N_GROUPS];
  sirs_experiment e = {
      .scenario = {sirs_default_model(),
                   {.kind = SIRS_BY_CAMPAIGNS,
                    .calendar = draw_calendar(has_rollout, date[0], dates[0])}},
      .first = first,
      .last = first + 3,
      .start = !is_change && draw_chance(0.5) ? -INFINITY
                                              : first + draw_uniform(0, 1),
      .stop = first + draw_uniform(1, 4),
      .is_change = is_change,
      .initial =
          draw_chance(0.5) ? SIRS_FROM_DISEASE_FREE : SIRS_FROM_FRACTIONS,
      .susceptible = 1,
      .n_places = 1,
      .halvings = draw_chance(0.5) ? 1 : 0};
  if (is_change)
    e.scenario.policy.current = (sirs_programme){
        draw_calendar(draw_chance(0.5), date[1], dates[1]), uptake};
  e.scenario.model.mu = 0;
  e.scenario.model.uptake = 0.7;
  e.scenario.model.dose.efficacy = 0.8;
  e.scenario.model.groups =
      (sirs_groups){N_GROUPS, shares, contacts, all, all, response, NULL};
  sirs_simulation *sim = NULL;
  CHECK(sirs_simulation_begin(&e, &sim) == SIRS_OK);
  /* Each date may split one of the people. */
  const double tolerance =
      sirs_policy_rollout(&e.scenario.policy) > 0 ? 1. / N_PEOPLE : 1e-12;
  for (size_t n = 0; n < 10; n++) {
    const double t = 0.3 * ((double)n + draw_uniform(0, 1));
    sirs_schedule_pass(&sim->state.schedule, t);
    check_factors(&e, &sim->state, t, tolerance);
  }
  sirs_simulation_free(sim);
}

static void each_place_has_the_protection_of_its_last_doses(void) {
  for (size_t trial = 0; trial < 40; trial++)
    check_schedule(false, trial % 4 > 0);
}

static void people_keep_their_last_dose_through_a_change(void) {
  for (size_t trial = 0; trial < 40; trial++)
    check_schedule(true, trial % 2 > 0);
}

static void a_round_begins_takes_newborns_and_ends(void) {
  const double date = 0.3;
  const sirs_experiment e = {
      .scenario = {sirs_default_model(),
                   {.kind = SIRS_BY_CAMPAIGNS,
                    .calendar = {1, 0.2, &(sirs_dates){1, &date}}}},
      .last = 2,
      .start = -INFINITY,
      .stop = INFINITY,
      .initial = SIRS_FROM_FRACTIONS,
      .susceptible = 1,
      .n_places = 1};
  sirs_simulation *sim = NULL;
  CHECK(sirs_simulation_alloc(&e, NULL, &sim) == SIRS_OK);
  CHECK(sirs_simulation_restart(sim, 1) == SIRS_OK);
  sirs_schedule *schedule = &sim->state.schedule;
  sirs_schedule_pass(schedule, 0);
  const double events[] = {0.3, 0.4, 0.5, 1.3};
  for (size_t n = 0; n < 4; n++) {
    CHECK_CLOSE(sirs_schedule_until(schedule, 2), events[n], 1e-15);
    CHECK(!sirs_schedule_is_due(schedule, events[n] - 1e-9));
    /* Rounding does not hide an event. */
    CHECK(sirs_schedule_is_due(schedule, events[n] - 1e-15));
    sirs_schedule_pass(schedule, events[n] - 1e-15);
    const sirs_activity now =
        sirs_schedule_activity(schedule, sim->state.strata);
    CHECK(now.takes_newborns == (n == 1));
    CHECK(now.dose_rate == (n == 2 ? 0 : 1 / 0.2));
  }
  sirs_simulation_free(sim);
}

int main(void) {
  check_begin();
  RUN(each_place_has_the_protection_of_its_last_doses);
  RUN(people_keep_their_last_dose_through_a_change);
  RUN(a_round_begins_takes_newborns_and_ends);
  return check_end();
}
