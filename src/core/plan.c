#include "core/plan.h"

#include "core/decay.h"

double sirs_goal_excess(const sirs_goal *goal, sirs_totals totals) {
  const sirs_totals *target = &goal->target;
  if (goal->kind == SIRS_MEET_SUPPLY)
    return totals.supply - target->supply;
  /* The smaller of the two has more correct digits. */
  return target->immunity < target->deficit ? totals.immunity - target->immunity
                                            : target->deficit - totals.deficit;
}

sirs_mixture sirs_goal_mix(const sirs_goal *goal, sirs_totals lower,
                           sirs_totals upper) {
  const double under = fmax(-sirs_goal_excess(goal, lower), 0);
  const double over = fmax(sirs_goal_excess(goal, upper), 0);
  sirs_mixture mixture = {.lower = under > 0 ? over / (under + over) : 1,
                          .upper = under > 0 ? under / (under + over) : 0};
  mixture.totals = sirs_totals_add(mixture.totals, mixture.lower, lower);
  mixture.totals = sirs_totals_add(mixture.totals, mixture.upper, upper);
  return mixture;
}

sirs_dosing sirs_dosing_by_interval(double mu, double interval) {
  const double supply =
      isinf(interval) ? mu : 1 / sirs_years_lived(mu, interval);
  return (sirs_dosing){
      .supply = supply, .interval = interval, .coverage = supply > 0 ? 1 : 0};
}

sirs_dosing sirs_dosing_by_supply(double mu, double supply) {
  if (supply <= mu)
    return (sirs_dosing){.supply = supply,
                         .interval = INFINITY,
                         .coverage = supply > 0 ? supply / mu : 0};
  const double at_birth = mu / supply;
  const double stretch = at_birth > 0 ? -log1p(-at_birth) / at_birth : 1;
  return (sirs_dosing){
      .supply = supply, .interval = stretch / supply, .coverage = 1};
}

void sirs_plan_spread(sirs_plan *plan, const sirs_classes *classes) {
  for (size_t l = 0; l < classes->n; l++)
    plan->dosing[l] = plan->by_group[classes->group_of[l]];
}
