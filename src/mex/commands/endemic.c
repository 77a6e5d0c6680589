/* sirs_endemic_level and sirs_stability. */
#include "mex/sweep/endemic.h"
#include "mex/commands/commands.h"
#include "mex/report/failure.h"
#include "mex/report/sweep.h"
#include "mex/scenario/build.h"
#include "mex/sweep/stability.h"

static mxArray *new_parts(const sirs_call *call, sirs_sweep *sweep,
                          sirs_endemic_table table, size_t n) {
  sirs_check_size(call->caller,
                  (double)sweep->scenarios.shape.n_cells * (double)n);
  return sirs_new_table(sweep, table, n);
}

static void report(const sirs_call *call, const sirs_sweep *sweep) {
  size_t cell = 0;
  sirs_report_sweep(call->caller, sweep);
  if (sirs_sweep_noted(sweep, SIRS_DOSES_LOWER_PROTECTION, &cell))
    sirs_warn_of_lowering(call->caller,
                          sirs_scenario_text(&sweep->scenarios, cell));
}

void sirs_command_endemic_level(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(call, SIRS_FOR_EQUILIBRIUM, NEEDS_R0);
  sirs_sweep sweep = {.inquiry = &sirs_ask_endemic_level,
                      .scenarios = sirs_build_scenarios(&request)};
  const sirs_model *model = &sweep.scenarios.base.model;
  if (call->n_outputs > 1)
    call->outputs[1] = new_parts(call, &sweep, SIRS_ENDEMIC_BY_CLASS,
                                 sirs_solver_n_classes(model));
  if (call->n_outputs > 2)
    call->outputs[2] =
        new_parts(call, &sweep, SIRS_ENDEMIC_BY_GROUP, model->groups.n);
  call->outputs[0] = sirs_new_answer(&request, &sweep);
  sirs_run(call->caller, sirs_sweep_task(&sweep));
  report(call, &sweep);
}

void sirs_command_stability(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(call, SIRS_FOR_EQUILIBRIUM, NEEDS_R0);
  sirs_sweep sweep = {.inquiry = &sirs_ask_stability,
                      .scenarios = sirs_build_scenarios(&request)};
  if (call->n_outputs > 1)
    call->outputs[1] =
        sirs_new_like_answer(&request, &sweep, SIRS_STABILITY_PERIOD);
  call->outputs[0] = sirs_new_answer(&request, &sweep);
  sirs_run(call->caller, sirs_sweep_task(&sweep));
  report(call, &sweep);
}
