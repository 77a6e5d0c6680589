/* A rollout's queue is parted into places, whose people have their mean
   protection.  That errs by the square of a place's width, which sirs_refine
   removes, for simulations and for long runs alike. */
#ifndef SIRS_CORE_SIMULATE_ROLLOUT_H
#define SIRS_CORE_SIMULATE_ROLLOUT_H

#include "core/numeric/richardson.h"
#include "core/simulate/experiment.h"

/* The most places in a first run, so that they can be halved three times. */
enum { SIRS_MOST_FIRST_PLACES = SIRS_MOST_PARTS / 8 };

/* A first guess at the places for means over time, with this rollout and this
   highest force of infection. */
size_t sirs_rollout_places_for_means(const sirs_model *model, double rollout,
                                     double force);

/* Gives the experiment's queue its places.  None lies across a time at which
   doses begin or end.  Returns the edges that the queue points to, which the
   caller frees, or NULL if memory runs out. */
double *sirs_rollout_part(sirs_experiment *experiment);

#endif
