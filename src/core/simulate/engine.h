/* An engine holds everyone but the infectious, and steps the state. */
#ifndef SIRS_CORE_SIMULATE_ENGINE_H
#define SIRS_CORE_SIMULATE_ENGINE_H

#include "core/simulate/state.h"

enum { SIRS_MAX_COMPARTMENTS = 20000000 };

/* Where to add a stratum's compartments, times `weight`.  Level j is at
   [j * stride]. */
typedef struct {
  double weight;
  double *s, *r, *r_leaky;
  size_t stride;
} sirs_compartment_row;

/* The functions that return a bool return false if memory runs out. */
typedef struct {
  /* Sets up its memory, with nobody in it.  Free that in any case. */
  sirs_status (*begin)(const sirs_state *state, void **memory);
  /* Fills stratum s as the experiment starts it, and sets its `susceptible`. */
  bool (*populate)(sirs_state *state, void *memory, size_t s);
  /* Instead, adds to it a fraction of a stratum from another run's memory.  The
   * state does not count that fraction yet. */
  bool (*inherit)(void *memory, size_t s, const void *other, size_t parent,
                  double fraction);
  /* Takes one step of at most `room` years, and returns its length in `taken`.
     Updates all of the state but t and the strata's shares. */
  sirs_status (*step)(sirs_state *state, void *memory, double room,
                      double *taken);
  /* Moves everyone of stratum s to the one before it. */
  bool (*merge)(void *memory, size_t s);
  void (*record)(const void *memory, size_t s, sirs_compartment_row row);
  void (*free)(void *memory);
} sirs_engine;

extern const sirs_engine sirs_compartment_engine, sirs_cohort_engine;

#endif
