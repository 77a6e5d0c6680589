/* Cohorts: people whose clock restarted within one span of time.  A cohort
   ages as a whole, so ages never smear.  Its density is linear in age.
   doc/cohorts.md derives the scheme. */
#ifndef SIRS_CORE_SIMULATE_COHORTS_COHORT_H
#define SIRS_CORE_SIMULATE_COHORTS_COHORT_H

#include "core/model/waning.h"
#include "core/numeric/decay.h"
#include "core/numeric/reserve.h"

typedef struct {
  double age, width; /* of its young end; width 0 is a single age */
  sirs_linear people;
  sirs_linear protection;
} sirs_cohort;

/* Contiguous cohorts, youngest first. */
typedef struct {
  sirs_cohort *cohort;
  size_t count, capacity;
} sirs_cohorts;

/* Brings the protection of cohorts up to date with their ages. */
void sirs_refresh_protection(sirs_cohort *cohort, size_t count,
                             const sirs_immunity *immunity);

static inline void sirs_cohort_refresh(sirs_cohort *cohort,
                                       const sirs_immunity *immunity) {
  sirs_refresh_protection(cohort, 1, immunity);
}

static inline double sirs_cohort_susceptible(const sirs_cohort *cohort) {
  return cohort->people.mean * (1 - cohort->protection.mean) -
         12 * cohort->people.tilt * cohort->protection.tilt;
}

static inline double sirs_clamp(double x, double bound) {
  const double below = x > bound ? bound : x;
  return below < -bound ? -bound : below;
}

/* Keeps the share exp(-hazard) of its people. */
static inline void sirs_cohort_thin(sirs_cohort *cohort, sirs_linear hazard) {
  /* That is expanded to second order in the hazard's tilt, which holds up to
     here.  A step that needs more fails the count of people. */
  const double most_tilt = 0.1;
  const sirs_linear before = cohort->people;
  const double tilt = sirs_clamp(hazard.tilt, most_tilt),
               kept = sirs_decay(hazard.mean);
  const double people =
      before.mean * (1 + 6 * tilt * tilt) - 12 * before.tilt * tilt;
  /* The bounds keep the number positive, and the mean age inside. */
  cohort->people.mean = kept * people;
  cohort->people.tilt =
      kept * sirs_clamp(before.tilt - before.mean * tilt, people / 2);
}

/* Cuts off and returns those older than this age, which lies inside it. */
sirs_cohort sirs_cohort_split(sirs_cohort *cohort, double age);

/* Adds a part that lies within its ages, keeping number and mean age. */
void sirs_cohort_absorb(sirs_cohort *cohort, const sirs_cohort *part);

static inline bool sirs_cohorts_reserve(sirs_cohorts *list, size_t count) {
  return SIRS_RESERVE(list->cohort, list->capacity, count);
}

/* How much detail two neighbours may lose by merging. */
typedef struct {
  double max_shift; /* of people times years */
  double max_bend;  /* of people times protection times scaled width, cubed */
  double max_distortion; /* if boosted: of its people, however few they are */
  bool is_boosted;       /* if so, the age of the unprotected matters too */
} sirs_coarseness;

void sirs_cohorts_coarsen(sirs_cohorts *list, const sirs_immunity *immunity,
                          const sirs_coarseness *allowed);

#endif
