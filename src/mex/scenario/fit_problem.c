#include "mex/scenario/fit_problem.h"

#include "core/fit/draws.h"
#include "core/model/classes.h"
#include "mex/scenario/build.h"

#include <string.h>

/* Rows times classes, which is what one trial of the parameters costs. */
enum { MOST_TERMS = 1000000 };

const sirs_option_id sirs_fit_options[SIRS_FIT_N] = {
    [SIRS_FIT_EFFICACY] = OPTION_EFFICACY,
    [SIRS_FIT_OMEGA] = OPTION_OMEGA,
    [SIRS_FIT_SIGMA] = OPTION_SIGMA,
    [SIRS_FIT_SHAPE] = OPTION_SHAPE};

/* Naming a parameter holds it.  Sigma is held unless a law is named. */
static bool is_held(const sirs_call *call, sirs_option_id id) {
  return call->is_named[id] ||
         (id == OPTION_SIGMA && !call->is_named[OPTION_DISTRIBUTION]);
}

static sirs_fit_set choose_fitted(const sirs_call *call,
                                  const sirs_fit_problem *problem) {
  sirs_fit_set fitted = 0;
  for (sirs_fit_parameter j = 0; j < SIRS_FIT_N; j++)
    if (sirs_fit_applies(problem, j) && !is_held(call, sirs_fit_options[j]))
      fitted |= sirs_fit_only(j);
  if (fitted == 0)
    SIRS_REFUSE(
        call, "nothing is left to fit, since naming %s holds them; drop one",
        sirs_fit_applies(problem, SIRS_FIT_SHAPE) ? "efficacy, omega and shape"
                                                  : "efficacy and omega");
  return fitted;
}

static sirs_fit_errors choose_errors(const sirs_call *call,
                                     const sirs_series *series) {
  const bool is_stated =
      strcmp(sirs_call_word(call, OPTION_ERRORS), "stated") == 0;
  if (series->lower != NULL)
    return is_stated ? SIRS_ERRORS_STATED : SIRS_ERRORS_AT_LEAST;
  if (is_stated)
    SIRS_REFUSE(call,
                "\"errors\", \"stated\" takes the errors from ci, but %s; "
                "give the limits, or drop the option",
                series->n_ignored > 0 ? "too few rows have limits"
                                      : "the data have none");
  return SIRS_ERRORS_UNKNOWN;
}

static void check_work(const sirs_call *call, const sirs_fit_problem *problem) {
  const sirs_model *model = &problem->model;
  const double steepest = sirs_fit_has(problem->fitted, SIRS_FIT_SHAPE)
                              ? model->dose.curve->most_shape
                              : model->dose.shape;
  const size_t most_rows =
      MOST_TERMS / sirs_classes_count(
                       model, sirs_law_curve_grid(model->dose.curve, steepest));
  if (problem->n_rows > most_rows)
    sirs_fail(call->caller, SIRS_ID_TOO_LARGE,
              "the data have %zu rows, and the limit for this distribution and "
              "waning is %zu; pool them in bins",
              problem->n_rows, most_rows);
}

/* On the log scale, a curve that must be 1 at a row is infinitely far off. */
static void check_start(const sirs_call *call, const sirs_fit_problem *problem,
                        const sirs_series *series) {
  if (problem->scale != SIRS_SCALE_LOG || problem->model.dose.efficacy < 1 ||
      sirs_fit_has(problem->fitted, SIRS_FIT_EFFICACY))
    return;
  for (size_t row = 0; row < problem->n_rows; row++)
    if (problem->rows[row].from + problem->rows[row].width == 0)
      SIRS_REFUSE(call,
                  "efficacy 1 puts the curve at 100%% in row %zu, which has no "
                  "place on the log scale; drop the row, or fit efficacy",
                  series->origin[row] + 1);
}

sirs_fit_setup sirs_build_fit(const sirs_request *request) {
  const sirs_call *call = request->call;
  sirs_fit_setup setup = {.problem.model = sirs_build_scenario(request).model};
  sirs_fit_problem *problem = &setup.problem;
  problem->fitted = choose_fitted(call, problem);
  setup.n_draws = sirs_call_whole(call, OPTION_DRAWS);
  setup.series = sirs_series_read(call, sirs_fit_count(problem->fitted));
  problem->n_rows = setup.series.n_kept;
  problem->rows = setup.series.rows;
  setup.seed = sirs_call_has(call, OPTION_SEED)
                   ? (unsigned long)sirs_call_whole(call, OPTION_SEED)
                   : sirs_fit_seed_of_rows(problem->rows, problem->n_rows);
  problem->errors = choose_errors(call, &setup.series);
  problem->scale = setup.series.scale;
  check_start(call, problem, &setup.series);
  check_work(call, problem);
  return setup;
}
