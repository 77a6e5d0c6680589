#include "mex/report/search.h"

#include "mex/host/errors.h"
#include "mex/report/calendar.h"

#include <string.h>

static mxArray *grid_struct(const sirs_search *search,
                            const sirs_search_setup *setup) {
  const sirs_date_grid *grid = &search->grid;
  const size_t count = search->trials.count;
  mxArray *result = sirs_new_struct();
  double *dates =
      sirs_add_field(result, "campaigns", sirs_new_matrix(grid->n, count));
  double *averted =
      sirs_add_field(result, "averted", sirs_new_matrix(grid->n, 1));
  double *error = sirs_add_field(result, "error", sirs_new_matrix(grid->n, 1));
  for (size_t n = 0; n < grid->n; n++) {
    for (size_t c = 0; c < count; c++)
      dates[c * grid->n + n] = grid->trial[n].date[c];
    averted[n] = grid->trial[n].averted;
    error[n] = grid->trial[n].error;
  }
  const size_t n_cells = setup->scenarios.shape.n_cells;
  double *by_scenario =
      sirs_add_field(result, "by_scenario", sirs_new_matrix(grid->n, n_cells));
  for (size_t i = 0; i < grid->n * n_cells; i++)
    by_scenario[i] = NAN;
  for (size_t i = 0; i < search->trials.n_scenarios; i++)
    memcpy(by_scenario + setup->cell[i] * grid->n, grid->averted + i * grid->n,
           grid->n * sizeof *by_scenario);
  return result;
}

mxArray *sirs_best_struct(const sirs_search *search,
                          const sirs_search_setup *setup, mxArray *averted) {
  const sirs_trials *trials = &search->trials;
  const sirs_dates dates = {trials->count, search->best.date};
  const size_t n_groups = trials->model.groups.n;
  mxArray *best = sirs_new_struct();
  sirs_add_field(best, "campaigns", sirs_dates_row(dates));
  sirs_add_field(best, "dates", sirs_dates_cell(dates, trials->every));
  memcpy(sirs_add_field(best, "uptake", sirs_new_matrix(1, n_groups)),
         search->best.uptake, n_groups * sizeof(double));
  sirs_add_field(best, "averted", averted);
  sirs_add_field(best, "date_matters",
                 mxCreateLogicalScalar(!search->grid.is_flat));
  sirs_add_field(best, "grid", grid_struct(search, setup));
  return best;
}

void sirs_warn_of_search(const char *caller, const sirs_search *search) {
  const sirs_date_grid *grid = &search->grid;
  size_t n_as_good = 0;
  bool is_noisy = search->best.error > 0;
  for (size_t i = 0; i < search->trials.n_scenarios; i++)
    is_noisy = is_noisy || search->trials.baseline[i].outcome.error > 0;
  for (size_t n = 0; n < grid->n; n++)
    if (!sirs_trial_beats(&search->best, &grid->trial[n])) {
      n_as_good++;
      is_noisy = is_noisy || grid->trial[n].error > 0;
    }
  if (grid->is_flat)
    sirs_warn(caller, "sirs:no-effect",
              "the date makes no difference%s, so the one given is arbitrary",
              search->trials.model.seasonality == 0 &&
                      isinf(search->trials.horizon.years)
                  ? " without seasons"
              : is_noisy ? " beyond the noise of a long run that never repeats"
                         : " here");
  if (is_noisy)
    sirs_warn(
        caller, "sirs:irregular",
        "the long run never repeats, so the share averted is good to about "
        "0.005%s",
        grid->is_flat || n_as_good < 2
            ? ""
            : sirs_text("; %zu of the %zu plans in best.grid are as good as "
                        "the one given, within their errors",
                        n_as_good, grid->n));
}
