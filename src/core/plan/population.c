#include "core/plan/population.h"

#include <float.h>

static sirs_status set_protection(sirs_population *p, sirs_origin origin,
                                  const sirs_protection *stated) {
  const sirs_protection own = p->protection[origin] =
      sirs_model_protection(p->model, stated);
  const sirs_waning *of_dose = p->waning[origin] = &p->solver->waning;
  if (own.curve == of_dose->curve && own.shape == of_dose->shape)
    return SIRS_OK;
  p->waning[origin] = &p->own_waning[origin];
  return sirs_waning_set(&p->own_waning[origin], own.curve, own.shape);
}

sirs_status sirs_population_set(sirs_population *p, sirs_solver *solver,
                                const sirs_policy *policy) {
  const sirs_model *model = &solver->model;
  p->solver = solver;
  p->model = model;
  /* Campaigns act through the strata, and need no plan. */
  const bool has_calendar = policy->kind == SIRS_BY_CAMPAIGNS;
  sirs_status status = sirs_solver_follow(
      solver, has_calendar ? &(sirs_policy){.kind = SIRS_NO_POLICY} : policy);
  if (status == SIRS_OK)
    status = sirs_solver_refine(solver);
  const sirs_protection *const stated[SIRS_N_PROTECTIONS] = {
      &model->infection, &model->dose,
      has_calendar ? &model->severe : &model->dose};
  for (sirs_origin origin = 0; status == SIRS_OK && origin < SIRS_N_PROTECTIONS;
       origin++)
    status = set_protection(p, origin, stated[origin]);
  return status == SIRS_OK
             ? sirs_strata_set(&p->strata, model, &solver->classes,
                               solver->plan.dosing, policy)
             : status;
}

bool sirs_population_copy_curves(sirs_population *p, sirs_solver *solver,
                                 const sirs_population *other) {
  bool has_room = sirs_waning_copy(&solver->waning, &other->solver->waning);
  for (sirs_origin origin = 0; has_room && origin < SIRS_N_PROTECTIONS;
       origin++)
    has_room =
        sirs_waning_copy(&p->own_waning[origin], &other->own_waning[origin]);
  return has_room;
}

bool sirs_population_make_quick(sirs_population *p, sirs_solver *solver) {
  bool has_room = sirs_waning_make_quick(&solver->waning);
  for (sirs_origin origin = 0; has_room && origin < SIRS_N_PROTECTIONS;
       origin++)
    has_room = sirs_waning_make_quick(&p->own_waning[origin]);
  return has_room;
}

void sirs_population_free(sirs_population *p) {
  sirs_strata_free(&p->strata);
  for (sirs_origin origin = 0; origin < SIRS_N_PROTECTIONS; origin++)
    sirs_waning_free(&p->own_waning[origin]);
}

bool sirs_population_origins_agree(const sirs_population *p,
                                   const sirs_stratum *stratum) {
  sirs_protection dose = p->protection[SIRS_DOSE];
  dose.efficacy = sirs_model_efficacy(p->model, stratum->group);
  return sirs_protections_agree(&dose, &p->protection[SIRS_INFECTION]);
}

double sirs_population_interval(const sirs_population *p,
                                const sirs_dosing *dosing, sirs_origin origin) {
  return dosing->interval *
         (p->protection[SIRS_DOSE].omega / p->protection[origin].omega);
}

static double left_after_infection(const sirs_population *p,
                                   const sirs_stratum *stratum) {
  const sirs_immunity immunity =
      sirs_population_immunity(p, stratum, SIRS_INFECTION);
  if (stratum->dosing.coverage == 0 && stratum->dosing.step_rate == 0)
    return 0;
  if (!sirs_model_states_infection(p->model))
    return sirs_solver_left_when_due(p->solver, stratum->class);
  const double age =
      sirs_population_interval(p, &stratum->dosing, SIRS_INFECTION);
  return isinf(immunity.rate)
             ? 0
             : immunity.efficacy *
                   sirs_waning_protection(immunity.waning, immunity.rate * age);
}

double sirs_population_share_lowered(const sirs_population *p) {
  double share = 0;
  for (size_t s = 0; s < p->strata.n; s++) {
    const sirs_stratum *stratum = &p->strata.stratum[s];
    const double given =
        sirs_model_efficacy(p->model, stratum->group) * (1 + 4 * DBL_EPSILON);
    if (given < 1 && left_after_infection(p, stratum) > given)
      share += stratum->share * sirs_group_share(p->model, stratum);
  }
  return share;
}
