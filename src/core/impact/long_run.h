/* The long run that an experiment reaches.  doc/methods.md has the method. */
#ifndef SIRS_CORE_IMPACT_LONG_RUN_H
#define SIRS_CORE_IMPACT_LONG_RUN_H

#include "core/impact/outcome.h"

/* What a long run leaves, for later runs to go on from. */
typedef struct {
  /* The caller sets these two.  The first is the highest forcing of the later
     runs.  The second says that they depend on when the waves come, as a window
     does, and not only on which cycle is reached. */
  double peak_factor;
  bool needs_timing;

  /* Its `population` is no longer valid, so set that before use. */
  sirs_equilibrium undosed;
  /* The caller frees it.  It is NULL at an equilibrium. */
  sirs_simulation *simulation;
} sirs_remains;

/* It chooses the experiment's last time and places, and lowers its reltol if
   need be.  One that awaits boosters has the long run without them.  `remains`
   may be NULL. */
sirs_status sirs_long_run_find(const sirs_experiment *experiment,
                               sirs_run_options options, sirs_outcome *run,
                               sirs_remains *remains);

#endif
