/* What an experiment comes to between its first time and its last. */
#ifndef SIRS_CORE_IMPACT_WINDOW_H
#define SIRS_CORE_IMPACT_WINDOW_H

#include "core/impact/outcome.h"

/* The experiment knows its undosed equilibrium, and its severity. */
sirs_status sirs_window_find(const sirs_experiment *experiment,
                             sirs_run_options options, sirs_outcome *window);

#endif
