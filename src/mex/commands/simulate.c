/* sirs_simulate.  A third output names the method, for the tests. */
#include "mex/commands/commands.h"
#include "mex/host/progress.h"
#include "mex/host/run.h"
#include "mex/report/failure.h"
#include "mex/report/no_effect.h"
#include "mex/report/simulation.h"
#include "mex/scenario/experiment.h"

typedef struct {
  sirs_experiment experiment;
  sirs_simulation *simulation;
  sirs_status status;
  double rollout_error;
  sirs_progress progress;
} simulation_job;

static void show_progress(double done, void *context) {
  sirs_progress_update(&((simulation_job *)context)->progress, done);
}

static void set_up(void *context, sirs_cancel_flag cancel) {
  simulation_job *job = context;
  job->status =
      sirs_simulation_alloc(&job->experiment, cancel, &job->simulation);
}

static void free_job(simulation_job *job) {
  sirs_simulation_free(job->simulation);
}

/* The plan and the initial state, which can take long. */
static void prepare(const sirs_call *call, simulation_job *job) {
  const sirs_model *model = &job->experiment.scenario.model;
  job->progress = sirs_progress_begin(call->caller);
  job->experiment.progress = show_progress;
  job->experiment.context = job;
  sirs_run(call->caller, (sirs_task){.work = set_up,
                                     .context = job,
                                     .seconds = sirs_solver_seconds(model),
                                     .max_threads = 1});
  sirs_check_status(call->caller, job->status, model, "");
}

/* On Octave's own thread, since a forcing may be a function of the user's. */
static void record(const sirs_call *call, simulation_job *job,
                   const sirs_trajectory *trajectory) {
  const sirs_status status =
      sirs_trajectory_record(trajectory, job->simulation, &job->rollout_error);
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
