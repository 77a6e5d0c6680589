/* Campaigns: doses on fixed dates, for all who accept them. */
#ifndef SIRS_CORE_MODEL_CALENDAR_H
#define SIRS_CORE_MODEL_CALENDAR_H

#include <stdbool.h>
#include <stddef.h>

/* Ascending, from 0 up to the calendar's `every`. */
typedef struct {
  size_t n;
  const double *date;
} sirs_dates;

bool sirs_dates_agree(const sirs_dates *a, const sirs_dates *b);

typedef struct {
  double every, rollout;
  const sirs_dates *of_group;
} sirs_calendar;

/* A simulation parts the queue of a rollout into places.  Place j lies from
   edge[j] to edge[j + 1], on a scale from 0 for the first to be dosed to 1 for
   the last. */
typedef struct {
  size_t n_places;
  const double *edge;
} sirs_queue;

/* The years from date c to the next. */
double sirs_calendar_gap(const sirs_calendar *calendar, size_t group, size_t c);

/* The shortest time after which the doses repeat.  It is 0 if they are given at
   a constant rate. */
double sirs_calendar_period(const sirs_calendar *calendar, size_t n_groups);

/* The fewest steps of this length that make a whole number of cycles, or 0 if
 * that takes more than `most`. */
size_t sirs_steps_in_whole_cycles(double step, double cycle, size_t most);

#endif
