#include "core/impact/dormancy.h"

/* The disease is dormant below this share of a group's undosed prevalence. */
static const double dormant_share = 1e-7;

/* Growth is measured each time that the run has lengthened by `lengthening`,
   and is constant if it has changed by less than the share `steady_growth`. */
static const double lengthening = 1.5, steady_growth = 0.01;

void sirs_skip_dormancy(sirs_dormancy *d, sirs_simulation *sim,
                        const sirs_persistence *persistence) {
  const sirs_state *state = &sim->state;
  if (state->t < lengthening * d->t)
    return;
  double least[SIRS_MAX_GROUPS];
  bool skips = false;
  for (size_t g = 0; g < state->n_groups; g++) {
    const size_t block = persistence->block[g];
    const double level = state->log_prevalence[g],
                 growth = (level - d->log_prevalence[g]) / (state->t - d->t);
    least[g] = log(dormant_share * sim->undosed.prevalence[g]);
    if (block < persistence->n_blocks && !d->has_skipped[block] &&
        level < least[g] &&
        fabs(growth - d->growth[g]) < steady_growth * growth)
      skips = d->has_skipped[block] = true;
    d->log_prevalence[g] = level;
    d->growth[g] = growth;
  }
  d->t = state->t;
  if (skips)
    sirs_simulation_seed(sim, least);
}
