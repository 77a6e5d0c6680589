/* Fills a run with the people of another, whose strata may be parted otherwise.
 */
#ifndef SIRS_CORE_SIMULATE_INHERIT_H
#define SIRS_CORE_SIMULATE_INHERIT_H

#include "core/simulate/engine.h"

/* The engine has begun, and holds nobody.  Both runs have one resolution. */
sirs_status sirs_inherit(sirs_state *state, const sirs_engine *engine,
                         void *memory, const sirs_state *old,
                         const void *old_memory);

#endif
