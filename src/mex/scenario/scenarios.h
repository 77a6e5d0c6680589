/* The scenarios of a sweep, one a cell.  Threads may read them. */
#ifndef SIRS_MEX_SCENARIO_SCENARIOS_H
#define SIRS_MEX_SCENARIO_SCENARIOS_H

#include "core/model/scenario.h"
#include "mex/check/broadcast.h"

typedef struct {
  /* All that no operand gives, and the highest shapes, which set how many
     classes a law has. */
  sirs_scenario base;
  sirs_shape shape;
  sirs_operand operand[SIRS_N_PARAMETERS]; /* with no data, if not given */
  /* If there are any, the first axis goes through them.  Their names may be
   * NULL. */
  size_t n_proposals;
  const sirs_proposal *proposal;
  const char *const *name;
} sirs_scenarios;

/* Gives each scenario a cell for each of n proposals. */
void sirs_scenarios_propose(sirs_scenarios *scenarios, size_t n,
                            const sirs_proposal *proposal);

/* The cells that each scenario has. */
static inline size_t sirs_scenarios_width(const sirs_scenarios *scenarios) {
  return scenarios->n_proposals > 0 ? scenarios->n_proposals : 1;
}

/* False if any of its numbers is NaN. */
bool sirs_scenarios_at(const sirs_scenarios *scenarios, size_t cell,
                       sirs_scenario *scenario);

#endif
