/* Campaigns as a simulation runs: which rounds each place in the queue has had,
   and the protection that they leave.  A round is one campaign's visit to one
   place, whose people it doses evenly over the place's width.  Times are since
   the first output time. */
#ifndef SIRS_CORE_SIMULATE_SCHEDULE_H
#define SIRS_CORE_SIMULATE_SCHEDULE_H

#include "core/plan/population.h"
#include "core/simulate/experiment.h"

#include <stdint.h>

/* A round begins, takes in the newborns halfway through, and ends. */
typedef enum { SIRS_BEGINS, SIRS_HALFWAY, SIRS_ENDS, SIRS_N_STAGES } sirs_stage;

/* One place in one group's queue.  Its rounds are numbered for ever. */
typedef struct {
  const sirs_dates *dates;
  double delay, width;
  int64_t next[SIRS_N_STAGES]; /* the round that will reach each stage next */
  double next_time[SIRS_N_STAGES];
  int64_t first; /* the first that begins within the run */
  /* The last round that has begun and is given, and the one before it.  Their
     beginnings are -Inf if there are none, or the latter is not yet known. */
  int64_t latest, earlier;
  double latest_time, earlier_time;
  size_t n_under_way;
  bool takes_newborns; /* just now */
  double doses;        /* per member, just now and at once */
} sirs_place;

typedef struct {
  const sirs_experiment *experiment;
  const sirs_population *population;
  double phase; /* of the first time, within the calendar's cycle */
  bool has_history, has_severe;
  size_t n_places;
  sirs_place *place; /* by group, and then along the queue */
  double next_event;
  /* By stratum: itself, or an earlier one with the same doses, whose factor it
   * shares. */
  size_t *dosed_like;
} sirs_schedule;

/* A schedule starts zeroed, can begin again, and ends in sirs_schedule_free.
   With no campaigns it has no events, and every factor is 1. */
sirs_status sirs_schedule_begin(sirs_schedule *schedule,
                                const sirs_experiment *experiment,
                                const sirs_population *population);
void sirs_schedule_free(sirs_schedule *schedule);

/* Whether an event is at time t, but for rounding. */
bool sirs_schedule_is_due(const sirs_schedule *schedule, double t);

/* The time of the next event, or t if none comes clearly before that. */
double sirs_schedule_until(const sirs_schedule *schedule, double t);

/* Passes the events up to time t. */
void sirs_schedule_pass(sirs_schedule *schedule, double t);

/* The same, for a run that goes on from time t: any at t are still to come. */
void sirs_schedule_skip(sirs_schedule *schedule, double t);

static inline const sirs_place *
sirs_schedule_place(const sirs_schedule *schedule,
                    const sirs_stratum *stratum) {
  const size_t per_group =
      schedule->experiment->scenario.policy.calendar.n_places;
  return &schedule->place[stratum->group * per_group + stratum->place];
}

/* What doses leave of susceptibility, to infection and to severe disease. */
typedef struct {
  double infection, severe;
} sirs_dose_factor;

/* For each stratum: its mean over h years from time t, before the next event.
   In a rollout, where it is smoother, its value halfway. */
void sirs_schedule_factors(const sirs_schedule *schedule, double t, double h,
                           sirs_dose_factor *factor);

#endif
