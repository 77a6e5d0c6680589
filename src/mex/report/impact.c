#include "mex/report/impact.h"

#include "mex/report/impact_warnings.h"
#include "mex/report/simulation.h"

static const double weeks_a_year = 365. / 7;

static void add_table(sirs_impact_job *job, mxArray *parent, const char *name,
                      sirs_run_id run, size_t table, size_t n_columns) {
  sirs_add_field(
      parent, name,
      sirs_new_table(&job->sweep, sirs_table_of_run(run, table), n_columns));
}

static mxArray *new_run(sirs_impact_job *job, sirs_run_id run, size_t n_weeks) {
  static const sirs_tally order[] = {SIRS_INFECTIONS, SIRS_BURDEN, SIRS_DOSES};
  mxArray *result = sirs_new_struct(), *groups = sirs_new_struct();
  for (size_t n = 0; n < SIRS_N_TALLIES; n++) {
    const char *name = sirs_tally_names[order[n]];
    add_table(job, result, name, run, (size_t)SIRS_RUN_MEANS + order[n], 1);
    add_table(job, groups, name, run, (size_t)SIRS_RUN_OF_GROUPS + order[n],
              job->sweep.scenarios.base.model.groups.n);
  }
  if (n_weeks > 0) {
    add_table(job, result, "share_by_week", run, SIRS_RUN_WEEKLY, n_weeks);
  } else {
    add_table(job, result, "highest", run, SIRS_RUN_HIGHEST, 1);
    add_table(job, result, "lowest", run, SIRS_RUN_LOWEST, 1);
  }
  add_table(job, result, "period", run, SIRS_RUN_PERIOD, 1);
  sirs_add_field(result, "groups", groups);
  return result;
}

static size_t count_weeks(const sirs_impact_job *job,
                          sirs_impact_detail detail) {
  const double years = job->context.horizon.years;
  return detail == SIRS_WITH_WEEKS
             ? sirs_count_bins(isinf(years) ? 1 : years, SIRS_WEEKS_A_YEAR)
             : 0;
}

void sirs_check_impact_size(const char *caller, const sirs_impact_job *job,
                            sirs_impact_detail detail, size_t n_plans) {
  const sirs_scenarios *scenarios = &job->sweep.scenarios;
  const sirs_groups *groups = &scenarios->base.model.groups;
  const size_t per_run = detail == SIRS_SHARES_ALONE
                             ? 3 + (groups->observed ? groups->n : 0)
                             : SIRS_N_RUN_TABLES + count_weeks(job, detail) +
                                   (SIRS_N_TALLIES + 1) * groups->n;
  sirs_check_size(caller, (double)scenarios->shape.n_cells * (double)n_plans *
                              SIRS_N_RUNS * (double)per_run);
}

void sirs_prepare_impact(const char *caller, sirs_impact_job *job,
                         sirs_impact_detail detail) {
  sirs_check_impact_size(caller, job, detail, 1);
  const bool wants_details = detail != SIRS_SHARES_ALONE;
  const size_t n_weeks = count_weeks(job, detail);
  sirs_sweep *sweep = &job->sweep;
  const size_t n_cells = sweep->scenarios.shape.n_cells;
  const sirs_groups *groups = &sweep->scenarios.base.model.groups;
  sweep->context = &job->context;
  job->context.wants_traces = detail == SIRS_WITH_DETAILS && n_cells == 1;
  sirs_new_table(sweep, SIRS_AVERTED_BY_START, 2);
  mxArray *severity = wants_details || groups->observed
                          ? sirs_new_table(sweep, SIRS_SEVERITIES, groups->n)
                          : NULL;
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++) {
    sirs_new_table(sweep, sirs_table_of_run(run, SIRS_RUN_YEARS), 2);
    job->result[run] = wants_details ? new_run(job, run, n_weeks) : NULL;
  }
  if (!wants_details)
    return;
  sirs_add_field(job->result[SIRS_DOSED_RUN], "doses_per_averted",
                 sirs_new_table(sweep, SIRS_DOSES_PER_AVERTED, 1));
  sirs_add_field(job->result[SIRS_DOSED_RUN], "severity", severity);
}

static double first_cell(const sirs_impact_job *job, sirs_run_id run,
                         size_t table) {
  return *job->sweep.table[sirs_table_of_run(run, table)].data;
}

/* A steady state is a year at one level. */
static void add_curve(const sirs_impact_job *job, sirs_run_id run) {
  const sirs_horizon horizon = job->context.horizon;
  sirs_trace trace =
      job->context.trace[job->context.is_unchanged ? SIRS_BASELINE_RUN : run];
  sirs_trace_point steady[2];
  if (job->context.wants_traces && trace.n_runs == 0) {
    steady[0] = steady[1] =
        (sirs_trace_point){first_cell(job, run, SIRS_RUN_HIGHEST), 0};
    steady[1].burden =
        first_cell(job, run, (size_t)SIRS_RUN_MEANS + SIRS_BURDEN);
    trace = (sirs_trace){.n = 2, .n_runs = 1, .years = 1, .point = steady};
  }
  const size_t n = trace.n;
  double *t = sirs_add_field(job->result[run], "t", sirs_new_matrix(n, n > 0));
  double *prevalence =
      sirs_add_field(job->result[run], "prevalence", sirs_new_matrix(n, n > 0));
  double *weekly =
      sirs_add_field(job->result[run], "weekly", sirs_new_matrix(n, n > 0));
  for (size_t i = 0; i < n; i++) {
    const size_t before = i > 0 ? i - 1 : i, after = i + 1 < n ? i + 1 : i;
    const double weeks =
        weeks_a_year * trace.years * (double)(after - before) / (double)(n - 1);
    t[i] = (isfinite(horizon.years) ? horizon.start : 0) +
           trace.years * (double)i / (double)(n - 1);
    prevalence[i] = trace.point[i].prevalence / (double)trace.n_runs;
    weekly[i] = (trace.point[after].burden - trace.point[before].burden) /
                weeks / (double)trace.n_runs;
  }
  /* The slope at either end is really that half a step inside, which would
     leave a kink where a cycle is drawn twice. */
  if (n > 2) {
    weekly[0] = fmax(2 * weekly[0] - weekly[1], 0);
    weekly[n - 1] = fmax(2 * weekly[n - 1] - weekly[n - 2], 0);
  }
}

mxArray *sirs_report_impact(const sirs_call *call, sirs_impact_job *job) {
  sirs_check_impact(call, &job->sweep);
  if (job->result[SIRS_DOSED_RUN] == NULL)
    return NULL;
  const bool has_weeks =
      job->sweep.table[sirs_table_of_run(SIRS_DOSED_RUN, SIRS_RUN_WEEKLY)]
          .n_columns > 0;
  for (sirs_run_id run = 0; !has_weeks && run < SIRS_N_RUNS; run++)
    add_curve(job, run);
  sirs_add_field(job->result[SIRS_DOSED_RUN], "baseline",
                 job->result[SIRS_BASELINE_RUN]);
  return job->result[SIRS_DOSED_RUN];
}

void sirs_impact_job_free(sirs_impact_job *job) {
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++)
    sirs_trace_clear(&job->context.trace[run]);
}
