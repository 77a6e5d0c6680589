#include "core/model/scenario.h"

double *sirs_scenario_number(sirs_scenario *scenario,
                             sirs_parameter parameter) {
  static const size_t offsets[SIRS_N_PARAMETERS] = {
      [SIRS_R0] = offsetof(sirs_scenario, model.R0),
      [SIRS_OMEGA] = offsetof(sirs_scenario, model.dose.omega),
      [SIRS_SIGMA] = offsetof(sirs_scenario, model.sigma),
      [SIRS_P] = offsetof(sirs_scenario, model.p),
      [SIRS_RECOVERY] = offsetof(sirs_scenario, model.gamma),
      [SIRS_MU] = offsetof(sirs_scenario, model.mu),
      [SIRS_EFFICACY] = offsetof(sirs_scenario, model.dose.efficacy),
      [SIRS_AMOUNT] = offsetof(sirs_scenario, policy.amount),
      [SIRS_SHAPE] = offsetof(sirs_scenario, model.dose.shape),
      [SIRS_UPTAKE] = offsetof(sirs_scenario, model.uptake),
      [SIRS_INFECTION_EFFICACY] =
          offsetof(sirs_scenario, model.infection.efficacy),
      [SIRS_INFECTION_OMEGA] = offsetof(sirs_scenario, model.infection.omega),
      [SIRS_INFECTION_SHAPE] = offsetof(sirs_scenario, model.infection.shape),
      [SIRS_SEVERE_EFFICACY] = offsetof(sirs_scenario, model.severe.efficacy),
      [SIRS_SEVERE_OMEGA] = offsetof(sirs_scenario, model.severe.omega),
      [SIRS_SEVERE_SHAPE] = offsetof(sirs_scenario, model.severe.shape),
      [SIRS_SEVERITY] = offsetof(sirs_scenario, model.severity),
      [SIRS_SEASONALITY] = offsetof(sirs_scenario, model.seasonality),
      [SIRS_PEAK_DATE] = offsetof(sirs_scenario, model.peak_date),
      [SIRS_IMPORTS] = offsetof(sirs_scenario, model.imports),
      [SIRS_RESPONSE] = offsetof(sirs_scenario, model.response),
      [SIRS_OBSERVED] = offsetof(sirs_scenario, model.observed),
  };
  return (void *)((char *)scenario + offsets[parameter]);
}

double sirs_programme_uptake(const sirs_model *model, const sirs_policy *policy,
                             sirs_programme_id id, size_t group) {
  if (id >= sirs_policy_n_programmes(policy) ||
      sirs_policy_calendar(policy, id)->of_group[group].n == 0)
    return 0;
  return id == SIRS_CURRENT && policy->current.uptake != NULL
             ? policy->current.uptake[group]
             : sirs_model_uptake(model, group);
}

static bool doses_anyone(const sirs_scenario *scenario, sirs_programme_id id) {
  for (size_t g = 0; g < scenario->model.groups.n; g++)
    if (sirs_programme_uptake(&scenario->model, &scenario->policy, id, g) > 0)
      return true;
  return false;
}

bool sirs_scenario_has_doses(const sirs_scenario *scenario) {
  return sirs_policy_has_boosters(&scenario->policy)
             ? sirs_model_mean_uptake(&scenario->model) > 0
             : doses_anyone(scenario, SIRS_PLAN);
}

bool sirs_scenario_changes(const sirs_scenario *scenario) {
  const sirs_model *model = &scenario->model;
  const sirs_policy *policy = &scenario->policy;
  if (!doses_anyone(scenario, SIRS_CURRENT))
    return sirs_scenario_has_doses(scenario);
  const sirs_calendar *plan = &policy->calendar,
                      *current = &policy->current.calendar;
  for (size_t g = 0; g < model->groups.n; g++) {
    const double uptake = sirs_programme_uptake(model, policy, SIRS_PLAN, g);
    if (uptake != sirs_programme_uptake(model, policy, SIRS_CURRENT, g) ||
        (uptake > 0 &&
         !sirs_dates_agree(&plan->of_group[g], &current->of_group[g])))
      return true;
  }
  return plan->every != current->every || plan->rollout != current->rollout;
}

double sirs_scenario_period(const sirs_scenario *scenario) {
  const sirs_model *model = &scenario->model;
  const sirs_calendar *calendar = &scenario->policy.calendar;
  const double of_doses = doses_anyone(scenario, SIRS_PLAN)
                              ? sirs_calendar_period(calendar, model->groups.n)
                              : 0;
  if (model->seasonality == 0 || model->R0 == 0)
    return of_doses;
  if (of_doses == 0)
    return 1;
  const size_t years =
      sirs_steps_in_whole_cycles(1, of_doses, (size_t)calendar->every);
  return years > 0 ? (double)years : calendar->every;
}

void sirs_scenario_adopt(sirs_scenario *scenario,
                         const sirs_proposal *proposal) {
  sirs_model *model = &scenario->model;
  const double amount = scenario->policy.amount;
  scenario->policy = proposal->policy;
  scenario->policy.amount = amount;
  if (proposal->uptake == NULL ||
      (proposal->is_offer && model->groups.n == 1 &&
       sirs_model_uptake(model, 0) < *proposal->uptake))
    return;
  model->uptake = 1;
  model->groups.uptake = proposal->uptake;
}

sirs_scenario sirs_scenario_baseline(const sirs_scenario *scenario) {
  const sirs_model *own = &scenario->model;
  sirs_scenario baseline = {.model = *own};
  sirs_model *model = &baseline.model;
  model->uptake = 1;
  if (doses_anyone(scenario, SIRS_CURRENT)) {
    baseline.policy.kind = SIRS_BY_CAMPAIGNS;
    baseline.policy.calendar = scenario->policy.current.calendar;
    model->groups.uptake = scenario->policy.current.uptake;
    return baseline;
  }
  model->dose = model->infection = sirs_model_protection(own, &own->infection);
  model->severe = (sirs_protection){0};
  model->response = 1;
  static const double nobody[SIRS_MAX_GROUPS];
  model->groups.uptake = nobody;
  /* The classes of these laws depend on the dose's curve, and a plan must go on
     with the same ones. */
  if (own->law == SIRS_GAMMA || own->law == SIRS_LOGNORMAL) {
    model->dose.curve = own->dose.curve;
    model->dose.shape = own->dose.shape;
  }
  return baseline;
}
