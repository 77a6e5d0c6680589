#include "mex/sweep/stability.h"

#include "core/endemic/stability/stability.h"
#include "mex/sweep/endemic.h"

/* A root takes about this many times what a plan does. */
static const double cost_over_plan = 300;

static sirs_status find_stability(sirs_cell *cell) {
  sirs_equilibrium equilibrium;
  sirs_mode slowest = {NAN, NAN};
  sirs_status status = sirs_cell_equilibrium(cell, &equilibrium);
  if (status == SIRS_OK)
    status = sirs_stability_find(&equilibrium, &slowest);
  sirs_cell_put(cell, SIRS_ANSWER, 0, slowest.rate);
  sirs_cell_put(cell, SIRS_STABILITY_PERIOD, 0, slowest.period);
  return status;
}

static double seconds(const sirs_model *model) {
  return cost_over_plan * sirs_solver_seconds(model);
}

const sirs_inquiry sirs_ask_stability = {.answer = find_stability,
                                         .seconds = seconds};
