#include "mex/sweep/seasons.h"

/* A descent takes about this many times what a plan does. */
static const double cost_over_plan = 4e4;

static sirs_match_goal goal_of(const sirs_cell *cell) {
  sirs_match_goal goal = ((const sirs_seasons_context *)cell->context)->goal;
  goal.scenario = cell->scenario;
  goal.bins.cancel = cell->solver->cancel;
  return goal;
}

static sirs_status find_optimum(sirs_cell *cell) {
  sirs_seasons_context *context = cell->context;
  const sirs_match_goal goal = goal_of(cell);
  sirs_match *optimum = &context->optimum[cell->index];
  context->of_start[cell->index] =
      sirs_match_from_start(&goal, cell->index, optimum);
  optimum->has_failed |= context->of_start[cell->index] != SIRS_OK;
  return SIRS_OK;
}

static sirs_status find_estimate(sirs_cell *cell) {
  sirs_seasons_context *context = cell->context;
  const sirs_match_goal goal = goal_of(cell);
  return sirs_match_conclude(&goal, &context->estimate);
}

static sirs_status find_draw(sirs_cell *cell) {
  const sirs_seasons_context *context = cell->context;
  sirs_match_goal goal = goal_of(cell);
  size_t chosen = 0;
  sirs_status status =
      sirs_resample(&context->seasons, context->draw[cell->index],
                    context->optimum, context->n_optima, &goal, &chosen);
  sirs_match match = context->optimum[chosen];
  if (status == SIRS_OK)
    status = sirs_match_again(&goal, &match);
  for (sirs_match_parameter j = 0; j < SIRS_MATCH_N; j++)
    sirs_cell_put(cell, j, 0, match.value[j]);
  sirs_cell_put(cell, SIRS_DRAWN_INFECTIONS, 0, match.wave.infections);
  sirs_cell_put(cell, SIRS_DRAWN_UNEVENNESS, 0, match.wave.unevenness);
  sirs_cell_put(cell, SIRS_DRAWN_OPTIMUM, 0, (double)chosen + 1);
  for (size_t bin = 0; bin < goal.bins.n_bins; bin++)
    sirs_cell_put(cell, SIRS_DRAWN_PROFILE, bin, match.wave.profile.share[bin]);
  for (size_t g = 0; g < goal.scenario.model.groups.n; g++)
    sirs_cell_put(cell, SIRS_DRAWN_SEVERITY, g, match.wave.severity[g]);
  cell->note[SIRS_DRAW_IS_OUT_OF_REACH] = match.has_failed;
  return status;
}

static double seconds(const sirs_model *model) {
  return cost_over_plan * sirs_solver_seconds(model);
}

const sirs_inquiry sirs_ask_start = {.answer = find_optimum,
                                     .seconds = seconds},
                   sirs_ask_estimate = {.answer = find_estimate,
                                        .seconds = seconds},
                   sirs_ask_draw = {.answer = find_draw, .seconds = seconds};
