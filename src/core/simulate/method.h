/* The one place that chooses how a simulation represents immunity. */
#ifndef SIRS_CORE_SIMULATE_METHOD_H
#define SIRS_CORE_SIMULATE_METHOD_H

#include "core/simulate/state.h"

/* Fills in the state's resolution, for a forcing as high as this factor. */
sirs_status sirs_choose_method(sirs_state *state, double peak_factor);

#endif
