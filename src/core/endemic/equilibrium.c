/* For a given force of infection the strata are independent.  In one group, the
 * equilibrium is the force at which susceptibility is 1 / R0. */
#include "core/endemic/equilibrium.h"

#include "core/endemic/balance.h"
#include "core/endemic/forces.h"
#include "core/numeric/root.h"

/* Undosed, the strata of a class and a group differ only in size.  They are
   neighbours, so one balance serves until the class or the group changes. */
typedef struct {
  const sirs_stratum *stratum;
  sirs_balance balance;
} last_balance;

/* Per member of its group. */
static sirs_balance balance_of(const sirs_equilibrium *e, size_t s,
                               last_balance *last) {
  const sirs_stratum *own = &e->population->strata.stratum[s];
  if (e->is_dosed || last->stratum == NULL ||
      last->stratum->class != own->class ||
      last->stratum->group != own->group) {
    sirs_stratum stratum = *own;
    if (!e->is_dosed)
      stratum.dosing = sirs_no_dosing(e->population->model->k);
    *last = (last_balance){own, sirs_stratum_balance(e->population, &stratum,
                                                     e->force[own->group])};
  }
  return (sirs_balance){own->share * last->balance.infectious,
                        own->share * last->balance.protected,
                        sirs_doses_used(own->share, last->balance.doses)};
}

static double infectious_in(const sirs_equilibrium *e, size_t s,
                            last_balance *last) {
  const size_t group = e->population->strata.stratum[s].group;
  return e->force[group] > 0 ? balance_of(e, s, last).infectious : 0;
}

/* 1 / R0 minus the susceptibility, from whichever side has the smaller terms.
   With imports, the share of the force that nothing accounts for. */
static double excess_immunity(double force, void *context) {
  sirs_equilibrium *e = context;
  const sirs_population *population = e->population;
  e->force[0] = force;
  sirs_balance total = {0};
  last_balance last = {0};
  for (size_t s = 0; s < population->strata.n; s++) {
    if (sirs_is_cancelled(population->solver->cancel))
      return NAN;
    const sirs_balance part = balance_of(e, s, &last);
    total.infectious += part.infectious;
    total.protected += part.protected;
  }
  const sirs_model *model = population->model;
  const double susceptibility =
      (model->gamma + model->mu) * total.infectious / force;
  if (model->imports > 0)
    return 1 - model->imports / force - e->R0 * susceptibility;
  if (e->R0 < 2)
    return total.infectious + total.protected - (e->R0 - 1) / e->R0;
  return 1 / e->R0 - susceptibility;
}

static bool prevalence_at(void *context, const double *force,
                          double *prevalence) {
  sirs_equilibrium *e = context;
  const sirs_population *population = e->population;
  for (size_t g = 0; g < population->model->groups.n; g++) {
    e->force[g] = force[g];
    prevalence[g] = 0;
  }
  last_balance last = {0};
  for (size_t s = 0; s < population->strata.n; s++) {
    if (sirs_is_cancelled(population->solver->cancel))
      return false;
    prevalence[population->strata.stratum[s].group] +=
        infectious_in(e, s, &last);
  }
  return true;
}

static sirs_status solve_groups(sirs_equilibrium *e, double *force) {
  const sirs_model *model = e->population->model;
  double susceptibility[SIRS_MAX_GROUPS];
  sirs_plan_susceptibility(e->population->solver, susceptibility);
  return sirs_forces_find(
      &(sirs_group_balance){model, e->R0, e->is_dosed ? susceptibility : NULL,
                            prevalence_at, e},
      force);
}

static sirs_status solve_one_group(sirs_equilibrium *e, double Rv,
                                   double *force) {
  /* Right for the classic model, and within a small factor of the others. */
  const sirs_model *model = e->population->model;
  const double beta = e->R0 * (model->gamma + model->mu),
               excess = (fmax(Rv, 1) - 1) / fmax(Rv, 1);
  const double turnover =
      e->population->protection[SIRS_INFECTION].omega + model->mu;
  const double guess =
      model->imports + beta * excess * turnover / (turnover + model->gamma);
  const sirs_status status = sirs_root_find(excess_immunity, e, guess, force);
  return status == SIRS_OK && isinf(*force) ? SIRS_NO_CONVERGENCE : status;
}

static sirs_status solve(sirs_equilibrium *e, const sirs_population *population,
                         double R0, double Rv, bool is_dosed) {
  const sirs_model *model = population->model;
  e->population = population;
  e->R0 = R0;
  e->is_dosed = is_dosed;
  e->level = 0;
  for (size_t g = 0; g < model->groups.n; g++)
    e->force[g] = e->prevalence[g] = 0;
  if (Rv <= 1 && model->imports == 0)
    return SIRS_OK;

  double force[SIRS_MAX_GROUPS];
  const sirs_status status = model->groups.n > 1
                                 ? solve_groups(e, force)
                                 : solve_one_group(e, Rv, force);
  if (status != SIRS_OK)
    return status;
  if (model->groups.n == 1 && model->imports == 0) {
    e->force[0] = force[0];
    e->prevalence[0] = fmin(force[0] / (R0 * (model->gamma + model->mu)), 1);
  } else if (!prevalence_at(e, force, e->prevalence)) {
    return SIRS_CANCELLED;
  }
  e->level = fmin(sirs_groups_mean(&model->groups, e->prevalence), 1);
  return SIRS_OK;
}

sirs_status sirs_equilibrium_find(sirs_equilibrium *e,
                                  const sirs_population *population) {
  return solve(e, population, population->model->R0,
               population->solver->plan.Rv, true);
}

sirs_status sirs_equilibrium_find_undosed(sirs_equilibrium *e,
                                          const sirs_population *population,
                                          double R0) {
  return solve(e, population, R0, R0, false);
}

double sirs_equilibrium_in_stratum(const sirs_equilibrium *e, size_t s) {
  return infectious_in(e, s, &(last_balance){0});
}

void sirs_equilibrium_in_strata(const sirs_equilibrium *e, double *infectious) {
  last_balance last = {0};
  for (size_t s = 0; s < e->population->strata.n; s++)
    infectious[s] = infectious_in(e, s, &last);
}

double sirs_equilibrium_doses(const sirs_equilibrium *e, size_t s) {
  const sirs_stratum *stratum = &e->population->strata.stratum[s];
  if (e->force[stratum->group] > 0)
    return balance_of(e, s, &(last_balance){0}).doses;
  return e->is_dosed ? sirs_doses_used(stratum->share, stratum->dosing.supply)
                     : 0;
}

double sirs_equilibrium_in_class(const sirs_equilibrium *e, size_t l) {
  const sirs_strata *strata = &e->population->strata;
  const size_t first = strata->of_class[l].first;
  double total = 0;
  for (size_t s = first; s < first + strata->per_class; s++)
    total += sirs_group_share(e->population->model, &strata->stratum[s]) *
             sirs_equilibrium_in_stratum(e, s);
  return strata->of_class[l].weight * total;
}
