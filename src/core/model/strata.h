/* The population under a plan.  A stratum is people who wane alike, mix alike
   and are dosed alike.  Those who refuse doses are a stratum with none. */
#ifndef SIRS_CORE_MODEL_STRATA_H
#define SIRS_CORE_MODEL_STRATA_H

#include "core/model/classes.h"
#include "core/model/policy.h"

/* Under campaigns, each place in the queue is a stratum.  It is followed by one
   for those born since its last date, who join it on the next. */
typedef enum { SIRS_OFF_CALENDAR, SIRS_IN_QUEUE, SIRS_BORN_SINCE } sirs_role;

typedef struct {
  double share,
      births;   /* of its group's people at first, and of its newborns */
  double speed; /* its rate on any curve, over that curve's omega */
  size_t class, group;
  sirs_dosing dosing; /* by the clock */
  sirs_role role;
  size_t place;
  double position; /* of the place's end, from 0 to 1 along the queue */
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
   sirs_strata_free.  `dosing` has an entry a class, and `calendar` may be NULL.
 */
sirs_status sirs_strata_set(sirs_strata *strata, const sirs_model *model,
                            const sirs_classes *classes,
                            const sirs_dosing *dosing,
                            const sirs_calendar *calendar);
void sirs_strata_free(sirs_strata *strata);

/* The stratum that holds all the people of one from a finer parting of the same
   classes and groups, and the fraction of it that they are. */
size_t sirs_strata_parent(const sirs_strata *strata, const sirs_stratum *child,
                          double *fraction);

/* The population's share in the group that a stratum is part of. */
static inline double sirs_group_share(const sirs_model *model,
                                      const sirs_stratum *stratum) {
  return model->groups.share[stratum->group];
}

#endif
