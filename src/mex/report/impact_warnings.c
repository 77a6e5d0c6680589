#include "mex/report/impact_warnings.h"

#include "mex/report/failure.h"
#include "mex/report/sweep.h"
#include "mex/sweep/impact.h"

static const char *run_words(const sirs_sweep *sweep, sirs_run_id run,
                             size_t cell) {
  const sirs_scenarios *scenarios = &sweep->scenarios;
  if (run == SIRS_DOSED_RUN && scenarios->name != NULL)
    return sirs_text("under \"%s\"",
                     scenarios->name[cell % scenarios->n_proposals]);
  sirs_scenario scenario;
  sirs_scenarios_at(scenarios, cell, &scenario);
  const bool is_plan =
      run == SIRS_DOSED_RUN && sirs_scenario_changes(&scenario);
  if (sirs_policy_has_current(&scenario.policy))
    return is_plan ? "under the new plan" : "under the current programme";
  return is_plan ? "with doses" : "without doses";
}

/* Whether either run has a note, and the first that does. */
static bool find_note(const sirs_sweep *sweep, size_t note, sirs_run_id *run,
                      size_t *cell) {
  for (*run = 0; *run < SIRS_N_RUNS; (*run)++)
    if (sirs_sweep_noted(sweep, note + *run, cell))
      return true;
  return false;
}

static void warn_of_irregular(const char *caller, const sirs_sweep *sweep) {
  sirs_run_id run = 0;
  size_t cell = 0;
  if (!find_note(sweep, SIRS_NEVER_REPEATS, &run, &cell))
    return;
  const double *years =
      sweep->table[sirs_table_of_run(run, SIRS_RUN_YEARS)].data + cell;
  const bool is_window =
      isfinite(((const sirs_impact_context *)sweep->context)->horizon.years);
  sirs_warn(caller, "sirs:irregular",
            "%s, the long run never repeats%s; %s, and the share averted is "
            "good to about 0.005",
            run_words(sweep, is_window ? SIRS_BASELINE_RUN : run, cell),
            sirs_scenario_text(&sweep->scenarios, cell),
            is_window
                ? "the results are means over many starting years, of which "
                  "any one can differ widely"
                : sirs_text("its means are over the years %.0f to %.0f",
                            years[0], years[sweep->scenarios.shape.n_cells]));
}

static void warn(const char *caller, const sirs_sweep *sweep) {
  sirs_run_id run = 0;
  size_t cell = 0;
  if (sirs_sweep_noted(sweep, SIRS_LOWERS_PROTECTION, &cell))
    sirs_warn_of_lowering(caller, sirs_scenario_text(&sweep->scenarios, cell));
  if (find_note(sweep, SIRS_HAS_DEEP_TROUGH, &run, &cell))
    sirs_warn(caller, "sirs:deep-trough",
              "%s, prevalence falls below 1e-9%s, where a real "
              "population would lose the "
              "disease until it came back from outside; give \"imports\", such "
              "as 1e-3",
              run_words(sweep, run, cell),
              sirs_scenario_text(&sweep->scenarios, cell));
  warn_of_irregular(caller, sweep);
  if (sirs_sweep_noted(sweep, SIRS_IS_UNRESOLVED, &cell))
    sirs_warn(caller, "sirs:sensitive",
              "this epidemic magnifies small differences%s, so that following "
              "the rollout "
              "twice as finely still moves its burden by over 0.1%%; count "
              "fewer years, or the long run",
              sirs_scenario_text(&sweep->scenarios, cell));
  if (sirs_sweep_noted(sweep, SIRS_HAS_SEVERAL_LONG_RUNS, &cell)) {
    const double *averted = sweep->table[SIRS_AVERTED_BY_START].data + cell;
    sirs_warn(caller, "sirs:several-long-runs",
              "%s, the long run depends on the starting year%s: it "
              "averts from %.1f%% to %.1f%%, "
              "and the result is the mean over those years",
              run_words(sweep, SIRS_DOSED_RUN, cell),
              sirs_scenario_text(&sweep->scenarios, cell), 100 * averted[0],
              100 * averted[sweep->scenarios.shape.n_cells]);
  }
}

static void check_observed(const sirs_call *call, const sirs_sweep *sweep) {
  size_t cell = 0;
  if (sirs_sweep_status(sweep, &cell) != SIRS_TOO_MANY_OBSERVED)
    return;
  sirs_scenario scenario;
  sirs_scenarios_at(&sweep->scenarios, cell, &scenario);
  sirs_check_observed(call, &scenario.model,
                      sweep->table[SIRS_SEVERITIES].data + cell,
                      sweep->scenarios.shape.n_cells,
                      sirs_scenario_text(&sweep->scenarios, cell));
}

void sirs_check_impact(const sirs_call *call, const sirs_sweep *sweep) {
  check_observed(call, sweep);
  sirs_report_sweep(call->caller, sweep);
  warn(call->caller, sweep);
}
