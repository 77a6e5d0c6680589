/* The population under a plan.  A stratum is people who wane alike, mix alike
   and are dosed alike.  Those who refuse doses are a stratum with none. */
#ifndef SIRS_CORE_MODEL_STRATA_H
#define SIRS_CORE_MODEL_STRATA_H

#include "core/model/classes.h"
#include "core/model/scenario.h"

/* Under campaigns, each place in the queue is a stratum.  It is followed by one
   for those born since its last date, who join it on the next. */
typedef enum { SIRS_OFF_CALENDAR, SIRS_IN_QUEUE, SIRS_BORN_SINCE } sirs_role;

/* A part of a scale from 0 to 1. */
typedef struct {
  double from, to;
} sirs_band;

typedef struct {
  double share,
      births;   /* of its group's people at first, and of its newborns */
  double speed; /* its rate on any curve, over that curve's omega */
  size_t class, group;
  sirs_dosing dosing; /* by the clock */
  sirs_role role;
  bool accepts[SIRS_N_PROGRAMMES]; /* their campaigns */
  size_t place;
  /* Where its people are in the queue, and among their group in order of
     willingness: an uptake u doses those below u.  The two are independent. */
  sirs_band position, willingness;
} sirs_stratum;

/* Where a class is among the strata.  Classes that are alike share theirs. */
typedef struct {
  size_t first;
  double weight; /* its part of those strata */
} sirs_class_strata;

typedef struct {
  size_t n, per_class, capacity;
  sirs_stratum *stratum;
  sirs_class_strata *of_class;
} sirs_strata;

/* Strata start zeroed, can be set again for as many classes, and end in
   sirs_strata_free.  `dosing` has an entry a class. */
sirs_status sirs_strata_set(sirs_strata *strata, const sirs_model *model,
                            const sirs_classes *classes,
                            const sirs_dosing *dosing,
                            const sirs_policy *policy);
void sirs_strata_free(sirs_strata *strata);

/* For strata of one class and group, from two partings of a population: the
   fraction of the parent's people who have the child's willingness and
   position. */
double sirs_strata_overlap(const sirs_stratum *parent,
                           const sirs_stratum *child);

/* The population's share in the group that a stratum is part of. */
static inline double sirs_group_share(const sirs_model *model,
                                      const sirs_stratum *stratum) {
  return model->groups.share[stratum->group];
}

#endif
