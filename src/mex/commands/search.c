/* sirs_best_campaigns.  A third output is the setting, as for sirs_impact. */
#include "mex/report/search.h"
#include "mex/commands/commands.h"
#include "mex/report/failure.h"
#include "mex/report/impact.h"
#include "mex/report/setting.h"
#include "mex/scenario/build.h"
#include "mex/sweep/search.h"

/* Each is a long run of its own. */
static const double most_plans = 5000;

static sirs_search build_search(const sirs_request *request) {
  const sirs_call *call = request->call;
  const sirs_search search = {
      .trials = {.model = sirs_build_scenario(request).model,
                 .every = request->calendar.every,
                 .rollout = request->calendar.rollout,
                 .count = sirs_call_whole(call, OPTION_COUNT),
                 .current = request->current,
                 .horizon = sirs_build_horizon(call)},
      .supply = sirs_call_has(call, OPTION_SUPPLY)
                    ? sirs_call_number(call, OPTION_SUPPLY)
                    : INFINITY};
  const double n_plans = sirs_dates_grid_size(&search.trials);
  if (n_plans > most_plans)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "the grid of dates would have %.0f plans, and the limit is 5000; "
              "lower every or count",
              n_plans);
  return search;
}

static void report_impact(const sirs_request *request, sirs_call *call,
                          const sirs_search *search) {
  sirs_dates dates[SIRS_MAX_GROUPS];
  const sirs_scenario best =
      sirs_trial_scenario(&search->trials, &search->best, dates);
  SIRS_CLEANUP(sirs_impact_job_free)
  sirs_impact_job job = {
      .sweep = {.inquiry = &sirs_ask_impact,
                .scenarios = {.base = best, .shape.n_cells = 1}},
      .context.horizon = search->trials.horizon};
  sirs_prepare_impact(call->caller, &job, call->n_outputs > 1);
  sirs_run(call->caller, sirs_sweep_task(&job.sweep));
  mxArray *details = sirs_report_impact(call, &job);
  if (call->n_outputs > 1)
    call->outputs[1] = details;
  if (call->n_outputs > 2)
    call->outputs[2] = sirs_setting_struct(request, &best.policy.calendar,
                                           search->trials.horizon);
}

static void free_job(sirs_search_job *job) {
  sirs_search_free(&job->search);
  sirs_baseline_free(&job->baseline);
}

void sirs_command_best_campaigns(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request =
      sirs_check(call, SIRS_FOR_SEARCH, NEEDS_R0 | NEEDS_ONE_SCENARIO);
  SIRS_CLEANUP(free_job)
  sirs_search_job job = {.search = build_search(&request),
                         .n_threads = sirs_count_cores()};
  sirs_run(call->caller, sirs_search_task(&job));

  sirs_check_observed(call, &job.search.trials.model,
                      job.baseline.outcome.severity, 1, "");
  sirs_check_status(call->caller, job.status, &job.search.trials.model, "");
  report_impact(&request, call, &job.search);
  sirs_warn_of_search(call->caller, &job.search);
  call->outputs[0] = sirs_best_struct(&job.search);
}
