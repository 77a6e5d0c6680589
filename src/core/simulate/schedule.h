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

/* One programme's rounds at one place in one group's queue.  They are numbered
   for ever, and those from `first` until `end` are given. */
typedef struct {
  const sirs_dates *dates;
  double every, phase; /* the latter is the first time's, within that cycle */
  double delay, width;
  int64_t first, end;
  int64_t next[SIRS_N_STAGES]; /* the round that will reach each stage next */
  double next_time[SIRS_N_STAGES];
  double latest, earlier; /* when the last two rounds began, or -Inf */
  bool takes_newborns;    /* just now */
  double doses;           /* per member, just now and at once */
} sirs_place;

typedef struct {
  const sirs_experiment *experiment;
  const sirs_population *population;
  bool has_severe;
  bool has_sudden_rounds; /* a programme has no rollout */
  size_t n_places;
  sirs_place *place; /* by programme, then by group, and then along the queue */
  double next_event;
  /* By stratum: itself, or an earlier one with the same doses, whose factor it
   * shares. */
  size_t *dosed_like;
} sirs_schedule;

/* A schedule starts zeroed, can begin again, and ends in sirs_schedule_free.
   Events at the first time are then still to come.  With no campaigns it has no
   events, and every factor is 1. */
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

/* What the rounds of both programmes are doing to a stratum. */
typedef struct {
  bool takes_newborns; /* just now */
  double doses;        /* per member, just now and at once */
  double dose_rate;    /* per member and year, until the next event */
} sirs_activity;

sirs_activity sirs_schedule_activity(const sirs_schedule *schedule,
                                     const sirs_stratum *stratum);

/* When its newborns last joined the queue, or -Inf. */
double sirs_schedule_last_joining(const sirs_schedule *schedule,
                                  const sirs_stratum *stratum);

/* Whether its people had their last dose all at once. */
bool sirs_schedule_was_sudden(const sirs_schedule *schedule,
                              const sirs_stratum *stratum);

/* What doses leave of susceptibility, to infection and to severe disease. */
typedef struct {
  double infection, severe;
} sirs_dose_factor;

/* For each stratum: its mean over h years from time t, before the next event.
   In a rollout, where it is smoother, its value halfway. */
void sirs_schedule_factors(const sirs_schedule *schedule, double t, double h,
                           sirs_dose_factor *factor);

#endif
