/* In one group, Rv = R0 (1 - uptake * efficacy * immunity), which corrects the
   print of El Khalifi and Britton (2024).  With groups, that susceptibility
   scales each row of the contacts, and Rv is R0 times the spectral radius. */
#include "core/plan/planner.h"

#include "core/numeric/root.h"

#include <float.h>

/* Nearer than this, Rv is 1: at the critical supply, prevalence is then 0. */
static const double threshold_rounding = 1e-13;

/* Of a group, if perfect doses would leave f to those who accept them. */
static double susceptibility_of(const sirs_model *model, size_t g, double f) {
  return fmin(sirs_leaky(sirs_model_uptake(model, g),
                         sirs_leaky(sirs_model_efficacy(model, g), f)),
              1);
}

/* Rv / R0, likewise. */
static double share_of_R0(const sirs_model *model, double f) {
  if (sirs_model_protects_evenly(model))
    return susceptibility_of(model, 0, f);
  double by_group[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < model->groups.n; g++)
    by_group[g] = susceptibility_of(model, g, f);
  const double radius =
      sirs_spectral_radius(sirs_groups_matrix(&model->groups, by_group));
  return radius > 1 ? 1 : radius;
}

static double left_by_plan(const sirs_solver *solver) {
  const sirs_totals *totals = &solver->plan.totals;
  return totals->immunity == 0
             ? 1
             : totals->susceptibility + solver->classes.unreachable;
}

void sirs_plan_susceptibility(const sirs_solver *solver, double *by_group) {
  for (size_t g = 0; g < solver->model.groups.n; g++)
    by_group[g] = susceptibility_of(&solver->model, g, left_by_plan(solver));
}

sirs_status sirs_plan_conclude(sirs_solver *solver, sirs_status status) {
  sirs_plan *plan = &solver->plan;
  if (status != SIRS_OK)
    return status;
  if (isnan(plan->totals.supply + plan->totals.susceptibility))
    return SIRS_NO_CONVERGENCE;
  plan->Rv = solver->model.R0;
  if (plan->totals.immunity == 0 || sirs_model_mean_uptake(&solver->model) == 0)
    return SIRS_OK;

  plan->Rv *= share_of_R0(&solver->model, left_by_plan(solver));
  if (fabs(plan->Rv - 1) < threshold_rounding)
    plan->Rv = 1;
  return isnan(plan->Rv) ? SIRS_NO_MEMORY : SIRS_OK;
}

/* 1 - Rv if everyone who can be is fully protected.  Inputs such as R0 = 5 and
   efficacy 0.8 mean 0, though their doubles do not quite say so. */
static double margin_at_best(const sirs_solver *solver, double strength) {
  const double R0 = solver->model.R0,
               best = strength * solver->classes.reachable;
  const double margin =
      best >= 0.5 || !sirs_model_protects_evenly(&solver->model)
          ? fma(-R0, share_of_R0(&solver->model, solver->classes.unreachable),
                1)
          : fma(R0, best, 1 - R0);
  const double rounding = 2 * DBL_EPSILON * (strength < 1 ? R0 : 1);
  return fabs(margin) <= rounding ? 0 : margin;
}

/* The odds of immunity to susceptibility hold the digits of both. */
static sirs_totals totals_at_odds(const sirs_solver *solver, double odds) {
  const double reachable = solver->classes.reachable;
  return (sirs_totals){.immunity = reachable / (1 + 1 / odds),
                       .susceptibility = reachable / (1 + odds)};
}

typedef struct {
  const sirs_solver *solver;
} margin_equation;

static double margin_at_odds(double odds, void *context) {
  const sirs_solver *solver = ((const margin_equation *)context)->solver;
  const double f =
      totals_at_odds(solver, odds).susceptibility + solver->classes.unreachable;
  return 1 - solver->model.R0 * share_of_R0(&solver->model, f);
}

sirs_goal sirs_plan_threshold(const sirs_solver *solver) {
  const double R0 = solver->model.R0;
  const double strength = sirs_model_mean_uptake(&solver->model) *
                          sirs_model_mean_efficacy(&solver->model);
  if (strength == 0)
    return (sirs_goal){SIRS_MEET_IMMUNITY, {.susceptibility = -INFINITY}};
  const double margin = margin_at_best(solver, strength);
  sirs_totals target = {.immunity = (R0 - 1) / (R0 * strength),
                        .susceptibility = margin / (R0 * strength)};
  if (!sirs_model_protects_evenly(&solver->model) && margin > 0) {
    double odds = 0;
    const sirs_status status = sirs_root_find(
        margin_at_odds, &(margin_equation){solver}, R0 - 1, &odds);
    target = totals_at_odds(solver, status == SIRS_OK ? odds : NAN);
  }
  return (sirs_goal){SIRS_MEET_IMMUNITY, target};
}

/* 1 - Rv, if this share of every group has all that a dose can give.  A share
   over 1 counts as a stronger dose. */
static double margin_at_uptake(double uptake, void *context) {
  const sirs_solver *solver = ((const margin_equation *)context)->solver;
  const sirs_model *model = &solver->model;
  double by_group[SIRS_MAX_GROUPS];
  for (size_t g = 0; g < model->groups.n; g++)
    by_group[g] = fmax(1 - uptake * sirs_model_efficacy(model, g) *
                               solver->classes.reachable,
                       0);
  return 1 - model->R0 * sirs_spectral_radius(
                             sirs_groups_matrix(&model->groups, by_group));
}

double sirs_plan_least_uptake(const sirs_solver *solver) {
  const sirs_model *model = &solver->model;
  if (model->R0 <= 1)
    return 0;
  if (sirs_groups_agree(&model->groups, model->groups.response))
    return (model->R0 - 1) / model->R0 /
           (sirs_model_efficacy(model, 0) * solver->classes.reachable);
  double uptake = NAN;
  return sirs_root_find(margin_at_uptake, &(margin_equation){solver}, 1,
                        &uptake) == SIRS_OK
             ? uptake
             : NAN;
}
