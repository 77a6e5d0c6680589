#include "mex/sweep/impact.h"

/* A prevalence below this is fewer than one person in any country. */
static const double deep_trough = 1e-9;

/* The relative error that the help allows in the burden of a window. */
static const double window_accuracy = 1e-3;

/* A long run takes about this many times what a plan does. */
static const double cost_over_plan = 2000;

static void put_run(sirs_cell *cell, sirs_run_id id, const sirs_outcome *run) {
  for (size_t kind = 0; kind < SIRS_N_TALLIES; kind++) {
    sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_MEANS + kind), 0,
                  run->mean[kind]);
    for (size_t g = 0; g < cell->scenario.model.groups.n; g++)
      sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_OF_GROUPS + kind), g,
                    run->of_group[g][kind]);
  }
  sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_HIGHEST), 0, run->highest);
  sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_LOWEST), 0, run->lowest);
  sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_PERIOD), 0, run->period);
  sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_YEARS), 0, run->from);
  sirs_cell_put(cell, sirs_table_of_run(id, SIRS_RUN_YEARS), 1, run->to);
  cell->note[SIRS_NEVER_REPEATS + id] = isnan(run->period);
  cell->note[SIRS_HAS_DEEP_TROUGH + id] =
      run->persists && run->lowest < deep_trough;
}

/* What passes from cell to cell of one thread. */
typedef struct {
  sirs_baseline baseline;
  sirs_trace weekly[SIRS_N_RUNS];
} impact_memory;

/* The daily traces of a single cell, the weekly ones of any, or NULL. */
static sirs_trace *choose_traces(const sirs_cell *cell) {
  sirs_impact_context *context = cell->context;
  if (!sirs_cell_wants(cell,
                       sirs_table_of_run(SIRS_DOSED_RUN, SIRS_RUN_WEEKLY)))
    return context->wants_traces ? context->trace : NULL;
  sirs_trace *weekly = ((impact_memory *)cell->memory)->weekly;
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++) {
    weekly[run].bins_a_year = SIRS_WEEKS_A_YEAR;
    weekly[run].date = context->horizon.start;
  }
  return weekly;
}

static void put_weeks(const sirs_cell *cell, sirs_run_id id,
                      const sirs_trace *trace) {
  const size_t table = sirs_table_of_run(id, SIRS_RUN_WEEKLY),
               n_weeks = cell->table[table].n_columns;
  for (size_t week = 0; week < n_weeks; week++)
    sirs_cell_put(cell, table, week, sirs_trace_share(trace, week, n_weeks));
}

static sirs_status find_impact(sirs_cell *cell) {
  sirs_baseline *baseline = &((impact_memory *)cell->memory)->baseline;
  sirs_impact_context *context = cell->context;
  sirs_trace *traces = choose_traces(cell);
  const sirs_run_options options = {
      sirs_cell_wants(cell,
                      sirs_table_of_run(SIRS_DOSED_RUN, SIRS_RUN_HIGHEST)),
      traces ? &traces[SIRS_DOSED_RUN] : NULL, .cancel = cell->solver->cancel,
      .strictness = 1};
  sirs_impact impact;
  const sirs_status status =
      sirs_impact_find(baseline, &cell->scenario, context->horizon, options,
                       traces ? &traces[SIRS_BASELINE_RUN] : NULL, &impact);
  for (size_t g = 0; g < cell->scenario.model.groups.n; g++)
    sirs_cell_put(cell, SIRS_SEVERITIES, g, baseline->outcome.severity[g]);
  if (status != SIRS_OK)
    return status;
  const bool is_unchanged = !sirs_scenario_changes(&cell->scenario);
  if (context->wants_traces)
    context->is_unchanged = is_unchanged;
  for (sirs_run_id run = 0; traces != NULL && run < SIRS_N_RUNS; run++)
    put_weeks(cell, run, &traces[is_unchanged ? SIRS_BASELINE_RUN : run]);
  sirs_cell_put(cell, SIRS_ANSWER, 0, impact.averted);
  sirs_cell_put(cell, SIRS_DOSES_PER_AVERTED, 0,
                sirs_doses_per_averted(&impact.outcome, &baseline->outcome));
  sirs_cell_put(cell, SIRS_AVERTED_BY_START, 0, impact.by_start.lowest);
  sirs_cell_put(cell, SIRS_AVERTED_BY_START, 1, impact.by_start.highest);
  put_run(cell, SIRS_DOSED_RUN, &impact.outcome);
  put_run(cell, SIRS_BASELINE_RUN, &baseline->outcome);
  cell->note[SIRS_LOWERS_PROTECTION] =
      impact.outcome.lowered >= SIRS_NOTABLE_SHARE;
  cell->note[SIRS_HAS_SEVERAL_LONG_RUNS] = impact.has_several_long_runs;
  cell->note[SIRS_IS_UNRESOLVED] =
      fmax(impact.outcome.unresolved, baseline->outcome.unresolved) >
      window_accuracy;
  return SIRS_OK;
}

static void free_memory(void *memory) {
  impact_memory *kept = memory;
  sirs_baseline_free(&kept->baseline);
  for (sirs_run_id run = 0; run < SIRS_N_RUNS; run++)
    sirs_trace_clear(&kept->weekly[run]);
}

static double seconds(const sirs_model *model) {
  return cost_over_plan * sirs_solver_seconds(model);
}

const sirs_inquiry sirs_ask_impact = {.answer = find_impact,
                                      .seconds = seconds,
                                      .memory_size = sizeof(impact_memory),
                                      .free_memory = free_memory};
