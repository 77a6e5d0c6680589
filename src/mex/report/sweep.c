#include "mex/report/sweep.h"

#include "mex/report/failure.h"

mxArray *sirs_new_like_answer(const sirs_request *request, sirs_sweep *sweep,
                              size_t table) {
  mxArray *array = sirs_new_array(request->extent.n_dims, request->extent.dims);
  sweep->table[table] = (sirs_table){mxGetPr(array), 1};
  return array;
}

mxArray *sirs_new_answer(const sirs_request *request, sirs_sweep *sweep) {
  return sirs_new_like_answer(request, sweep, SIRS_ANSWER);
}

mxArray *sirs_new_table(sirs_sweep *sweep, size_t table, size_t n_columns) {
  mxArray *array = sirs_new_matrix(sweep->scenarios.shape.n_cells, n_columns);
  sweep->table[table] = (sirs_table){mxGetPr(array), n_columns};
  return array;
}

void sirs_report_sweep(const char *caller, const sirs_sweep *sweep) {
  size_t cell = 0;
  const sirs_status status = sirs_sweep_status(sweep, &cell);
  if (status == SIRS_OK)
    return;
  sirs_scenario scenario;
  sirs_scenarios_at(&sweep->scenarios, cell, &scenario);
  sirs_check_status(caller, status, &scenario.model,
                    sirs_scenario_text(&sweep->scenarios, cell));
}

const char *sirs_scenario_text(const sirs_scenarios *scenarios, size_t cell) {
  const size_t width = sirs_scenarios_width(scenarios);
  return scenarios->shape.n_cells == width
             ? ""
             : sirs_text(" (element %zu of the sweep)", cell / width + 1);
}
