#include "mex/sweep/plan.h"

/* Under campaigns, each group beyond the first may take this long or far
   longer.  Rv then gets a thread, which Ctrl-C can stop. */
static const double seconds_a_group = 3e-4;

static void put_class(const sirs_cell *cell, size_t l) {
  const sirs_solver *solver = cell->solver;
  const sirs_dosing *dosing = &solver->plan.dosing[l];
  const double uptake = sirs_model_mean_uptake(&solver->model);
  sirs_cell_put(cell, SIRS_PLAN_RATES, l, solver->classes.rate[l]);
  sirs_cell_put(cell, SIRS_PLAN_FRACTIONS, l, solver->classes.share[l]);
  sirs_cell_put(cell, SIRS_PLAN_SUPPLY, l,
                sirs_doses_used(uptake, dosing->supply));
  sirs_cell_put(cell, SIRS_PLAN_INTERVAL, l, dosing->interval);
  sirs_cell_put(cell, SIRS_PLAN_COVERAGE, l, uptake * dosing->coverage);
  sirs_cell_put(cell, SIRS_PLAN_IMMUNITY, l,
                sirs_model_mean_efficacy(&solver->model) *
                    sirs_solver_left_when_due(solver, l));
  sirs_cell_put(cell, SIRS_PLAN_STEP, l, (double)dosing->step);
  sirs_cell_put(cell, SIRS_PLAN_STEP_RATE, l, dosing->step_rate);
}

static void put_plan(const sirs_cell *cell, double answer) {
  sirs_cell_put(cell, SIRS_ANSWER, 0, answer);
  if (!cell->has_details)
    return;
  for (size_t l = 0; l < cell->solver->classes.n; l++)
    put_class(cell, l);
  if (sirs_cell_wants(cell, SIRS_PLAN_ETA))
    sirs_solver_eta(cell->solver, cell->table[SIRS_PLAN_ETA].data);
  sirs_cell_put(cell, SIRS_PLAN_RV, 0, cell->solver->plan.Rv);
  sirs_cell_put(cell, SIRS_PLAN_LEAST_UPTAKE, 0,
                sirs_plan_least_uptake(cell->solver));
}

static sirs_status critical_supply(sirs_cell *cell) {
  double supply = NAN;
  const sirs_status status = sirs_solver_critical_supply(cell->solver, &supply);
  if (status == SIRS_OK)
    put_plan(cell, supply);
  return status;
}

static sirs_kernel critical_supply_kernel(const sirs_scenario *scenario) {
  return sirs_kernel_for(SIRS_CRITICAL_SUPPLY, scenario, sirs_best_isa());
}

static sirs_status reproduction_number(sirs_cell *cell) {
  const sirs_status status =
      sirs_solver_follow(cell->solver, &cell->scenario.policy);
  if (status == SIRS_OK)
    put_plan(cell, cell->solver->plan.Rv);
  return status;
}

static double reproduction_number_seconds(const sirs_model *model) {
  return sirs_solver_seconds(model) +
         seconds_a_group * (double)(model->groups.n - 1);
}

const sirs_inquiry sirs_ask_critical_supply = {.answer = critical_supply,
                                               .seconds = sirs_solver_seconds,
                                               .kernel =
                                                   critical_supply_kernel};

const sirs_inquiry sirs_ask_reproduction_number = {
    .answer = reproduction_number, .seconds = reproduction_number_seconds};
