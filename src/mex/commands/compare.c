/* sirs_compare.  Its outputs are those of sirs_impact, with a row for each plan
   in each scenario and the plans changing fastest, and with each plan's
   setting. A fourth is the name of any CSV file.  Octave makes the totals of
   them. */
#include "mex/check/names.h"
#include "mex/check/plans.h"
#include "mex/commands/commands.h"
#include "mex/report/impact.h"
#include "mex/report/setting.h"
#include "mex/scenario/build.h"

static mxArray *plan_struct(const sirs_named_plan *plan, sirs_horizon horizon) {
  mxArray *setting =
      sirs_setting_struct(&plan->request, &plan->request.calendar, horizon);
  sirs_add_field(setting, "name", mxCreateString(plan->name));
  return setting;
}

/* Returns the plans' settings, in a cell. */
static mxArray *add_plans(const sirs_request *request, sirs_impact_job *job) {
  const size_t n_plans = sirs_count_plans(request->call);
  /* Each plan's setting holds a copy of the sweep, so this cannot wait. */
  sirs_check_impact_size(request->call->caller, job, SIRS_WITH_WEEKS, n_plans);
  sirs_proposal *proposal = mxCalloc(n_plans, sizeof *proposal);
  const char **name = mxCalloc(n_plans, sizeof *name);
  sirs_named_plan *plan = mxCalloc(1, sizeof *plan);
  mxArray *settings = mxCreateCellMatrix(1, (mwSize)n_plans);
  for (size_t n = 0; n < n_plans; n++) {
    sirs_check_plan(request, n, plan);
    proposal[n] = (sirs_proposal){
        sirs_build_scenarios(&plan->request).base.policy, plan->uptake, false};
    name[n] = plan->name;
    mxSetCell(settings, (mwIndex)n, plan_struct(plan, job->context.horizon));
  }
  sirs_check_distinct(request->call, "plans", name, n_plans);
  sirs_scenarios_propose(&job->sweep.scenarios, n_plans, proposal);
  job->sweep.scenarios.name = name;
  return settings;
}

void sirs_command_compare(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(call, SIRS_FOR_DYNAMICS, NEEDS_R0);
  SIRS_CLEANUP(sirs_impact_job_free)
  sirs_impact_job job = {.sweep = {.inquiry = &sirs_ask_impact,
                                   .scenarios = sirs_build_scenarios(&request)},
                         .context.horizon = sirs_build_horizon(call)};
  const char *file = sirs_call_has(call, OPTION_CSV)
                         ? sirs_read_name(call, "csv, the name of a file,",
                                          call->value[OPTION_CSV].array)
                         : "";
  mxArray *settings = add_plans(&request, &job);
  sirs_prepare_impact(call->caller, &job, SIRS_WITH_WEEKS);
  call->outputs[0] = sirs_new_table(&job.sweep, SIRS_ANSWER, 1);
  sirs_run(call->caller, sirs_sweep_task(&job.sweep));

  mxArray *details = sirs_report_impact(call, &job);
  if (call->n_outputs > 1)
    call->outputs[1] = details;
  if (call->n_outputs > 2)
    call->outputs[2] = settings;
  if (call->n_outputs > 3)
    call->outputs[3] = mxCreateString(file);
}
