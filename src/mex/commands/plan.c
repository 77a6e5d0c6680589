/* sirs_critical_supply and sirs_reproduction_number. */
#include "mex/sweep/plan.h"
#include "mex/commands/commands.h"
#include "mex/report/sweep.h"
#include "mex/scenario/build.h"

static const char *const class_fields[] = {
    [SIRS_PLAN_RATES] = "rates",       [SIRS_PLAN_FRACTIONS] = "fractions",
    [SIRS_PLAN_SUPPLY] = "supply",     [SIRS_PLAN_INTERVAL] = "interval",
    [SIRS_PLAN_COVERAGE] = "coverage", [SIRS_PLAN_IMMUNITY] = "immunity",
    [SIRS_PLAN_STEP] = "step",         [SIRS_PLAN_STEP_RATE] = "step_rate"};

/* Only a ladder has steps, and only a single one has eta. */
static mxArray *new_plan(const sirs_call *call, sirs_sweep *sweep) {
  const sirs_model *model = &sweep->scenarios.base.model;
  const size_t n_cells = sweep->scenarios.shape.n_cells;
  const size_t n = sirs_solver_n_classes(model);
  const bool is_ladder = sirs_model_kind(model) == SIRS_LADDER;
  const size_t end = is_ladder ? SIRS_PLAN_ETA : SIRS_PLAN_STEP;
  const size_t eta_columns = n_cells == 1 ? model->k : 0;
  sirs_check_size(call->caller,
                  (double)n *
                      ((double)n_cells * (double)(end - SIRS_PLAN_RATES) +
                       (double)eta_columns));

  mxArray *plan = sirs_new_struct();
  for (size_t table = SIRS_PLAN_RATES; table < SIRS_PLAN_ETA; table++)
    sirs_add_field(plan, class_fields[table],
                   table < end ? sirs_new_table(sweep, table, n)
                               : sirs_new_matrix(0, 0));
  mxArray *eta = sirs_new_matrix(eta_columns > 0 ? n : 0, eta_columns);
  sweep->table[SIRS_PLAN_ETA] =
      (sirs_table){sirs_add_field(plan, "eta", eta), n * eta_columns};
  sirs_add_field(plan, "Rv", sirs_new_table(sweep, SIRS_PLAN_RV, 1));
  sirs_add_field(plan, "least_uptake",
                 sirs_new_table(sweep, SIRS_PLAN_LEAST_UPTAKE, 1));
  return plan;
}

static void ask(sirs_call *call, const sirs_inquiry *inquiry) {
  sirs_parse(call, 0);
  const sirs_request request = sirs_check(call, SIRS_FOR_THRESHOLD, NEEDS_R0);
  sirs_sweep sweep = {.inquiry = inquiry,
                      .scenarios = sirs_build_scenarios(&request)};
  if (call->n_outputs > 1)
    call->outputs[1] = new_plan(call, &sweep);
  call->outputs[0] = sirs_new_answer(&request, &sweep);
  sirs_run(call->caller, sirs_sweep_task(&sweep));
  sirs_report_sweep(call->caller, &sweep);
}

void sirs_command_critical_supply(sirs_call *call) {
  ask(call, &sirs_ask_critical_supply);
}

void sirs_command_reproduction_number(sirs_call *call) {
  ask(call, &sirs_ask_reproduction_number);
}
