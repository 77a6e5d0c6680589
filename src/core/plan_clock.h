/* Plans for continuous waning, where boosters go by the clock. */
#ifndef SIRS_CORE_PLAN_CLOCK_H
#define SIRS_CORE_PLAN_CLOCK_H

#include "core/plan.h"

/* Doses everyone alike. */
void sirs_plan_clock_follow(sirs_plan *plan, const sirs_model *model,
                            const sirs_classes *classes, sirs_dosing dosing);

/* The best plan that meets the goal. */
sirs_status sirs_plan_clock_meet(sirs_plan *plan, const sirs_model *model,
                                 const sirs_classes *classes,
                                 const sirs_goal *goal);

/* The totals of the informed plan at which group `last` is about to enter. */
sirs_totals sirs_plan_clock_before(sirs_plan *plan, const sirs_model *model,
                                   const sirs_classes *classes, size_t last);

#endif
