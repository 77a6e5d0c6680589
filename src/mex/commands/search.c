/* sirs_best_campaigns.  A third output is the setting, as for sirs_impact. */
#include "mex/report/search.h"
#include "mex/commands/commands.h"
#include "mex/report/failure.h"
#include "mex/report/impact.h"
#include "mex/report/setting.h"
#include "mex/scenario/build.h"
#include "mex/scenario/search.h"
#include "mex/sweep/search.h"

static void check_status(const sirs_call *call, const sirs_search_job *job,
                         const sirs_search_setup *setup) {
  const sirs_trials *trials = &job->search.trials;
  const size_t failed = job->search.failed;
  const char *where =
      job->status == SIRS_TOO_MANY_OBSERVED || failed > 0
          ? sirs_scenario_text(&setup->scenarios, setup->cell[failed])
          : "";
  sirs_check_observed(call, &trials->scenario[failed].model,
                      trials->baseline[failed].outcome.severity, 1, where);
  sirs_check_status(call->caller, job->status, &trials->model, where);
}

/* Returns the share that the best plan averts in each scenario. */
static mxArray *report_impact(const sirs_request *request, sirs_call *call,
                              const sirs_search *search,
                              sirs_scenarios scenarios) {
  sirs_dates dates[SIRS_MAX_GROUPS];
  const sirs_proposal best =
      sirs_trial_proposal(&search->trials, &search->best, dates);
  sirs_scenarios_propose(&scenarios, 1, &best);
  SIRS_CLEANUP(sirs_impact_job_free)
  sirs_impact_job job = {
      .sweep = {.inquiry = &sirs_ask_impact, .scenarios = scenarios},
      .context.horizon = search->trials.horizon};
  sirs_prepare_impact(call->caller, &job,
                      call->n_outputs > 1 ? SIRS_WITH_DETAILS
                                          : SIRS_SHARES_ALONE);
  mxArray *averted = sirs_new_answer(request, &job.sweep);
  sirs_run(call->caller, sirs_sweep_task(&job.sweep));
  mxArray *details = sirs_report_impact(call, &job);
  if (call->n_outputs > 1)
    call->outputs[1] = details;
  if (call->n_outputs > 2)
    call->outputs[2] = sirs_setting_struct(request, &best.policy.calendar,
                                           search->trials.horizon);
  return averted;
}

static void free_job(sirs_search_job *job) {
  sirs_search_free(&job->search);
  for (size_t n = 0; n < job->search.trials.n_scenarios; n++)
    sirs_baseline_free(&job->search.trials.baseline[n]);
}

void sirs_command_best_campaigns(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(call, SIRS_FOR_SEARCH, NEEDS_R0);
  const sirs_search_setup setup = sirs_build_search(&request);
  SIRS_CLEANUP(free_job)
  sirs_search_job job = {.search = setup.search,
                         .n_threads = sirs_count_cores()};
  sirs_run(call->caller, sirs_search_task(&job));

  check_status(call, &job, &setup);
  mxArray *averted =
      report_impact(&request, call, &job.search, setup.scenarios);
  sirs_warn_of_search(call->caller, &job.search);
  call->outputs[0] = sirs_best_struct(&job.search, &setup, averted);
}
