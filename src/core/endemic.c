/* El Khalifi and Britton (2024), appendix A.1.3, extended to ladders and to
   vaccination.  For a given force of infection the classes are independent; the
   equilibrium is the force at which susceptibility is 1 / R0. */
#include "core/endemic.h"

#include "core/root.h"
#include "core/spell.h"

typedef struct {
  double infectious, protected; /* per member of the class */
} balance;

static sirs_spell spell_from(const sirs_solver *s, size_t l, double force,
                             double start) {
  const sirs_hazard hazard = {s->model.mu, force, start};
  if (s->model.k != SIRS_CONTINUOUS)
    return sirs_spell_ladder(&s->ladder, &s->plan, l, 0, hazard, 0, NULL);
  return sirs_spell_clock(s->model.curve, s->classes.rate[l],
                          s->plan.dosing[l].interval, hazard);
}

static sirs_spell spell_from_birth(const sirs_solver *s, size_t l,
                                   double force) {
  if (s->model.k != SIRS_CONTINUOUS)
    return sirs_spell_ladder(&s->ladder, &s->plan, l, s->model.k,
                             (sirs_hazard){s->model.mu, force, 1}, 0, NULL);
  const double coverage = s->plan.dosing[l].coverage;
  return (sirs_spell){.susceptible = (1 - coverage) / (s->model.mu + force),
                      .dosed = coverage};
}

/* Only the ratio of its two parts matters, and that outlives the spell itself
   as the interval goes to 0. */
static sirs_spell spell_from_dose(const sirs_solver *s, size_t l, double force,
                                  sirs_spell from_recovery) {
  const double efficacy = s->model.efficacy;
  if (s->model.k == SIRS_CONTINUOUS && s->plan.dosing[l].interval == 0) {
    const double protection = isinf(s->classes.rate[l]) ? 0 : efficacy;
    return (sirs_spell){1 - protection, protection, 1};
  }
  return efficacy == 1 ? from_recovery : spell_from(s, l, force, efficacy);
}

static balance class_balance(const sirs_solver *s, size_t l, double force) {
  const double gamma = s->model.gamma, mu = s->model.mu;
  const sirs_spell born = spell_from_birth(s, l, force);
  const sirs_spell recovered = spell_from(s, l, force, 1);

  /* The years that follow a first dose, until death or infection. */
  sirs_spell dosed = {0};
  if (born.dosed > 0 || recovered.dosed > 0) {
    dosed = spell_from_dose(s, l, force, recovered);
    const double ending =
        mu * dosed.protected + (mu + force) * dosed.susceptible;
    if (ending == 0)
      return (balance){.protected = 1};
    dosed.susceptible /= ending;
    dosed.protected /= ending;
  }

  const double protected_after_recovery =
      recovered.protected + recovered.dosed * dosed.protected;
  const double years_after_recovery = protected_after_recovery +
                                      recovered.susceptible +
                                      recovered.dosed * dosed.susceptible;
  const double infectious =
      force * (born.susceptible + born.dosed * dosed.susceptible) /
      (1 + gamma * years_after_recovery);
  return (balance){infectious,
                   mu * born.dosed * dosed.protected +
                       gamma * infectious * protected_after_recovery};
}

typedef struct {
  const sirs_solver *solver;
} force_equation;

/* 1 / R0 minus the susceptibility, from whichever side has the smaller terms.
 */
static double excess_immunity(double force, void *context) {
  const sirs_solver *s = ((const force_equation *)context)->solver;
  balance total = {0};
  for (size_t l = 0; l < s->classes.n; l++) {
    if (sirs_is_cancelled(s->cancel))
      return NAN;
    const balance part = class_balance(s, l, force);
    total.infectious += s->classes.share[l] * part.infectious;
    total.protected += s->classes.share[l] * part.protected;
  }
  const double R0 = s->model.R0;
  if (R0 < 2)
    return total.infectious + total.protected - (R0 - 1) / R0;
  return 1 / R0 - (s->model.gamma + s->model.mu) * total.infectious / force;
}

/* Right for the classic model, and within a small factor of the others. */
static double guess_force(const sirs_solver *s) {
  const double turnover = s->classes.omega + s->model.mu;
  return sirs_model_beta(&s->model) * (s->plan.Rv - 1) / s->plan.Rv * turnover /
         (turnover + s->model.gamma);
}

sirs_status sirs_endemic_level(const sirs_solver *solver, double *level,
                               double *by_class, size_t stride) {
  double force = 0;
  if (solver->plan.Rv > 1) {
    const sirs_status status =
        sirs_root_find(excess_immunity, &(force_equation){solver},
                       guess_force(solver), &force);
    if (status != SIRS_OK || isinf(force))
      return status == SIRS_OK ? SIRS_NO_CONVERGENCE : status;
  }
  *level = force > 0 ? fmin(force / sirs_model_beta(&solver->model), 1) : 0;
  for (size_t l = 0; by_class != NULL && l < solver->classes.n; l++)
    by_class[l * stride] = force > 0
                               ? solver->classes.share[l] *
                                     class_balance(solver, l, force).infectious
                               : 0;
  return SIRS_OK;
}
