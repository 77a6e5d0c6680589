/* A disease with Rv > 1 can fall so low that it changes nobody's immunity, and
   take millennia to return.  Once it grows at a constant rate, its groups are
   in their disease-free state, and the rest of that wait can be skipped. */
#ifndef SIRS_CORE_IMPACT_DORMANCY_H
#define SIRS_CORE_IMPACT_DORMANCY_H

#include "core/plan/persistence.h"
#include "core/simulate/simulation.h"

/* At the last look, by group.  It starts zeroed. */
typedef struct {
  double t, log_prevalence[SIRS_MAX_GROUPS], growth[SIRS_MAX_GROUPS];
  bool has_skipped[SIRS_MAX_GROUPS]; /* by block: each does so only once */
} sirs_dormancy;

/* Call it often, and always at the same point of any forcing. */
void sirs_skip_dormancy(sirs_dormancy *dormancy, sirs_simulation *simulation,
                        const sirs_persistence *persistence);

#endif
