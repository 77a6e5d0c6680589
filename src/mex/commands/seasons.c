/* sirs_fit_seasons.  Its second output has a row for each draw in the field
   "drawn", from which Octave makes the intervals, and the "bounds" of the
   search, which can cut an interval short. */
#include "mex/report/seasons.h"
#include "mex/commands/commands.h"
#include "mex/report/failure.h"
#include "mex/report/model.h"
#include "mex/report/season_warnings.h"
#include "mex/report/sweep.h"
#include "mex/scenario/build.h"
#include "mex/scenario/seasons.h"

/* Each draw is a fit of its own, so there are fewer than the option's default.
   With under FEWEST_DRAWS, none lies outside a 95% range. */
enum { DEFAULT_DRAWS = 200, FEWEST_DRAWS = 40 };

/* The help promises the infections to within this share. */
static const double infections_tolerance = 0.01;

static void free_fit(sirs_seasons_context *fit) {
  sirs_seasons_free(&fit->seasons);
}

static sirs_scenarios repeated(const sirs_scenario *scenario, size_t n) {
  return (sirs_scenarios){.base = *scenario, .shape = {n, 1, {n}}};
}

static void run(const sirs_call *call, sirs_sweep *sweep) {
  sirs_run(call->caller, sirs_sweep_task(sweep));
  sirs_report_sweep(call->caller, sweep);
}

static void estimate(const sirs_call *call, sirs_seasons_context *fit) {
  const sirs_match_goal *goal = &fit->goal;
  run(call, &(sirs_sweep){&sirs_ask_start,
                          repeated(&goal->scenario, SIRS_MATCH_STARTS),
                          .context = fit});
  const sirs_match first = fit->optimum[0];
  fit->n_optima =
      sirs_matches_rank(fit->optimum, SIRS_MATCH_STARTS, &goal->profile);
  fit->estimate = fit->optimum[0];
  if (fit->estimate.has_failed) {
    sirs_check_status(call->caller, fit->of_start[0], &goal->scenario.model,
                      "");
    sirs_refuse_infections(call, goal->infections, first.wave.infections, "");
  }

  run(call, &(sirs_sweep){&sirs_ask_estimate, repeated(&goal->scenario, 1),
                          .context = fit});
  const sirs_wave *wave = &fit->estimate.wave;
  if (wave->infections == 0)
    SIRS_REFUSE(call, "with the values that are held, the disease dies out; "
                      "raise R0, or leave \"imports\" to the fit");
  if (!goal->is_held[SIRS_MATCH_R0] &&
      fabs(wave->infections / goal->infections - 1) > infections_tolerance)
    sirs_fail(call->caller, SIRS_ID_NO_CONVERGENCE,
              "the best match has %.3g infections per person per year, and "
              "jumps past %.3g as R0 changes; try a slightly different number, "
              "or hold \"imports\" at a higher value",
              wave->infections, goal->infections);
  sirs_check_observed(call, &goal->scenario.model, wave->severity, 1, "");
}

static const sirs_season_draw *
plan_draws(const sirs_call *call, const sirs_seasons_context *fit, size_t n) {
  const sirs_value *infections = &call->value[OPTION_INFECTIONS];
  const bool is_stated = sirs_call_has(call, OPTION_INFECTIONS);
  sirs_season_draw *draw = mxCalloc(n, sizeof *draw);
  sirs_check_status(
      call->caller,
      sirs_plan_draws(sirs_call_has(call, OPTION_SEED)
                          ? (unsigned long)sirs_call_whole(call, OPTION_SEED)
                          : sirs_seed_of_seasons(&fit->seasons),
                      is_stated ? infections->least : 1,
                      is_stated ? infections->most : 1, n, draw),
      &fit->goal.scenario.model, "");
  return draw;
}

/* The model's own scenarios, or else its one scenario for each draw. */
static sirs_scenarios scenarios_to_draw(const sirs_request *request,
                                        const sirs_seasons_context *fit) {
  const sirs_call *call = request->call;
  const size_t n_own = request->extent.shape.n_cells;
  const bool is_named = sirs_call_has(call, OPTION_DRAWS);
  const size_t n =
      is_named ? sirs_call_whole(call, OPTION_DRAWS) : DEFAULT_DRAWS;
  if (n_own == 1)
    return repeated(&fit->goal.scenario, n);
  if (is_named && n != n_own)
    sirs_warn(call->caller, "sirs:no-effect",
              "\"draws\" is %zu, but the model holds %zu draws, and each of "
              "those is fitted",
              n, n_own);
  else if (!is_named && n_own < FEWEST_DRAWS)
    sirs_warn(
        call->caller, "sirs:few-draws",
        "the model's arrays make %zu scenarios, and each is one draw, which "
        "is too few for intervals; only \"infections\" takes a range, so give "
        "any other option one value, or a hundred draws or more",
        n_own);
  return sirs_build_scenarios(request);
}

static void check_draws(const sirs_call *call, const sirs_seasons_context *fit,
                        const sirs_sweep *sweep) {
  const size_t n = sweep->scenarios.shape.n_cells;
  size_t d = 0;
  if (sirs_sweep_noted(sweep, SIRS_DRAW_IS_OUT_OF_REACH, &d))
    sirs_refuse_infections(call, fit->draw[d].infections,
                           sweep->table[SIRS_DRAWN_INFECTIONS].data[d],
                           sirs_text(", in draw %zu,", d + 1));
  for (d = 0; sirs_call_has(call, OPTION_OBSERVED) && d < n; d++) {
    sirs_scenario scenario;
    sirs_scenarios_at(&sweep->scenarios, d, &scenario);
    sirs_check_observed(call, &scenario.model,
                        sweep->table[SIRS_DRAWN_SEVERITY].data + d, n,
                        sirs_text(" (in draw %zu)", d + 1));
  }
}

static void add_draws(const sirs_request *request, sirs_seasons_context *fit,
                      mxArray *result) {
  const sirs_call *call = request->call;
  sirs_sweep sweep = {&sirs_ask_draw, scenarios_to_draw(request, fit),
                      .context = fit};
  const size_t n = sweep.scenarios.shape.n_cells;
  sirs_check_size(call->caller, (double)n * (SIRS_MOST_BINS + SIRS_MAX_GROUPS));
  fit->draw = plan_draws(call, fit, n);
  mxArray *value[SIRS_MATCH_N] = {NULL}, *drawn = sirs_new_struct();
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    if (!fit->goal.is_held[j])
      value[j] = request->extent.shape.n_cells == 1
                     ? sirs_new_table(&sweep, j, 1)
                     : sirs_new_like_answer(request, &sweep, j);
  sirs_add_field(drawn, "infections",
                 sirs_new_table(&sweep, SIRS_DRAWN_INFECTIONS, 1));
  sirs_add_field(drawn, "optimum",
                 sirs_new_table(&sweep, SIRS_DRAWN_OPTIMUM, 1));
  sirs_add_field(
      drawn, "shares",
      sirs_new_table(&sweep, SIRS_DRAWN_PROFILE, fit->seasons.n_bins));
  sirs_add_field(drawn, "unevenness",
                 sirs_new_table(&sweep, SIRS_DRAWN_UNEVENNESS, 1));
  sirs_new_table(&sweep, SIRS_DRAWN_SEVERITY, request->groups.n);
  run(call, &sweep);
  check_draws(call, fit, &sweep);

  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    for (size_t d = 0; value[j] != NULL && d < n; d++)
      sweep.table[j].data[d] =
          sirs_reported_value(fit, j, sweep.table[j].data[d]);
  sirs_add_field(
      result, "draws",
      sirs_model_with(request, SIRS_MATCH_N, sirs_match_options, value));
  sirs_add_field(result, "drawn", drawn);
}

void sirs_command_fit_seasons(sirs_call *call) {
  sirs_seasons_parse(call);
  const sirs_request request =
      sirs_check(call, SIRS_FOR_DYNAMICS, NEEDS_NOTHING);
  const sirs_call medians = sirs_call_of_medians(call);
  sirs_request typical = request;
  typical.call = &medians;
  typical.extent = sirs_extent_of(&medians, sirs_match_options, SIRS_MATCH_N);
  SIRS_CLEANUP(free_fit) sirs_seasons_context fit = {.n_optima = 0};
  const size_t n_empty = sirs_build_seasons(call, &fit.seasons);
  fit.goal = sirs_build_goal(&typical, &fit.seasons);
  estimate(call, &fit);
  mxArray *warnings = sirs_warn_of_seasons(call, &fit, n_empty);

  mxArray *value[SIRS_MATCH_N] = {NULL};
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    if (!fit.goal.is_held[j])
      value[j] = mxCreateDoubleScalar(
          sirs_reported_value(&fit, j, fit.estimate.value[j]));
  call->outputs[0] =
      sirs_model_with(&typical, SIRS_MATCH_N, sirs_match_options, value);
  if (call->n_outputs > 1) {
    call->outputs[1] = sirs_seasons_struct(&fit);
    sirs_add_field(call->outputs[1], "notes", warnings);
    add_draws(&request, &fit, call->outputs[1]);
  }
}
