#include "mex/scenario/search.h"

#include "mex/scenario/build.h"

/* Each plan of the grid is a run in each scenario, and each scenario keeps a
 * settled population of up to a megabyte. */
static const double most_plans = 5000, most_runs = 1e6;
enum { MOST_SCENARIOS = 5000 };

static double read_supply(const sirs_call *call) {
  const sirs_value *supply = &call->value[OPTION_SUPPLY];
  if (supply->array != NULL && (supply->count != 1 || isnan(*supply->data)))
    SIRS_REFUSE(
        call,
        "supply must be one number, not %s; one plan serves all scenarios",
        supply->count == 1 ? "NaN" : sirs_describe(supply->array));
  return supply->array != NULL ? *supply->data : INFINITY;
}

static void gather_scenarios(const sirs_call *call, sirs_search_setup *setup) {
  const size_t n_cells = setup->scenarios.shape.n_cells;
  if (n_cells > MOST_SCENARIOS)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "the sweep has %zu scenarios, and the limit for a search is "
              "5000; a few hundred draws are enough to choose a plan",
              n_cells);
  sirs_trials *trials = &setup->search.trials;
  sirs_scenario *scenario = mxCalloc(n_cells + 1, sizeof *scenario);
  size_t *cell = mxCalloc(n_cells + 1, sizeof *cell), n = 0;
  for (size_t at = 0; at < n_cells; at++)
    if (sirs_scenarios_at(&setup->scenarios, at, &scenario[n]))
      cell[n++] = at;
  if (n == 0)
    SIRS_REFUSE(call, "there is no scenario to choose a plan for, since %s",
                n_cells == 0 ? "the sweep is empty" : "each holds a NaN");
  trials->model = scenario->model;
  for (size_t i = 1; i < n; i++) {
    trials->model.uptake = fmax(trials->model.uptake, scenario[i].model.uptake);
    trials->model.seasonality =
        fmax(trials->model.seasonality, scenario[i].model.seasonality);
  }
  trials->n_scenarios = n;
  trials->scenario = scenario;
  trials->baseline = mxCalloc(n, sizeof *trials->baseline);
  setup->cell = cell;
}

sirs_search_setup sirs_build_search(const sirs_request *request) {
  const sirs_call *call = request->call;
  sirs_search_setup setup = {
      sirs_build_scenarios(request),
      {.trials = {.every = request->calendar.every,
                  .rollout = request->calendar.rollout,
                  .count = sirs_call_whole(call, OPTION_COUNT),
                  .current = request->current,
                  .horizon = sirs_build_horizon(call)},
       .supply = read_supply(call)},
      NULL};
  gather_scenarios(call, &setup);
  const sirs_trials *trials = &setup.search.trials;
  const double n_plans = sirs_dates_grid_size(trials),
               limit = fmin(most_plans,
                            floor(most_runs / (double)trials->n_scenarios));
  if (n_plans > limit)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "the grid of dates would have %.0f plans, and the limit is "
              "%.0f%s; lower every or count",
              n_plans, limit,
              limit < most_plans ? " for so many scenarios" : "");
  return setup;
}
