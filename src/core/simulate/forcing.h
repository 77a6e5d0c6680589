/* The user's factor on beta, as a polynomial on one window of time after
   another.  The integrators never look across a jump, where their error
   estimates would be blind, and the user's function is called less often. */
#ifndef SIRS_CORE_SIMULATE_FORCING_H
#define SIRS_CORE_SIMULATE_FORCING_H

#include "core/root.h"

enum { SIRS_FORCING_NODES = 9 };

typedef struct {
  sirs_function function; /* NULL for none */
  void *context;
  double origin;     /* the user's time at our time 0 */
  double tolerance;  /* on the factor's integral over a window */
  double max_length; /* of a window */

  size_t n_crawled; /* windows in a row that were as short as a jump's */
  double stride;    /* the length to try next; max_length at first */
  double break_from, break_to; /* around the last jump or kink found */
  double from, to, peak;
  double node[SIRS_FORCING_NODES], difference[SIRS_FORCING_NODES];
} sirs_forcing;

/* Fits the next window, which ends at `until` or before. */
sirs_status sirs_forcing_advance(sirs_forcing *forcing, double until);

/* At a time within the window. */
double sirs_forcing_at(const sirs_forcing *forcing, double t);

#endif
