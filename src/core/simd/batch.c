#include "core/simd/batch.h"

/* The kernels know the paper's model alone. */
static bool is_plain(const sirs_scenario *scenario) {
  const sirs_model *model = &scenario->model;
  return model->law == SIRS_TWO_POINT && model->groups.n == 1 &&
         sirs_model_kind(model) == SIRS_CONTINUOUS &&
         model->dose.curve->is_memoryless &&
         scenario->policy.kind == SIRS_NO_POLICY;
}

sirs_kernel sirs_kernel_for(sirs_question question,
                            const sirs_scenario *scenario, sirs_isa isa) {
  if (!is_plain(scenario))
    return NULL;
  const sirs_model *model = &scenario->model;
  if (question == SIRS_CRITICAL_SUPPLY && sirs_model_mean_uptake(model) == 1 &&
      sirs_model_response(model, 0) == 1)
    return model->informed ? sirs_kernels_informed[isa]
                           : sirs_kernels_uninformed[isa];
  if (question == SIRS_ENDEMIC_LEVEL && !sirs_model_states_infection(model))
    return sirs_kernels_endemic[isa];
  return NULL;
}
