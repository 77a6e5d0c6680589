/* Plans on a ladder, where boosters go by the level reached. */
#ifndef SIRS_CORE_PLAN_LADDER_H
#define SIRS_CORE_PLAN_LADDER_H

#include "core/ladder.h"
#include "core/plan.h"

/* Doses at the policy's own rates eta.  With an endless tail, class 0 stands
   for people whose mean rate of waning is infinite. */
sirs_status sirs_plan_ladder_follow(sirs_plan *plan, const sirs_ladder *ladder,
                                    double mu, const sirs_policy *policy,
                                    bool has_endless_tail,
                                    sirs_cancel_flag cancel);

/* The best plan that meets the goal, or the fullest if none does. */
sirs_status sirs_plan_ladder_meet(sirs_plan *plan, const sirs_ladder *ladder,
                                  double mu, const sirs_goal *goal,
                                  sirs_cancel_flag cancel);

#endif
