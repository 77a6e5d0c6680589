/* sirs_ladder and sirs_dfe, which return a ladder level by level. */
#include "core/ladder/ladder_spell.h"
#include "core/plan/solver.h"
#include "mex/commands/commands.h"
#include "mex/host/run.h"
#include "mex/report/failure.h"
#include "mex/scenario/build.h"

typedef struct ladder_job {
  sirs_scenario scenario;
  size_t n_classes;
  sirs_status (*tabulate)(const struct ladder_job *job, sirs_solver *solver);
  sirs_status status;
  double *rate, *susceptibility;                 /* sirs_ladder */
  double *s, *r, *eta, *Rv, *supply, *occupancy; /* sirs_dfe */
} ladder_job;

static sirs_status tabulate_ladder(const ladder_job *job, sirs_solver *solver) {
  const sirs_ladder *ladder = &solver->ladder;
  for (size_t j = 0; j < ladder->k && !sirs_is_cancelled(solver->cancel); j++)
    for (size_t l = 0; l < job->n_classes; l++) {
      job->rate[j * job->n_classes + l] = 1 / sirs_ladder_stay(ladder, l, j);
      if (job->susceptibility != NULL)
        job->susceptibility[j * job->n_classes + l] =
            sirs_ladder_susceptibility(ladder, l, j);
    }
  return SIRS_OK;
}

static sirs_status tabulate_dfe(const ladder_job *job, sirs_solver *solver) {
  const sirs_status status = sirs_solver_follow(solver, &job->scenario.policy);
  if (status != SIRS_OK)
    return status;
  const size_t k = job->scenario.model.k;
  const double uptake = sirs_model_mean_uptake(&job->scenario.model);
  for (size_t l = 0; l < job->n_classes && !sirs_is_cancelled(solver->cancel);
       l++) {
    const double share = solver->classes.share[l];
    double supply = 0;
    sirs_ladder_disease_free(
        &(sirs_dosed_ladder){&solver->ladder, l, &solver->plan.dosing[l]},
        job->scenario.model.mu, &supply, job->occupancy);
    for (size_t j = 0; j < k; j++)
      job->r[j * job->n_classes + l] = share * uptake * job->occupancy[j];
    job->s[l] = share * sirs_leaky(uptake, job->occupancy[k]);
  }
  sirs_solver_eta(solver, job->eta);
  *job->Rv = solver->plan.Rv;
  *job->supply = sirs_doses_used(uptake, solver->plan.totals.supply);
  return SIRS_OK;
}

static void work(void *context, sirs_cancel_flag cancel) {
  ladder_job *job = context;
  sirs_solver *solver = sirs_solver_alloc(&job->scenario.model, cancel);
  job->status =
      solver ? sirs_solver_set(solver, &job->scenario.model) : SIRS_NO_MEMORY;
  if (job->status == SIRS_OK)
    job->status = job->tabulate(job, solver);
  sirs_solver_free(solver);
}

/* For a result of n_tables, each with a row a class and a column a step. */
static ladder_job build_job(const sirs_request *request, size_t n_tables) {
  ladder_job job = {.scenario = sirs_build_scenario(request)};
  job.n_classes = sirs_solver_n_classes(&job.scenario.model);
  sirs_check_size(request->call->caller, (double)(n_tables * job.n_classes) *
                                             (double)job.scenario.model.k);
  return job;
}

static void run_job(const sirs_call *call, ladder_job *job) {
  sirs_run(call->caller,
           (sirs_task){.work = work,
                       .context = job,
                       .seconds = sirs_solver_seconds(&job->scenario.model),
                       .max_threads = 1});
  sirs_check_status(call->caller, job->status, &job->scenario.model, "");
}

void sirs_command_ladder(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request =
      sirs_check(call, SIRS_FOR_MODEL, NEEDS_ONE_SCENARIO | NEEDS_LADDER);
  ladder_job job = build_job(&request, call->n_outputs > 1 ? 2 : 1);
  job.tabulate = tabulate_ladder;
  call->outputs[0] = sirs_new_matrix(job.n_classes, job.scenario.model.k);
  job.rate = mxGetPr(call->outputs[0]);
  if (call->n_outputs > 1) {
    call->outputs[1] = sirs_new_matrix(job.n_classes, job.scenario.model.k);
    job.susceptibility = mxGetPr(call->outputs[1]);
  }
  run_job(call, &job);
}

void sirs_command_dfe(sirs_call *call) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(
      call, SIRS_FOR_THRESHOLD, NEEDS_R0 | NEEDS_ONE_SCENARIO | NEEDS_LADDER);
  ladder_job job = build_job(&request, 2);
  const size_t n = job.n_classes, k = job.scenario.model.k;
  mxArray *dfe = sirs_new_struct();
  job.tabulate = tabulate_dfe;
  job.s = sirs_add_field(dfe, "s", sirs_new_matrix(n, 1));
  job.r = sirs_add_field(dfe, "r", sirs_new_matrix(n, k));
  job.eta = sirs_add_field(dfe, "eta", sirs_new_matrix(n, k));
  job.Rv = sirs_add_field(dfe, "Rv", sirs_new_matrix(1, 1));
  job.supply = sirs_add_field(dfe, "supply", sirs_new_matrix(1, 1));
  job.occupancy = mxCalloc(k + 1, sizeof(double));
  run_job(call, &job);
  call->outputs[0] = dfe;
}
