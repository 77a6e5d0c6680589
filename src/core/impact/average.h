/* The mean outcome of a change of programme, over the years in which it can
 * start. */
#ifndef SIRS_CORE_IMPACT_AVERAGE_H
#define SIRS_CORE_IMPACT_AVERAGE_H

#include "core/impact/settled.h"

/* Where the years never repeat, the share averted is promised to 0.005.
   Its standard error aims at a third of that, and may not pass a half. */
#define SIRS_AIMED_ERROR 0.0017
#define SIRS_MOST_ERROR 0.0025

typedef struct {
  sirs_outcome outcome; /* its `error` includes that of sampling the starts */
  sirs_range burden;    /* from the lowest start to the highest */
  double widest_error;  /* the largest absolute error in a start's burden */
} sirs_average;

/* The change runs from its first time to its last, which is Inf for the long
   run. `baseline` is the outcome of carrying on over the same years, or NULL if
   that is what is sought. */
sirs_status sirs_average_find(const sirs_settled *settled,
                              const sirs_experiment *change,
                              const sirs_outcome *baseline,
                              sirs_run_options options, sirs_average *average);

#endif
