/* sirs_simulate.  A third output names the method, for the tests. */
#include "core/impact/settled.h"
#include "mex/commands/commands.h"
#include "mex/host/progress.h"
#include "mex/host/run.h"
#include "mex/report/failure.h"
#include "mex/report/no_effect.h"
#include "mex/report/simulation.h"
#include "mex/scenario/experiment.h"

/* Any long run is worth the thread that lets Ctrl-C through. */
static const double long_run_seconds = 1;

typedef struct {
  sirs_experiment experiment;
  double peak_factor; /* of the forcing, as far as it is known */
  sirs_settled settled;
  sirs_simulation *simulation;
  sirs_status status;
  double rollout_error;
  sirs_progress progress;
} simulation_job;

static void show_progress(double done, void *context) {
  sirs_progress_update(&((simulation_job *)context)->progress, done);
}

/* A settled start needs the long run before it, and so does a severity that
 * follows from what was observed. */
static bool needs_long_run(const sirs_experiment *e) {
  return e->initial == SIRS_FROM_RUN ||
         e->scenario.model.groups.observed != NULL;
}

static sirs_status settle(simulation_job *job, sirs_experiment *e,
                          sirs_cancel_flag cancel) {
  const bool is_settled = e->initial == SIRS_FROM_RUN,
             has_observed = e->scenario.model.groups.observed != NULL;
  sirs_experiment sequel = *e;
  sequel.is_for_means = !is_settled;
  sequel.last = is_settled ? e->last : INFINITY;
  sequel.awaits_boosters =
      is_settled && sirs_policy_has_boosters(&e->scenario.policy);
  sirs_status status = sirs_settled_find(
      &job->settled, &sequel, job->peak_factor,
      (sirs_run_options){.cancel = cancel,
                         .strictness = has_observed ? 1 : SIRS_NO_STRICTNESS});
  sirs_settled_lend_severity(&job->settled, &e->scenario.model);
  if (status != SIRS_OK || !is_settled)
    return status;
  status = sirs_settled_seek_heaviest(&job->settled);
  sirs_starts_place(&(sirs_starts){&job->settled, NULL}, e);
  return status;
}

static void set_up(void *context, sirs_cancel_flag cancel) {
  simulation_job *job = context;
  sirs_experiment e = job->experiment;
  /* Before the first time, the current programme is in force. */
  e.start = e.is_change ? fmax(e.start, e.first) : e.start;
  sirs_simulation_free(job->simulation);
  job->simulation = NULL;
  job->status = needs_long_run(&e) ? settle(job, &e, cancel) : SIRS_OK;
  if (job->status == SIRS_OK)
    job->status = sirs_simulation_alloc(&e, cancel, &job->simulation);
}

static void free_job(simulation_job *job) {
  sirs_simulation_free(job->simulation);
  sirs_settled_free(&job->settled);
}

/* The plan and the initial state, which can take long. */
static void prepare(const sirs_call *call, simulation_job *job) {
  const sirs_model *model = &job->experiment.scenario.model;
  job->progress = sirs_progress_begin(call->caller);
  job->experiment.progress = show_progress;
  job->experiment.context = job;
  sirs_run(call->caller,
           (sirs_task){.work = set_up,
                       .context = job,
                       .seconds = needs_long_run(&job->experiment)
                                      ? long_run_seconds
                                      : sirs_solver_seconds(model),
                       .max_threads = 1});
  sirs_check_observed(call, model, job->settled.long_run.severity, 1, "");
  sirs_check_status(call->caller, job->status, model, "");
}

/* On Octave's own thread, since a forcing may be a function of the user's. */
static void record(const sirs_call *call, simulation_job *job,
                   const sirs_trajectory *trajectory) {
  sirs_status status = SIRS_OK;
  while ((status = sirs_trajectory_record(trajectory, job->simulation,
                                          &job->rollout_error)) ==
         SIRS_OUTGROWN) {
    job->peak_factor = job->simulation->peak_factor;
    prepare(call, job);
  }
  sirs_progress_end(&job->progress);
  sirs_check_status(call->caller, status, &job->experiment.scenario.model, "");
}

void sirs_command_simulate(sirs_call *call) {
  sirs_parse(call, 0);
  sirs_request request =
      sirs_check(call, SIRS_FOR_DYNAMICS, NEEDS_R0 | NEEDS_ONE_SCENARIO);
  SIRS_CLEANUP(free_job)
  simulation_job job = {.experiment = sirs_build_experiment(&request)};

  sirs_trajectory trajectory;
  prepare(call, &job);
  call->outputs[0] = sirs_new_solution(call, job.simulation, &trajectory);
  record(call, &job, &trajectory);

  sirs_warn_of_no_effect(
      call, &job.experiment,
      trajectory.tally[SIRS_DOSES][job.experiment.n_times - 1]);
  sirs_warn_of_trajectory(call, job.simulation, &trajectory, job.rollout_error);
  if (call->n_outputs > 1)
    call->outputs[1] = sirs_steps_struct(job.simulation);
  if (call->n_outputs > 2)
    call->outputs[2] = sirs_method_name(job.simulation);
}
