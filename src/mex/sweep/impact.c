#include "mex/sweep/impact.h"

/* A prevalence below this is fewer than one person in any country. */
static const double deep_trough = 1e-9;

/* A long run takes about this many times what a plan does. */
static const double cost_over_plan = 2000;

static void put_run(sirs_cell *cell, sirs_run_id id, const sirs_long_run *run) {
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

static double doses_per_averted(const sirs_impact *impact) {
  const double averted =
      impact->baseline.mean[SIRS_BURDEN] - impact->dosed.mean[SIRS_BURDEN];
  const double doses = impact->dosed.mean[SIRS_DOSES];
  return averted > 0 ? doses / averted : doses > 0 ? INFINITY : NAN;
}

static sirs_status find_impact(sirs_cell *cell) {
  sirs_impact *impact = cell->memory;
  sirs_cycle_curve *curves = cell->context;
  const sirs_long_run_options options = {
      sirs_cell_wants(cell,
                      sirs_table_of_run(SIRS_DOSED_RUN, SIRS_RUN_HIGHEST)),
      curves ? &curves[SIRS_DOSED_RUN] : NULL, cell->solver->cancel,
      .strictness = 1};
  const sirs_status status =
      sirs_impact_find(impact, &cell->scenario, options,
                       curves ? &curves[SIRS_BASELINE_RUN] : NULL);
  if (status != SIRS_OK)
    return status;
  sirs_cell_put(cell, SIRS_ANSWER, 0, impact->averted);
  sirs_cell_put(cell, SIRS_DOSES_PER_AVERTED, 0, doses_per_averted(impact));
  put_run(cell, SIRS_DOSED_RUN, &impact->dosed);
  put_run(cell, SIRS_BASELINE_RUN, &impact->baseline);
  cell->note[SIRS_LOWERS_PROTECTION] =
      impact->dosed.lowered >= SIRS_NOTABLE_SHARE;
  return SIRS_OK;
}

static double seconds(const sirs_model *model) {
  return cost_over_plan * sirs_solver_seconds(model);
}

const sirs_inquiry sirs_ask_impact = {.answer = find_impact,
                                      .seconds = seconds,
                                      .memory_size = sizeof(sirs_impact)};
