/* The schedule of campaigns, against people who are followed one by one. */
#include "check.h"
#include "core/simulate/simulation.h"

#include <gsl/gsl_sort_double.h>

enum { N_GROUPS = 3, N_PEOPLE = 400 };
static const double shares[N_GROUPS] = {0.2, 0.5, 0.3}, all[] = {1, 1, 1},
                    contacts[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};

/* The protection at the user's time t, of someone who is dosed this long after
   each date. */
static double protection_of(const sirs_experiment *e, size_t group,
                            double delay, double t) {
  const sirs_calendar *calendar = &e->scenario.policy.calendar;
  const sirs_protection *dose = &e->scenario.model.dose;
  double last = -INFINITY;
  for (int cycle = -12; cycle < 12; cycle++)
    for (size_t c = 0; c < calendar->of_group[group].n; c++) {
      const double at =
          cycle * calendar->every + calendar->of_group[group].date[c] + delay;
      const bool is_given = at < e->times[0]
                                ? e->initial == SIRS_FROM_DISEASE_FREE
                                : at >= e->start && at < e->stop;
      last = is_given && at <= t ? fmax(last, at) : last;
    }
  return dose->efficacy * exp(-dose->omega * (t - last));
}

static void check_factors(const sirs_simulation *sim, sirs_schedule *schedule,
                          double t) {
  const sirs_experiment *e = &sim->experiment;
  const double *delay = e->scenario.policy.calendar.delay;
  sirs_schedule_factors(schedule, t, 0, sim->state.factors);
  for (size_t s = 0; s < sim->state.n_strata; s++) {
    const sirs_stratum *stratum = &sim->state.strata[s];
    const double from = delay[stratum->place],
                 width = delay[stratum->place + 1] - from;
    double mean = 0;
    for (size_t i = 0; stratum->role == SIRS_IN_QUEUE && i < N_PEOPLE; i++)
      mean += protection_of(e, stratum->group,
                            from + width * ((double)i + 0.5) / N_PEOPLE,
                            e->times[0] + t) /
              N_PEOPLE;
    /* Each date may split one of the people. */
    CHECK(fabs(1 - mean - sim->state.factors[s].infection) <
          (width > 0 ? 1. / N_PEOPLE : 1e-12));
  }
}

static void each_place_has_the_protection_of_its_last_doses(void) {
  for (size_t trial = 0; trial < 40; trial++) {
    const double every = draw_uniform(0.5, 2), first = draw_uniform(-1, 1),
                 times[] = {first, first + 3};
    double date[2][2];
    for (size_t i = 0; i < 4; i++)
      date[i / 2][i % 2] = draw_uniform(0, every);
    gsl_sort(date[0], 1, 2);
    const sirs_dates dates[] = {{2, date[0]}, {2, date[0]}, {1, date[1]}};
    sirs_experiment e = {
        .scenario = {sirs_default_model(),
                     {.kind = SIRS_BY_CAMPAIGNS,
                      .calendar = {every,
                                   trial % 4 ? draw_uniform(0, every) : 0,
                                   dates}}},
        .n_times = 2,
        .times = times,
        .start = draw_chance(0.5) ? -INFINITY : first + draw_uniform(0, 1),
        .stop = first + draw_uniform(1, 4),
        .initial =
            draw_chance(0.5) ? SIRS_FROM_DISEASE_FREE : SIRS_FROM_FRACTIONS,
        .susceptible = 1,
        .n_places = 1,
        .halvings = trial % 2};
    e.scenario.model.mu = 0;
    e.scenario.model.uptake = 0.7;
    e.scenario.model.dose.efficacy = 0.8;
    e.scenario.model.groups =
        (sirs_groups){N_GROUPS, shares, contacts, all, all};
    sirs_simulation *sim = NULL;
    CHECK(sirs_simulation_alloc(&e, NULL, &sim) == SIRS_OK);
    CHECK(sirs_simulation_restart(sim, 1) == SIRS_OK);
    sirs_schedule *schedule = &sim->state.schedule;
    for (size_t n = 0; n < 10; n++) {
      const double t = 0.3 * ((double)n + draw_uniform(0, 1));
      (n % 2 ? sirs_schedule_pass : sirs_schedule_skip)(schedule, t);
      check_factors(sim, schedule, t);
    }
    sirs_simulation_free(sim);
  }
}

static void a_round_begins_takes_newborns_and_ends(void) {
  const double date = 0.3, times[] = {0, 2};
  const sirs_experiment e = {
      .scenario = {sirs_default_model(),
                   {.kind = SIRS_BY_CAMPAIGNS,
                    .calendar = {1, 0.2, &(sirs_dates){1, &date}}}},
      .n_times = 2,
      .times = times,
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
    /* Rounding neither hides an event, nor lets a copy skip it. */
    sirs_schedule_skip(schedule, events[n] + 1e-15);
    CHECK(sirs_schedule_is_due(schedule, events[n] - 1e-15));
    sirs_schedule_pass(schedule, events[n] - 1e-15);
    CHECK(schedule->place->takes_newborns == (n == 1));
    CHECK(schedule->place->n_under_way == (n == 2 ? 0 : 1));
  }
  sirs_simulation_free(sim);
}

int main(void) {
  check_begin();
  RUN(each_place_has_the_protection_of_its_last_doses);
  RUN(a_round_begins_takes_newborns_and_ends);
  return check_end();
}
