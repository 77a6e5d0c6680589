/* A rollout's queue is parted into places, whose people have their mean
   protection.  That errs by the square of a place's width, which sirs_refine
   removes, for simulations and for long runs alike. */
#ifndef SIRS_CORE_SIMULATE_ROLLOUT_H
#define SIRS_CORE_SIMULATE_ROLLOUT_H

#include "core/numeric/richardson.h"
#include "core/simulate/experiment.h"

/* The most places in a first run, so that they can be halved three times. */
enum { SIRS_MOST_FIRST_PLACES = SIRS_MOST_PARTS / 8 };

/* Gives the experiment's calendar its places.  None lies across the first time,
   the start or the stop.  Returns the delays that the calendar points to, which
   the caller frees, or NULL if memory runs out. */
double *sirs_rollout_part(sirs_experiment *experiment);

#endif
