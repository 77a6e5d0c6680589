#include "core/simulate/cohorts/cohort.h"

#include <math.h>

/* Fewer people than this need not keep their ages. */
static const double negligible_people = 1e-12;

/* Neighbours whose ends are within this share of a width share one look-up. */
static const double same_age = 1e-10;

void sirs_refresh_protection(sirs_cohort *cohort, size_t count,
                             const sirs_immunity *immunity) {
  const sirs_waning *waning = immunity->waning;
  const sirs_span_table *spans = waning->spans;
  const double rate = immunity->rate, efficacy = immunity->efficacy;
  sirs_span_end end = {0, 0, 0};
  for (size_t n = 0; n < count; n++) {
    const double from = rate * cohort[n].age, width = rate * cohort[n].width;
    sirs_linear left;
    if (spans != NULL && sirs_span_table_holds(spans, from, width)) {
      const sirs_span_end young = fabs(end.age - from) <= same_age * width
                                      ? end
                                      : sirs_span_table_at(spans, from);
      end = sirs_span_table_at(spans, from + width);
      left = sirs_span_between(young, end);
    } else {
      left = (sirs_linear){sirs_waning_mean(waning, from, width),
                           sirs_waning_tilt(waning, from, width)};
    }
    cohort[n].protection =
        (sirs_linear){efficacy * left.mean, efficacy * left.tilt};
  }
}

/* The people between two positions. */
static sirs_linear restrict_to(sirs_linear people, double from, double to) {
  const double length = to - from;
  return (sirs_linear){length *
                           (people.mean + 6 * people.tilt * (from + to - 1)),
                       length * length * people.tilt};
}

sirs_cohort sirs_cohort_split(sirs_cohort *cohort, double age) {
  const double at = (age - cohort->age) / cohort->width;
  const sirs_linear whole = cohort->people;
  sirs_cohort older = {age, cohort->age + cohort->width - age,
                       restrict_to(whole, at, 1), cohort->protection};
  older.people.mean = fmin(fmax(older.people.mean, 0), whole.mean);
  older.people.tilt = sirs_clamp(older.people.tilt, older.people.mean / 2);
  cohort->width = age - cohort->age;
  cohort->people.mean = whole.mean - older.people.mean;
  cohort->people.tilt =
      sirs_clamp(restrict_to(whole, 0, at).tilt, cohort->people.mean / 2);
  return older;
}

void sirs_cohort_absorb(sirs_cohort *cohort, const sirs_cohort *part) {
  const double offset =
      part->age - cohort->age + (part->width - cohort->width) / 2;
  cohort->people.mean += part->people.mean;
  cohort->people.tilt +=
      (part->people.mean * offset + part->people.tilt * part->width) /
      cohort->width;
}

static bool try_merge(sirs_cohort *young, const sirs_cohort *old,
                      const sirs_immunity *immunity,
                      const sirs_coarseness *allowed) {
  sirs_cohort both = {.age = young->age, .width = young->width + old->width};
  /* That of an empty cohort is not kept up to date. */
  const double protection =
      young->people.mean > 0 ? young->protection.mean : old->protection.mean;
  const double scaled =
      immunity->waning->steepness * immunity->rate * both.width;
  if ((young->people.mean + old->people.mean) * protection * scaled * scaled *
          scaled >
      allowed->max_bend)
    return false;

  sirs_cohort_absorb(&both, young);
  sirs_cohort_absorb(&both, old);
  const double at = young->width / both.width;
  const sirs_linear first = restrict_to(both.people, 0, at);
  const double moved =
      fabs(first.mean - young->people.mean) +
      fabs(first.tilt - young->people.tilt) +
      fabs(restrict_to(both.people, at, 1).tilt - old->people.tilt);
  if (moved * both.width * (allowed->is_boosted ? 1 : protection) >
      allowed->max_shift)
    return false;
  if (allowed->is_boosted &&
      moved > allowed->max_distortion * (both.people.mean + negligible_people))
    return false;
  *young = both;
  sirs_cohort_refresh(young, immunity);
  return true;
}

void sirs_cohorts_coarsen(sirs_cohorts *list, const sirs_immunity *immunity,
                          const sirs_coarseness *allowed) {
  size_t kept = 0;
  for (size_t n = 0; n < list->count; n++) {
    sirs_cohort *young = &list->cohort[n];
    if (n + 1 < list->count && try_merge(young, young + 1, immunity, allowed))
      n++;
    list->cohort[kept++] = *young;
  }
  list->count = kept;
}
