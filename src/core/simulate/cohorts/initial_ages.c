#include "core/simulate/cohorts/initial_ages.h"

#include "core/model/spell.h"
#include "core/simulate/infection.h"

/* Merging two cohorts may cost these shares of reltol, or for the distortion of
   its square root.  Mergers then add less error than the steps do. */
static const double shift_margin = 0.1, bend_margin = 0.02,
                    distortion_margin = 0.1;

/* Boosters are averaged only if their interval is under `frequent` times the
   run, and under `quick` over the disease's fastest rate.  Their ripple in
   log(prevalence) must also be within reltol, and the formula for it overstates
   that by the factor `ripple_bound` or more. */
static const double frequent = 1e-4, quick = 0.1, ripple_bound = 4;

/* A cohort's error is of fourth order in its width.  So over an initial one,
   the logarithm of the density changes by `first_fineness` times reltol^(1/4).
   Past the cumulative hazard `last_hazard`, nobody is left to lay out. */
static const double first_fineness = 0.2, last_hazard = 40;

sirs_age_rules sirs_age_rules_make(const sirs_state *state, size_t s) {
  const sirs_stratum *stratum = &state->strata[s];
  const double beta = sirs_state_fastest_rate(state);
  const double budget = state->resolution.reltol * (double)state->n_groups /
                        (double)state->n_strata;
  sirs_age_rules rules = {
      .births = stratum->births,
      .mu = state->model->mu,
      .coverage = stratum->dosing.coverage,
      .coarseness = {.max_shift = shift_margin * budget / beta,
                     .max_bend = bend_margin * budget,
                     .max_distortion =
                         distortion_margin * sqrt(state->resolution.reltol),
                     .is_boosted = state->has_boosters &&
                                   isfinite(stratum->dosing.interval)}};
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++) {
    rules.immunity[origin] = sirs_state_immunity(state, s, origin);
    rules.interval[origin] =
        sirs_population_interval(state->population, &stratum->dosing, origin);
  }

  const sirs_immunity *dose = &rules.immunity[SIRS_DOSE];
  const double interval = rules.interval[SIRS_DOSE];
  if (interval <= frequent * state->span && beta * interval < quick) {
    const double mean =
        sirs_waning_mean(dose->waning, 0, dose->rate * interval);
    const double ripple =
        dose->efficacy > 0 ? stratum->share * fmin(mean, 1 - mean) : 0;
    rules.is_averaged = beta * interval * ripple < ripple_bound * budget;
    rules.mean_protection = dose->efficacy * mean;
  }
  return rules;
}

/* The rate at which the survivors or their protection change at an age. */
static double rate_of_change(const sirs_immunity *immunity, sirs_hazard hazard,
                             double age) {
  const double rate = immunity->waning->steepness * immunity->rate;
  const double protection =
      immunity->efficacy *
      sirs_waning_protection(immunity->waning, immunity->rate * age);
  return hazard.mu + hazard.force * (1 - protection) +
         (rate + sqrt(hazard.force * rate)) * sqrt(sqrt(protection));
}

/* Lays out the survivors of a constant inflow up to an age: Simpson's rule. */
static bool seed_cohorts(sirs_cohorts *list, const sirs_immunity *immunity,
                         sirs_hazard hazard, double inflow, double oldest,
                         double fineness) {
  double fall = 0;
  for (double age = 0; age < oldest && fall < last_hazard;) {
    const double width = fmin(fineness * exp(fall / 4), 1) /
                         rate_of_change(immunity, hazard, age);
    const double to = fmin(age + width, oldest);
    if (!sirs_cohorts_reserve(list, list->count + 1))
      return false;
    const double young = exp(-fall);
    const double middle =
        exp(-sirs_cumulative_hazard(immunity, hazard, (age + to) / 2));
    fall = sirs_cumulative_hazard(immunity, hazard, to);
    const double old = exp(-fall), people = inflow * (to - age);
    sirs_cohort *cohort = &list->cohort[list->count++];
    *cohort = (sirs_cohort){.age = age,
                            .width = to - age,
                            .people = {people * (young + 4 * middle + old) / 6,
                                       people * (old - young) / 12}};
    sirs_cohort_refresh(cohort, immunity);
    age = to;
  }
  return true;
}

bool sirs_ages_begin(sirs_ages *ages, const sirs_age_rules *rules,
                     const sirs_state *state, size_t s) {
  const sirs_experiment *e = state->experiment;
  const sirs_stratum *stratum = &state->strata[s];
  const double mu = rules->mu,
               fineness = first_fineness * sqrt(sqrt(state->resolution.reltol));
  sirs_pulse *pulse = &ages->pulse[SIRS_FIRST_PULSE];
  bool has_room = true;
  if (e->initial == SIRS_FROM_FRACTIONS) {
    ages->s = state->share[s] * e->susceptible;
    pulse->cohort.people.mean = state->share[s] * e->recovered;
  } else if (e->initial == SIRS_FROM_ENDEMIC) {
    const double force = sirs_plain_force(state, stratum->group);
    ages->s = force > 0 ? state->share[s] * mu / (mu + force) : state->share[s];
    if (force > 0)
      has_room = seed_cohorts(
          &ages->cohorts[SIRS_INFECTION], &rules->immunity[SIRS_INFECTION],
          (sirs_hazard){mu, force},
          state->model->gamma * sirs_state_infectious(state, s), INFINITY,
          fineness);
  } else if (rules->is_averaged) {
    *pulse = (sirs_pulse){{.people.mean = state->share[s]}, SIRS_DOSE};
  } else {
    ages->s = state->share[s] * (1 - rules->coverage);
    if (stratum->dosing.supply > 0)
      has_room = seed_cohorts(&ages->cohorts[SIRS_DOSE],
                              &rules->immunity[SIRS_DOSE], (sirs_hazard){mu, 0},
                              state->share[s] * stratum->dosing.supply,
                              rules->interval[SIRS_DOSE], fineness);
  }
  sirs_cohort_refresh(&pulse->cohort, &rules->immunity[pulse->origin]);
  return has_room;
}
