#include "core/endemic/stability/response.h"

#include "core/endemic/balance.h"

#include <float.h>
#include <stdlib.h>

/* In infectious periods: an interval that stands for none. */
static const double least_interval = 1e-8;

typedef struct {
  sirs_status (*init)(sirs_response *r, const sirs_population *population,
                      const sirs_stratum *stratum);
  sirs_transform (*at)(const sirs_response *r, size_t spell, double complex z);
  size_t (*count_poles)(const sirs_response *r, double x, double *distance);
} response_methods;

static bool needs_own(const sirs_response *r, size_t spell) {
  return r->inflow[spell] > 0 && !(spell == SIRS_DOSE && r->are_alike);
}

static size_t note_pole(double pole, double x, double *distance) {
  *distance = fmin(*distance, fabs(pole - x));
  return pole > x;
}

static sirs_status continuous_init(sirs_response *r,
                                   const sirs_population *population,
                                   const sirs_stratum *stratum) {
  sirs_status status = SIRS_OK;
  for (sirs_origin origin = 0; status == SIRS_OK && origin < SIRS_N_ORIGINS;
       origin++)
    if (needs_own(r, origin))
      status = sirs_age_transform_init(
          &r->by_age[origin], r->rule,
          sirs_population_immunity(population, stratum, origin),
          (sirs_hazard){r->mu, r->force},
          sirs_population_interval(population, &stratum->dosing, origin));
  return status;
}

static sirs_transform continuous_at(const sirs_response *r, size_t spell,
                                    double complex z) {
  return sirs_age_transform_at(&r->by_age[spell], r->rule, z);
}

/* Those of a dose that is never repeated are the numerator's, and count alike.
 */
static size_t continuous_poles(const sirs_response *r, double x,
                               double *distance) {
  size_t count = 0;
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++) {
    const sirs_age_transform *t = &r->by_age[origin];
    for (size_t n = 0;
         t->tail == SIRS_HAS_POLES &&
         note_pole(t->first_pole - (double)n * t->spacing, x, distance);
         n++)
      count++;
  }
  return count;
}

static sirs_status ladder_init(sirs_response *r,
                               const sirs_population *population,
                               const sirs_stratum *stratum) {
  const sirs_dosed_ladder dosed = {&population->solver->ladder, stratum->class,
                                   &stratum->dosing};
  const size_t k = dosed.ladder->k;
  const bool doses_s = sirs_dosing_eta(dosed.dosing, k) > 0;
  r->inflow[SIRS_BIRTH] = doses_s ? r->mu : 0;
  sirs_status status = SIRS_OK;
  for (size_t spell = 0; status == SIRS_OK && spell < SIRS_N_SPELLS; spell++)
    if (needs_own(r, spell))
      status = sirs_ladder_transform_init(
          &r->by_level[spell], &dosed, spell == SIRS_BIRTH ? k : 0,
          spell == SIRS_DOSE
              ? sirs_model_efficacy(population->model, stratum->group)
              : 1,
          (sirs_hazard){r->mu, r->force});
  r->has_idle_mode =
      doses_s || (r->mu == 0 && r->by_level[SIRS_INFECTION].ends_in_dose);
  return status;
}

static sirs_transform ladder_at(const sirs_response *r, size_t spell,
                                double complex z) {
  return sirs_ladder_transform_at(&r->by_level[spell], z);
}

/* Every level has one, and the spells share s. */
static size_t ladder_poles(const sirs_response *r, double x, double *distance) {
  size_t count = 0, in_s = 0;
  for (size_t spell = 0; spell < SIRS_N_SPELLS; spell++)
    for (size_t j = 0; j < r->by_level[spell].n; j++) {
      const sirs_ladder_level *level = &r->by_level[spell].level[j];
      if (level->waning > 0)
        count += note_pole(-level->leaving, x, distance);
      else
        in_s = note_pole(-level->leaving, x, distance);
    }
  return count + in_s;
}

static const response_methods methods[SIRS_N_KINDS] = {
    [SIRS_CONTINUOUS] = {continuous_init, continuous_at, continuous_poles},
    [SIRS_LADDER] = {ladder_init, ladder_at, ladder_poles}};

sirs_status sirs_response_init(sirs_response *r, const sirs_panel_rule *rule,
                               const sirs_equilibrium *equilibrium, size_t s,
                               bool is_held_fixed) {
  const sirs_population *population = equilibrium->population;
  const sirs_model *model = population->model;
  sirs_stratum stratum = population->strata.stratum[s];
  *r = (sirs_response){.rule = rule,
                       .kind = sirs_model_kind(model),
                       .force = equilibrium->force[stratum.group],
                       .gamma = model->gamma,
                       .mu = model->mu,
                       .are_alike =
                           sirs_population_origins_agree(population, &stratum)};
  if (r->force == 0) {
    double by_group[SIRS_MAX_GROUPS];
    sirs_plan_susceptibility(population->solver, by_group);
    r->susceptibility = by_group[stratum.group];
    return SIRS_OK;
  }
  stratum.dosing.interval =
      fmax(stratum.dosing.interval, least_interval / (r->gamma + r->force));
  const sirs_balance balance =
      sirs_stratum_balance(population, &stratum, r->force);
  r->susceptibility = (r->gamma + r->mu) * balance.infectious / r->force;
  if (is_held_fixed || isinf(stratum.speed) || balance.infectious == 0)
    return SIRS_OK;
  r->inflow[SIRS_INFECTION] = r->gamma * balance.infectious;
  /* Even doses too few for a double keep their modes. */
  r->inflow[SIRS_DOSE] = balance.doses > 0 || isinf(stratum.dosing.interval)
                             ? balance.doses
                             : DBL_MIN;
  return methods[r->kind].init(r, population, &stratum);
}

void sirs_response_free(sirs_response *r) {
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++)
    sirs_age_transform_free(&r->by_age[origin]);
  for (size_t spell = 0; spell < SIRS_N_SPELLS; spell++)
    free(r->by_level[spell].level);
}

double complex sirs_response_at(const sirs_response *r, double complex z,
                                double complex *denominator) {
  sirs_transform spell[SIRS_N_SPELLS];
  double complex protected_lost = 0, dosed_lost = 0;
  for (size_t n = 0; n < SIRS_N_SPELLS; n++) {
    spell[n] = needs_own(r, n)    ? methods[r->kind].at(r, n, z)
               : r->inflow[n] > 0 ? spell[SIRS_INFECTION]
                                  : (sirs_transform){.undosed = 1};
    protected_lost += r->inflow[n] * spell[n].protected_lost;
    dosed_lost += r->inflow[n] * spell[n].dosed_lost;
  }
  const sirs_transform *recovered = &spell[SIRS_INFECTION],
                       *dosed = &spell[SIRS_DOSE];
  const double complex leaving = z + r->mu + r->force;
  const double complex below =
      dosed->undosed *
          (leaving + r->gamma + r->force * r->gamma * recovered->protected) +
      r->force * r->gamma * recovered->dosed * dosed->protected;
  const double complex above =
      dosed->undosed * (r->susceptibility + r->force * protected_lost) +
      r->force * dosed->protected * dosed_lost;
  *denominator = r->has_idle_mode ? below * sirs_reciprocal(leaving) : below;
  return above * sirs_reciprocal(below);
}

size_t sirs_response_poles(const sirs_response *r, double x, double *distance) {
  return methods[r->kind].count_poles(r, x, distance);
}
