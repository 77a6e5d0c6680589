#include "mex/scenario/scenarios.h"

#include <string.h>

bool sirs_scenarios_at(const sirs_scenarios *scenarios, size_t cell,
                       sirs_scenario *scenario) {
  bool is_number = true;
  *scenario = scenarios->base;
  for (sirs_parameter n = 0; n < SIRS_N_PARAMETERS; n++) {
    const sirs_operand *operand = &scenarios->operand[n];
    if (operand->data == NULL)
      continue;
    const double value = sirs_operand_at(operand, &scenarios->shape, cell);
    *sirs_scenario_number(scenario, n) = value;
    is_number = is_number && !isnan(value);
  }
  if (scenarios->n_proposals > 0)
    sirs_scenario_adopt(scenario,
                        &scenarios->proposal[cell % scenarios->n_proposals]);
  return is_number;
}

static void put_first(size_t by_axis[SIRS_MAX_AXES], size_t value) {
  memmove(by_axis + 1, by_axis, (SIRS_MAX_AXES - 1) * sizeof *by_axis);
  by_axis[0] = value;
}

void sirs_scenarios_propose(sirs_scenarios *scenarios, size_t n,
                            const sirs_proposal *proposal) {
  scenarios->n_proposals = n;
  scenarios->proposal = proposal;
  scenarios->shape.n_cells *= n;
  scenarios->shape.n_axes++;
  put_first(scenarios->shape.length, n);
  for (sirs_parameter parameter = 0; parameter < SIRS_N_PARAMETERS; parameter++)
    put_first(scenarios->operand[parameter].stride, 0);
}
