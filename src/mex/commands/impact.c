/* sirs_impact.  A third output is the setting, for printing and drawing. */
#include "mex/report/impact.h"
#include "mex/commands/commands.h"
#include "mex/report/setting.h"
#include "mex/scenario/build.h"

void sirs_command_impact(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(call, SIRS_FOR_DYNAMICS, NEEDS_R0);
  SIRS_CLEANUP(sirs_impact_job_free)
  sirs_impact_job job = {.sweep = {.inquiry = &sirs_ask_impact,
                                   .scenarios = sirs_build_scenarios(&request)},
                         .context.horizon = sirs_build_horizon(call)};
  sirs_prepare_impact(call->caller, &job,
                      call->n_outputs > 1 ? SIRS_WITH_DETAILS
                                          : SIRS_SHARES_ALONE);
  call->outputs[0] = sirs_new_answer(&request, &job.sweep);
  sirs_run(call->caller, sirs_sweep_task(&job.sweep));

  mxArray *details = sirs_report_impact(call, &job);
  if (call->n_outputs > 1)
    call->outputs[1] = details;
  if (call->n_outputs > 2)
    call->outputs[2] =
        sirs_setting_struct(&request, &request.calendar, job.context.horizon);
}
