/* The long run that an experiment reaches.  doc/methods.md has the method. */
#ifndef SIRS_CORE_IMPACT_LONG_RUN_H
#define SIRS_CORE_IMPACT_LONG_RUN_H

#include "core/impact/outcome.h"

/* What a long run leaves, for later runs to go on from. */
typedef struct {
  double peak_factor; /* given: the highest forcing that they will have */
  bool is_exact; /* given: they depend on its state, and not only on which cycle
                    it is */
  sirs_equilibrium undosed; /* without its population */
  sirs_simulation
      *simulation; /* the caller's to free; NULL at an equilibrium */
} sirs_remains;

/* It chooses the experiment's last time and places, and lowers its reltol if
   need be.  One that awaits boosters has the long run without them.  `remains`
   may be NULL. */
sirs_status sirs_long_run_find(const sirs_experiment *experiment,
                               sirs_run_options options, sirs_outcome *run,
                               sirs_remains *remains);

#endif
