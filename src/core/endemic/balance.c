/* El Khalifi and Britton (2024), appendix A.1.3, extended to ladders and to
   vaccination. */
#include "core/endemic/balance.h"

#include "core/ladder/ladder_spell.h"
#include "core/model/spell.h"

typedef struct {
  const sirs_population *population;
  const sirs_stratum *stratum;
  sirs_hazard hazard;
} life;

typedef struct {
  sirs_spell (*from_birth)(const life *life);
  sirs_spell (*from)(const life *life, sirs_origin origin);
} spell_methods;

static sirs_spell continuous_from_birth(const life *l) {
  const double coverage = l->stratum->dosing.coverage;
  return (sirs_spell){.susceptible =
                          (1 - coverage) / (l->hazard.mu + l->hazard.force),
                      .dosed = coverage};
}

static sirs_spell continuous_from(const life *l, sirs_origin origin) {
  const sirs_immunity immunity =
      sirs_population_immunity(l->population, l->stratum, origin);
  return sirs_spell_until(
      &immunity, l->hazard,
      sirs_population_interval(l->population, &l->stratum->dosing, origin));
}

static sirs_spell ladder_from_level(const life *l, size_t level,
                                    double efficacy) {
  const sirs_dosed_ladder dosed = {&l->population->solver->ladder,
                                   l->stratum->class, &l->stratum->dosing};
  return sirs_ladder_spell(&dosed, level, efficacy, l->hazard);
}

static sirs_spell ladder_from_birth(const life *l) {
  return ladder_from_level(l, l->population->model->k, 1);
}

static sirs_spell ladder_from(const life *l, sirs_origin origin) {
  return ladder_from_level(
      l, 0,
      sirs_population_immunity(l->population, l->stratum, origin).efficacy);
}

static const spell_methods methods[SIRS_N_KINDS] = {
    [SIRS_CONTINUOUS] = {continuous_from_birth, continuous_from},
    [SIRS_LADDER] = {ladder_from_birth, ladder_from}};

/* Only the ratio of its two parts matters, and that outlives the spell itself
   as the interval goes to 0. */
static sirs_spell spell_from_dose(const life *l, const spell_methods *spells,
                                  sirs_spell from_recovery) {
  if (l->stratum->dosing.interval == 0) {
    const double held =
        isinf(l->stratum->speed)
            ? 0
            : sirs_model_efficacy(l->population->model, l->stratum->group);
    return (sirs_spell){1 - held, held, 1};
  }
  return sirs_population_origins_agree(l->population, l->stratum)
             ? from_recovery
             : spells->from(l, SIRS_DOSE);
}

sirs_balance sirs_stratum_balance(const sirs_population *population,
                                  const sirs_stratum *stratum, double force) {
  const double gamma = population->model->gamma, mu = population->model->mu;
  const spell_methods *spells = &methods[sirs_model_kind(population->model)];
  const life l = {population, stratum, {mu, force}};
  const sirs_spell born = spells->from_birth(&l);
  const sirs_spell recovered = spells->from(&l, SIRS_INFECTION);

  /* The years that follow a first dose, until death or infection. */
  sirs_spell dosed = {0};
  double doses_in_a_row = 0;
  if (born.dosed > 0 || recovered.dosed > 0) {
    dosed = spell_from_dose(&l, spells, recovered);
    const double ending =
        mu * dosed.protected + (mu + force) * dosed.susceptible;
    if (ending == 0)
      return (sirs_balance){.protected = 1, .doses = stratum->dosing.supply};
    dosed.susceptible /= ending;
    dosed.protected /= ending;
    doses_in_a_row = stratum->dosing.interval > 0 ? 1 / ending : INFINITY;
  }

  const double protected_after_recovery =
      recovered.protected + recovered.dosed * dosed.protected;
  const double years_after_recovery = protected_after_recovery +
                                      recovered.susceptible +
                                      recovered.dosed * dosed.susceptible;
  const double infectious =
      force * (born.susceptible + born.dosed * dosed.susceptible) /
      (1 + gamma * years_after_recovery);
  return (sirs_balance){
      infectious,
      mu * born.dosed * dosed.protected +
          gamma * infectious * protected_after_recovery,
      isinf(doses_in_a_row)
          ? INFINITY
          : doses_in_a_row *
                (mu * born.dosed + gamma * infectious * recovered.dosed)};
}
