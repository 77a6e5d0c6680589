#include "core/plan/solver.h"

#include "core/plan/campaigns.h"
#include "core/plan/clock_planner.h"
#include "core/plan/ladder_planner.h"

#include <stdlib.h>

/* Measured, for a class and for each of its steps; and how much more a class
   costs if its curve has no closed forms. */
static const double seconds_a_class = 1e-6, seconds_a_step = 5e-8;
static const double tabulated_cost = 30;

/* The first class of a law lumps its whole lower tail.  A goal must leave this
   many times its share unprotected, or the inside of the tail would matter. */
static const double tail_clearance = 4;

static const sirs_planner *planner_of(const sirs_model *model) {
  static const sirs_planner *const planners[SIRS_N_KINDS] = {
      [SIRS_CONTINUOUS] = &sirs_clock_planner,
      [SIRS_LADDER] = &sirs_ladder_planner};
  return planners[sirs_model_kind(model)];
}

sirs_grid sirs_solver_grid(const sirs_model *model) {
  return planner_of(model)->grid(model);
}

size_t sirs_solver_n_classes(const sirs_model *model) {
  return sirs_classes_count(model, sirs_solver_grid(model));
}

double sirs_solver_seconds(const sirs_model *model) {
  const bool is_tabulated =
      !model->dose.curve->integrals ||
      !sirs_model_protection(model, &model->infection).curve->integrals;
  return (double)sirs_solver_n_classes(model) * (double)model->groups.n *
         (seconds_a_class * (is_tabulated ? tabulated_cost : 1) +
          seconds_a_step * (double)model->k);
}

sirs_solver *sirs_solver_alloc(const sirs_model *model,
                               sirs_cancel_flag cancel) {
  sirs_solver *solver = calloc(1, sizeof *solver);
  if (solver == NULL)
    return NULL;
  solver->model = *model;
  solver->cancel = cancel;
  const sirs_status status =
      sirs_classes_init(&solver->classes, model, sirs_solver_grid(model));
  solver->plan.dosing = calloc(solver->classes.n, sizeof(sirs_dosing));
  solver->plan.by_pool = calloc(solver->classes.n + 1, sizeof(sirs_dosing));
  if (status == SIRS_OK && solver->plan.dosing && solver->plan.by_pool)
    return solver;
  sirs_solver_free(solver);
  return NULL;
}

void sirs_solver_free(sirs_solver *solver) {
  if (solver == NULL)
    return;
  sirs_classes_free(&solver->classes);
  sirs_waning_free(&solver->waning);
  sirs_ladder_free(&solver->ladder);
  free(solver->plan.dosing);
  free(solver->plan.by_pool);
  free(solver);
}

sirs_status sirs_solver_set(sirs_solver *solver, const sirs_model *model) {
  solver->model = *model;
  sirs_classes_set(&solver->classes, model);
  const sirs_status status =
      sirs_waning_set(&solver->waning, model->dose.curve, model->dose.shape);
  return status == SIRS_OK ? planner_of(model)->adapt(solver) : status;
}

static sirs_status meet(sirs_solver *solver, sirs_goal goal) {
  return sirs_plan_conclude(solver,
                            planner_of(&solver->model)->meet(solver, &goal));
}

/* The supply is per person of the whole population. */
static sirs_status spend(sirs_solver *solver, double supply) {
  const double uptake = sirs_model_mean_uptake(&solver->model);
  return meet(solver,
              (sirs_goal){SIRS_MEET_SUPPLY,
                          {.supply = uptake > 0 ? supply / uptake : 0}});
}

sirs_status sirs_solver_critical_supply(sirs_solver *solver, double *supply) {
  const sirs_model *model = &solver->model;
  *supply = 0;
  if (model->R0 <= 1)
    return spend(solver, 0);

  const sirs_goal goal = sirs_plan_threshold(solver);
  const double allowed = goal.target.susceptibility;
  if (isnan(allowed))
    return SIRS_NO_CONVERGENCE;
  if (allowed <= 0) {
    const sirs_status status = spend(solver, INFINITY);
    *supply = allowed == 0 ? sirs_model_mean_uptake(model) *
                                 planner_of(model)->fullest_supply(solver)
                           : INFINITY;
    return status;
  }

  const sirs_status status = meet(solver, goal);
  *supply = sirs_model_mean_uptake(model) * solver->plan.totals.supply;
  if (sirs_law_is_continuous(model) && solver->classes.n_pools > 1 &&
      allowed < tail_clearance * solver->classes.share[0])
    return SIRS_UNRESOLVED_LAW;
  return status;
}

sirs_status sirs_solver_follow(sirs_solver *solver, const sirs_policy *policy) {
  if (policy->kind == SIRS_BY_CAMPAIGNS)
    return sirs_plan_campaigns(solver, &policy->calendar);
  if (policy->kind == SIRS_BY_INTERVAL || policy->kind == SIRS_BY_ETA)
    return sirs_plan_conclude(
        solver, planner_of(&solver->model)->follow(solver, policy));
  return spend(solver, policy->kind == SIRS_BY_SUPPLY ? policy->amount : 0);
}

sirs_status sirs_solver_refine(sirs_solver *solver) {
  return planner_of(&solver->model)->refine(solver);
}

double sirs_solver_left_when_due(const sirs_solver *solver, size_t l) {
  return isinf(solver->classes.rate[l])
             ? 0
             : planner_of(&solver->model)->left_when_due(solver, l);
}

void sirs_solver_eta(const sirs_solver *solver, double *eta) {
  for (size_t level = 1;
       level <= solver->model.k && !sirs_is_cancelled(solver->cancel); level++)
    for (size_t l = 0; l < solver->classes.n; l++)
      *eta++ = sirs_dosing_eta(&solver->plan.dosing[l], level);
}
