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
  };
  return (void *)((char *)scenario + offsets[parameter]);
}

bool sirs_scenario_has_doses(const sirs_scenario *scenario) {
  const sirs_policy *policy = &scenario->policy;
  for (size_t g = 0; g < scenario->model.groups.n; g++)
    if (sirs_policy_has_doses(policy) &&
        sirs_model_uptake(&scenario->model, g) > 0 &&
        (policy->kind != SIRS_BY_CAMPAIGNS ||
         policy->calendar.of_group[g].n > 0))
      return true;
  return false;
}

double sirs_scenario_period(const sirs_scenario *scenario) {
  const sirs_model *model = &scenario->model;
  const sirs_calendar *calendar = &scenario->policy.calendar;
  const double of_doses = scenario->policy.kind == SIRS_BY_CAMPAIGNS
                              ? sirs_calendar_period(calendar, model->groups.n)
                              : 0;
  if (model->seasonality == 0 || model->R0 == 0)
    return of_doses;
  if (of_doses == 0)
    return 1;
  const double rounding = 1e-9;
  double years = 1;
  while (years < calendar->every &&
         fabs(remainder(years / of_doses, 1)) > rounding)
    years++;
  return years;
}

sirs_scenario sirs_without_doses(const sirs_model *model) {
  sirs_scenario scenario = {.model = *model};
  scenario.model.dose = scenario.model.infection =
      sirs_model_protection(model, &model->infection);
  scenario.model.severe = (sirs_protection){0};
  scenario.model.uptake = 1;
  return scenario;
}
