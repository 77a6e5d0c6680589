#include "mex/report/impact.h"

#include "mex/report/failure.h"
#include "mex/report/simulation.h"

static const double weeks_a_year = 365. / 7;

static const char *run_words(const sirs_impact_job *job, sirs_run_id run) {
  if (sirs_policy_has_current(&job->sweep.scenarios.base.policy))
    return run == SIRS_DOSED_RUN ? "under the new plan"
                                 : "under the current programme";
  return run == SIRS_DOSED_RUN ? "with doses" : "without doses";
}

static void add_table(sirs_impact_job *job, mxArray *parent, const char *name,
                      sirs_run_id run, size_t table, size_t n_columns) {
  sirs_add_field(
      parent, name,
      sirs_new_table(&job->sweep, sirs_table_of_run(run, table), n_columns));
}

static mxArray *new_run(sirs_impact_job *job, sirs_run_id run) {
  static const sirs_tally order[] = {SIRS_INFECTIONS, SIRS_BURDEN, SIRS_DOSES};
  mxArray *result = sirs_new_struct(), *groups = sirs_new_struct();
  for (size_t n = 0; n < SIRS_N_TALLIES; n++) {
    const char *name = sirs_tally_names[order[n]];
    add_table(job, result, name, run, (size_t)SIRS_RUN_MEANS + order[n], 1);
    add_table(job, groups, name, run, (size_t)SIRS_RUN_OF_GROUPS + order[n],
              job->sweep.scenarios.base.model.groups.n);
  }
  add_table(job, result, "highest", run, SIRS_RUN_HIGHEST, 1);
  add_table(job, result, "lowest", run, SIRS_RUN_LOWEST, 1);
  add_table(job, result, "period", run, SIRS_RUN_PERIOD, 1);
  sirs_add_field(result, "groups", groups);
  return result;
}

void sirs_prepare_impact(const char *caller, sirs_impact_job *job,
                         bool wants_details) {
  sirs_sweep *sweep = &job->sweep;
  const size_t n_cells = sweep->scenarios.shape.n_cells;
  const sirs_groups *groups = &sweep->scenarios.base.model.groups;
  const size_t per_run = SIRS_N_RUN_TABLES + (SIRS_N_TALLIES + 1) * groups->n;
  sirs_check_size(caller,
                  (double)n_cells * SIRS_N_RUNS *
                      (double)(wants_details
                                   ? per_run
                                   : 3 + (groups->observed ? groups->n : 0)));
  sweep->context = &job->context;
  job->context.wants_traces = wants_details && n_cells == 1;
  sirs_new_table(sweep, SIRS_AVERTED_BY_START, 2);
  mxArray *severity = wants_details || groups->observed
                          ? sirs_new_table(sweep, SIRS_SEVERITIES, groups->n)
                          : NULL;
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++) {
    sirs_new_table(sweep, sirs_table_of_run(run, SIRS_RUN_YEARS), 2);
    job->result[run] = wants_details ? new_run(job, run) : NULL;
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
    trace = (sirs_trace){2, 1, 1, steady};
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
}

/* Whether either run has a note, and the first that does. */
static bool find_note(const sirs_sweep *sweep, size_t note, sirs_run_id *run,
                      size_t *cell) {
  for (*run = 0; *run < SIRS_N_RUNS; (*run)++)
    if (sirs_sweep_noted(sweep, note + *run, cell))
      return true;
  return false;
}

static void warn_of_irregular(const char *caller, const sirs_impact_job *job) {
  const sirs_sweep *sweep = &job->sweep;
  sirs_run_id run = 0;
  size_t cell = 0;
  if (!find_note(sweep, SIRS_NEVER_REPEATS, &run, &cell))
    return;
  const double *years =
      sweep->table[sirs_table_of_run(run, SIRS_RUN_YEARS)].data + cell;
  const bool is_window = isfinite(job->context.horizon.years);
  sirs_warn(caller, "sirs:irregular",
            "%s, the long run never repeats%s; %s, and the share averted is "
            "good to about 0.005",
            run_words(job, is_window ? SIRS_BASELINE_RUN : run),
            sirs_cell_text(sweep, cell),
            is_window
                ? "the results are means over many starting years, of which "
                  "any one can differ widely"
                : sirs_text("its means are over the years %.0f to %.0f",
                            years[0], years[sweep->scenarios.shape.n_cells]));
}

static void warn(const char *caller, const sirs_impact_job *job) {
  const sirs_sweep *sweep = &job->sweep;
  sirs_run_id run = 0;
  size_t cell = 0;
  if (sirs_sweep_noted(sweep, SIRS_LOWERS_PROTECTION, &cell))
    sirs_warn_of_lowering(caller, sirs_cell_text(sweep, cell));
  if (find_note(sweep, SIRS_HAS_DEEP_TROUGH, &run, &cell))
    sirs_warn(caller, "sirs:deep-trough",
              "%s, prevalence falls below 1e-9%s, where a real "
              "population would lose the "
              "disease until it came back from outside; give \"imports\", such "
              "as 1e-3",
              run_words(job, run), sirs_cell_text(sweep, cell));
  warn_of_irregular(caller, job);
  if (sirs_sweep_noted(sweep, SIRS_IS_UNRESOLVED, &cell))
    sirs_warn(caller, "sirs:sensitive",
              "this epidemic magnifies small differences%s, so that following "
              "the rollout "
              "twice as finely still moves its burden by over 0.1%%; count "
              "fewer years, or the long run",
              sirs_cell_text(sweep, cell));
  if (sirs_sweep_noted(sweep, SIRS_HAS_SEVERAL_LONG_RUNS, &cell)) {
    const double *averted = sweep->table[SIRS_AVERTED_BY_START].data + cell;
    sirs_warn(caller, "sirs:several-long-runs",
              "the long run depends on the year in which the plan starts%s: it "
              "averts from %.1f%% to %.1f%%, "
              "and the result is the mean over those years",
              sirs_cell_text(sweep, cell), 100 * averted[0],
              100 * averted[sweep->scenarios.shape.n_cells]);
  }
}

static void check_observed(const sirs_call *call, const sirs_sweep *sweep) {
  size_t cell = 0;
  if (sirs_sweep_status(sweep, &cell) != SIRS_TOO_MANY_OBSERVED)
    return;
  sirs_scenario scenario;
  sirs_scenarios_at(&sweep->scenarios, cell, &scenario);
  sirs_check_observed(
      call, &scenario.model, sweep->table[SIRS_SEVERITIES].data + cell,
      sweep->scenarios.shape.n_cells, sirs_cell_text(sweep, cell));
}

mxArray *sirs_report_impact(const sirs_call *call, sirs_impact_job *job) {
  check_observed(call, &job->sweep);
  sirs_report_sweep(call->caller, &job->sweep);
  warn(call->caller, job);
  if (job->result[SIRS_DOSED_RUN] == NULL)
    return NULL;
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++)
    add_curve(job, run);
  sirs_add_field(job->result[SIRS_DOSED_RUN], "baseline",
                 job->result[SIRS_BASELINE_RUN]);
  return job->result[SIRS_DOSED_RUN];
}

void sirs_impact_job_free(sirs_impact_job *job) {
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++)
    sirs_trace_clear(&job->context.trace[run]);
}
