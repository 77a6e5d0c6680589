/* sirs_fit_waning. */
#include "mex/report/fit.h"
#include "mex/check/ageing.h"
#include "mex/commands/commands.h"
#include "mex/host/run.h"
#include "mex/report/failure.h"
#include "mex/report/model.h"

/* Any fit is worth the thread that lets Ctrl-C through. */
static const double seconds_a_fit = 1;

typedef struct {
  sirs_fit_setup setup;
  sirs_fit fit;
  double *fitted;
  sirs_fit_draws draws; /* none, if only the model is asked for */
  mxArray *drawn[SIRS_FIT_N];
  sirs_status status;
} fit_job;

static void parse(sirs_call *call) {
  sirs_series_parse(call);
  if (sirs_call_has(call, OPTION_RATES) ||
      sirs_call_has(call, OPTION_FRACTIONS))
    SIRS_REFUSE(call, "rates and fractions cannot be fitted; for classes that "
                      "differ, name a \"distribution\"");
}

static void run_fit(void *context, sirs_cancel_flag cancel) {
  fit_job *job = context;
  job->status =
      sirs_fit_estimate(&job->setup.problem, cancel, &job->fit, job->fitted);
  if (job->status == SIRS_OK && job->draws.n > 0)
    job->status =
        sirs_fit_draw(&job->setup.problem, &job->fit, cancel, &job->draws);
}

static void solve(const sirs_call *call, fit_job *job) {
  const sirs_fit_problem *problem = &job->setup.problem;
  job->fitted = mxCalloc(problem->n_rows, sizeof *job->fitted);
  job->draws.seed = job->setup.seed;
  job->draws.n = call->n_outputs > 1 ? job->setup.n_draws : 0;
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    if (job->draws.n > 0 && sirs_fit_has(problem->fitted, j)) {
      job->drawn[j] = sirs_new_matrix(job->draws.n, 1);
      job->draws.value[j] = mxGetPr(job->drawn[j]);
    }
  sirs_run(call->caller, (sirs_task){.work = run_fit,
                                     .context = job,
                                     .seconds = seconds_a_fit,
                                     .max_threads = 1});
}

static void report(const sirs_request *request, const fit_job *job) {
  const sirs_call *call = request->call;
  const sirs_fit_problem *problem = &job->setup.problem;
  sirs_check_status(call->caller, job->status, &problem->model, "");
  sirs_fit_warn(call, problem, &job->fit);

  mxArray *estimates[SIRS_FIT_N];
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    estimates[j] = sirs_fit_applies(problem, j)
                       ? mxCreateDoubleScalar(job->fit.best.value[j])
                       : NULL;
  call->outputs[0] =
      sirs_model_with(request, SIRS_FIT_N, sirs_fit_options, estimates);
  if (call->n_outputs < 2)
    return;
  call->outputs[1] = sirs_fit_struct(call, &job->setup.series, problem,
                                     &job->fit, job->fitted);
  sirs_add_field(
      call->outputs[1], "draws",
      sirs_model_with(request, SIRS_FIT_N, sirs_fit_options, job->drawn));
}

void sirs_command_fit_waning(sirs_call *call) {
  parse(call);
  const sirs_request request =
      sirs_check(call, SIRS_FOR_CURVE, NEEDS_ONE_SCENARIO | NEEDS_NO_SHAPE);
  fit_job job = {.setup = sirs_build_fit(&request)};
  solve(call, &job);
  report(&request, &job);
  sirs_check_fitted_ageing(call, &request.groups,
                           job.fit.best.value[SIRS_FIT_OMEGA]);
}
