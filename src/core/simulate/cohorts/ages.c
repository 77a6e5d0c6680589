#include "core/simulate/cohorts/ages.h"

#include <string.h>

/* A booster counts as due within this share of its interval. */
static const double punctuality = 1e-9;

void sirs_ages_free(sirs_ages *ages) {
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++)
    free(ages->cohorts[origin].cohort);
}

bool sirs_ages_copy(sirs_ages *ages, const sirs_ages *from) {
  *ages = *from;
  memset(ages->cohorts, 0, sizeof ages->cohorts);
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++) {
    sirs_cohorts *list = &ages->cohorts[origin];
    if (!sirs_cohorts_reserve(list, from->cohorts[origin].count))
      return false;
    for (; list->count < from->cohorts[origin].count; list->count++)
      list->cohort[list->count] = from->cohorts[origin].cohort[list->count];
  }
  return true;
}

static void age_cohorts(const sirs_cohort *restrict from, size_t count,
                        const sirs_immunity *immunity, double mu,
                        const sirs_step *step, sirs_cohort *restrict to) {
  const double h = step->h;
  const double early = step->exposure.mean / 2 - step->exposure.tilt,
               late = step->exposure.mean - early;
  const bool is_memoryless = immunity->waning->curve->is_memoryless;
  const double left =
      is_memoryless && count > 0 ? sirs_decay(immunity->rate * h) : 1;
  bool is_empty = true;
  for (size_t n = 0; n < count; n++) {
    to[n] = from[n];
    to[n].age = from[n].age + h;
    if (from[n].people.mean == 0)
      continue;
    is_empty = false;
    to[n].protection = (sirs_linear){left * from[n].protection.mean,
                                     left * from[n].protection.tilt};
  }
  if (is_empty)
    return;
  if (!is_memoryless)
    sirs_refresh_protection(to, count, immunity);
  for (size_t n = 0; n < count; n++) {
    const sirs_linear before = from[n].protection, after = to[n].protection;
    if (to[n].people.mean != 0)
      sirs_cohort_thin(&to[n],
                       (sirs_linear){mu * h + early * (1 - before.mean) +
                                         late * (1 - after.mean),
                                     -early * before.tilt - late * after.tilt});
  }
}

/* The mean force of infection over the last years of the step. */
static double recent_force(const sirs_step *step, double years) {
  const double earlier = years < step->h ? 1 - years / step->h : 0;
  const double exposure =
      step->exposure.mean + 6 * step->exposure.tilt * earlier;
  return exposure > 0 ? exposure / step->h : 0;
}

/* Minus the log of survival, for a cohort whose clock restarted within the
   step, as if protection had then been `held` or followed the curve. */
static sirs_linear young_hazard(const sirs_cohort *cohort,
                                const sirs_age_rules *rules,
                                const sirs_immunity *immunity, double held,
                                const sirs_step *step) {
  double hazard[3];
  for (size_t n = 0; n < 3; n++) {
    const double age = cohort->age + cohort->width * (double)n / 2;
    hazard[n] = 0;
    if (age == 0)
      continue;
    const double protection =
        immunity ? immunity->efficacy * sirs_waning_mean(immunity->waning, 0,
                                                         immunity->rate * age)
                 : held;
    hazard[n] = age * (rules->mu + recent_force(step, age) * (1 - protection));
  }
  /* Simpson's rule. */
  return (sirs_linear){(hazard[0] + 4 * hazard[1] + hazard[2]) / 6,
                       (hazard[2] - hazard[0]) / 12};
}

/* Takes the oldest cohort, or its part, that has reached the interval. */
static bool take_due(sirs_cohorts *list, const sirs_immunity *immunity,
                     double interval, sirs_cohort *due) {
  if (list->count == 0)
    return false;
  sirs_cohort *oldest = &list->cohort[list->count - 1];
  if (oldest->age >= interval) {
    *due = *oldest;
    list->count--;
    return true;
  }
  if (oldest->age + oldest->width <= interval * (1 + punctuality))
    return false;
  *due = sirs_cohort_split(oldest, interval);
  sirs_cohort_refresh(oldest, immunity);
  return true;
}

/* Gathers those dosed within the step, as many as got their dose. */
static sirs_cohort gather_dosed(sirs_ages *ages, const sirs_age_rules *rules,
                                const sirs_step *step) {
  const double births = rules->mu * rules->births * step->h;
  sirs_cohort dosed = {.width = step->h,
                       .people.mean = rules->coverage * births};
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++) {
    const sirs_immunity *immunity = &rules->immunity[origin];
    const double interval = rules->interval[origin];
    for (sirs_cohort due;
         take_due(&ages->cohorts[origin], immunity, interval, &due);) {
      /* They were aged as if undosed, so give back the losses since. */
      sirs_cohort since = due;
      since.age -= interval;
      const double midway = interval + (since.age + since.width / 2) / 2;
      const double held =
          immunity->efficacy *
          sirs_waning_protection(immunity->waning, immunity->rate * midway);
      const sirs_linear hazard = young_hazard(&since, rules, NULL, held, step);
      sirs_cohort_thin(&since, (sirs_linear){-hazard.mean, -hazard.tilt});
      sirs_cohort_absorb(&dosed, &since);
    }
  }
  return dosed;
}

/* Puts the newcomers of the step in the place kept at the young end. */
static void admit(sirs_cohorts *list, sirs_cohort cohort,
                  const sirs_age_rules *rules, const sirs_immunity *immunity,
                  const sirs_step *step) {
  sirs_cohort_thin(&cohort, young_hazard(&cohort, rules, immunity, 0, step));
  sirs_cohort_refresh(&cohort, immunity);
  list->cohort[0] = cohort;
}

/* People whose protection does not change, and their newcomers. */
static double advance_ageless(double people, sirs_cohort newcomers,
                              double protection, const sirs_age_rules *rules,
                              const sirs_step *step) {
  sirs_cohort_thin(&newcomers,
                   young_hazard(&newcomers, rules, NULL, protection, step));
  return newcomers.people.mean +
         people * sirs_decay(rules->mu * step->h +
                             step->exposure.mean * (1 - protection));
}

bool sirs_ages_advance(const sirs_ages *now, const sirs_age_rules *rules,
                       const sirs_step *step, sirs_ages *next, double *doses) {
  const double h = step->h;
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++) {
    const sirs_cohorts *from = &now->cohorts[origin];
    sirs_cohorts *to = &next->cohorts[origin];
    if (!sirs_cohorts_reserve(to, from->count + 1))
      return false;
    to->count = from->count + 1;
    to->cohort[0] = (sirs_cohort){.width = h};
    age_cohorts(from->cohort, from->count, &rules->immunity[origin], rules->mu,
                step, to->cohort + 1);
  }
  for (sirs_pulse_id id = 0; id < SIRS_N_PULSES; id++) {
    const sirs_origin origin = next->pulse[id].origin = now->pulse[id].origin;
    age_cohorts(&now->pulse[id].cohort, 1, &rules->immunity[origin], rules->mu,
                step, &next->pulse[id].cohort);
  }

  /* Age runs against time, so the tilt turns over. */
  const sirs_cohort recovered = {
      .width = h, .people = {step->recoveries.mean, -step->recoveries.tilt}};
  admit(&next->cohorts[SIRS_INFECTION], recovered, rules,
        &rules->immunity[SIRS_INFECTION], step);
  const double undosed = step->is_dosing ? 1 - rules->coverage : 1;
  const sirs_cohort born = {
      .width = h, .people.mean = undosed * rules->mu * rules->births * h};
  next->s = advance_ageless(now->s, born, 0, rules, step);
  next->averaged = 0;
  if (!step->is_dosing)
    return true;

  const sirs_cohort dosed = gather_dosed(next, rules, step);
  *doses += dosed.people.mean;
  if (!rules->is_averaged) {
    admit(&next->cohorts[SIRS_DOSE], dosed, rules, &rules->immunity[SIRS_DOSE],
          step);
    return true;
  }
  next->averaged = advance_ageless(now->averaged, dosed, rules->mean_protection,
                                   rules, step);
  *doses +=
      (now->averaged + next->averaged) / 2 * h / rules->interval[SIRS_DOSE];
  return true;
}

static double dose_pulse(sirs_ages *ages, const sirs_age_rules *rules,
                         sirs_pulse_id id, double people) {
  sirs_pulse *pulse = &ages->pulse[id];
  *pulse =
      (sirs_pulse){{.people.mean = rules->is_averaged ? 0 : people}, SIRS_DOSE};
  sirs_cohort_refresh(&pulse->cohort, &rules->immunity[SIRS_DOSE]);
  ages->averaged += rules->is_averaged ? people : 0;
  return people;
}

double sirs_ages_dose_due(sirs_ages *ages, const sirs_age_rules *rules,
                          bool is_beginning) {
  double doses = 0;
  for (sirs_pulse_id id = 0; id < SIRS_N_PULSES; id++) {
    const sirs_pulse *pulse = &ages->pulse[id];
    if (pulse->cohort.people.mean > 0 &&
        pulse->cohort.age >= rules->interval[pulse->origin] * (1 - punctuality))
      doses += dose_pulse(ages, rules, id, pulse->cohort.people.mean);
  }
  if (!is_beginning || isinf(rules->interval[SIRS_DOSE]))
    return doses;

  double overdue = ages->s;
  ages->s = 0;
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++)
    for (sirs_cohort due;
         take_due(&ages->cohorts[origin], &rules->immunity[origin],
                  rules->interval[origin], &due);)
      overdue += due.people.mean;
  return doses + dose_pulse(ages, rules, SIRS_OVERDUE_PULSE, overdue);
}

void sirs_ages_stop_dosing(sirs_ages *ages, const sirs_age_rules *rules) {
  if (!rules->is_averaged)
    return;
  sirs_pulse *pulse = &ages->pulse[SIRS_OVERDUE_PULSE];
  *pulse = (sirs_pulse){
      {.width = rules->interval[SIRS_DOSE], .people.mean = ages->averaged},
      SIRS_DOSE};
  sirs_cohort_refresh(&pulse->cohort, &rules->immunity[SIRS_DOSE]);
  ages->averaged = 0;
}

double sirs_ages_max_step(const sirs_ages *ages, const sirs_age_rules *rules) {
  double longest = rules->is_averaged ? INFINITY : rules->interval[SIRS_DOSE];
  for (sirs_pulse_id id = 0; id < SIRS_N_PULSES; id++) {
    const sirs_pulse *pulse = &ages->pulse[id];
    if (pulse->cohort.people.mean > 0)
      longest =
          fmin(longest, rules->interval[pulse->origin] * (1 + punctuality / 2) -
                            pulse->cohort.age);
  }
  return longest;
}

/* Cuts the wider of two cohorts that start at one age, and returns their sum as
   far as both reach.  What is left of either stays, or has width 0. */
static sirs_cohort take_overlap(sirs_cohort *a, sirs_cohort *b) {
  sirs_cohort *narrow = a->width < b->width ? a : b,
              *wide = narrow == a ? b : a;
  sirs_cohort sum = *wide;
  if (wide->width > narrow->width * (1 + punctuality))
    *wide = sirs_cohort_split(&sum, sum.age + narrow->width);
  else
    wide->width = 0;
  sum.people.mean += narrow->people.mean;
  sum.people.tilt += narrow->people.tilt;
  narrow->width = 0;
  return sum;
}

bool sirs_ages_merge(sirs_ages *ages, sirs_ages *other, sirs_ages *spare,
                     const sirs_age_rules *rules) {
  sirs_cohorts *a = &ages->cohorts[SIRS_INFECTION],
               *b = &other->cohorts[SIRS_INFECTION];
  sirs_cohorts *sum = &spare->cohorts[SIRS_INFECTION];
  if (!sirs_cohorts_reserve(sum, a->count + b->count))
    return false;
  sum->count = 0;
  for (size_t i = 0, j = 0; i < a->count || j < b->count; sum->count++) {
    sirs_cohort *next = &sum->cohort[sum->count];
    if (i == a->count || j == b->count) {
      *next = i < a->count ? a->cohort[i++] : b->cohort[j++];
    } else {
      *next = take_overlap(&a->cohort[i], &b->cohort[j]);
      i += a->cohort[i].width == 0;
      j += b->cohort[j].width == 0;
    }
    sirs_cohort_refresh(next, &rules->immunity[SIRS_INFECTION]);
  }
  const sirs_cohorts emptied = *a;
  *a = *sum;
  *sum = emptied;
  b->count = 0;
  ages->s += other->s;
  other->s = 0;
  ages->pulse[SIRS_FIRST_PULSE].cohort.people.mean +=
      other->pulse[SIRS_FIRST_PULSE].cohort.people.mean;
  other->pulse[SIRS_FIRST_PULSE].cohort.people.mean = 0;
  return true;
}

static void count_in(sirs_census *census, const sirs_cohort *cohort,
                     sirs_origin origin) {
  census->people += cohort->people.mean;
  census->susceptible += sirs_cohort_susceptible(cohort);
  census->dosed_people += origin == SIRS_DOSE ? cohort->people.mean : 0;
}

sirs_census sirs_ages_census(const sirs_ages *ages,
                             const sirs_age_rules *rules) {
  sirs_census census = {ages->s + ages->averaged,
                        ages->s + ages->averaged * (1 - rules->mean_protection),
                        ages->averaged};
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++)
    for (size_t n = 0; n < ages->cohorts[origin].count; n++)
      count_in(&census, &ages->cohorts[origin].cohort[n], origin);
  for (sirs_pulse_id id = 0; id < SIRS_N_PULSES; id++)
    count_in(&census, &ages->pulse[id].cohort, ages->pulse[id].origin);
  return census;
}

void sirs_ages_scale(sirs_ages *ages, double factor) {
  ages->s *= factor;
  ages->averaged *= factor;
  for (sirs_origin origin = 0; origin < SIRS_N_ORIGINS; origin++)
    for (size_t n = 0; n < ages->cohorts[origin].count; n++) {
      ages->cohorts[origin].cohort[n].people.mean *= factor;
      ages->cohorts[origin].cohort[n].people.tilt *= factor;
    }
  for (sirs_pulse_id id = 0; id < SIRS_N_PULSES; id++)
    ages->pulse[id].cohort.people.mean *= factor;
}
